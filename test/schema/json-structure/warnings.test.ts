import { expect, test } from "vitest";
import { fromJsonStructure } from "../../../src/schema.js";
import { problemsOf } from "../checks/support.js";
import { documentOf, STRING } from "./support.js";

const EXTENDED = "https://json-structure.org/meta/extended/v0/#";
const VALIDATION = "JSONStructureValidation";

test.each([
  [{ minLength: 5 }, ["minLength"], { reason: "extension_off", extension: VALIDATION }],
  [{ not: STRING }, ["not"], { reason: "extension_off", extension: "JSONStructureConditionalComposition" }],
  [{ $uses: [VALIDATION, "Validation"] }, ["$uses", 1], { reason: "unknown_extension" }],
  [{ $uses: [VALIDATION], format: "colour" }, ["format"], { reason: "unknown_format" }],
])("%j has no effect, and is warned of", (keywords, path, params) => {
  const warnings = [];
  const document = documentOf({ $schema: EXTENDED, ...STRING, ...keywords });
  expect(fromJsonStructure(document, { onWarning: (warning) => warnings.push(warning) }).accepts("a")).toBe(true);
  expect(warnings).toMatchObject([{ code: "ignored_keyword", path, params }]);
});

test("a missing $id hides no other problem", () => {
  expect(problemsOf(() => fromJsonStructure({ $schema: EXTENDED, name: "A", type: "strnig" }))).toEqual([
    "$id",
    "type",
  ]);
});
