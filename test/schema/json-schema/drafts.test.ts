// What differs between the drafts.
import { expect, test } from "vitest";
import { fromJsonSchema } from "../../../src/schema.js";
import { problemsOf } from "../checks/support.js";

const DRAFT_07 = "http://json-schema.org/draft-07/schema#";
const integer = { type: "integer" };
const TREE = { $id: "https://example.com/tree", $recursiveAnchor: true, items: { $recursiveRef: "#" } };

// A draft, a schema, data that it takes, and data that it rejects.
test.each([
  ["draft-04", { minimum: 0, exclusiveMinimum: true }, 1, 0],
  ["draft-04", { maximum: 0, exclusiveMaximum: false }, 0, 1],
  ["draft-04", { ...integer, const: 1 }, 2, "1"],
  ["draft-04", { items: { $ref: "#n" }, definitions: { n: { id: "#n", ...integer } } }, [1], ["1"]],
  ["draft-04", { items: [integer], additionalItems: false }, [1], [1, 2]],
  ["draft-06", { exclusiveMinimum: 0, if: true, else: false }, 1, 0],
  ["draft-06", { contains: { const: 1 }, minContains: 2 }, [1], [2]],
  ["draft-07", { $ref: "#/definitions/n", maximum: 1, definitions: { n: integer } }, 2, "2"],
  ["draft-07", { items: { $ref: "n.json" }, $defs: { n: { $id: "n.json", ...integer } } }, [1], ["1"]],
  ["draft-2019-09", { $ref: "#/$defs/n", maximum: 1, $defs: { n: integer } }, 1, 2],
  ["draft-2019-09", { items: [integer], unevaluatedItems: false }, [1], [1, 2]],
  ["draft-2019-09", { $recursiveAnchor: true, $ref: TREE.$id, maxItems: 1, $defs: { TREE } }, [[1]], [[1, 2]]],
  ["draft-2020-12", { contains: integer, unevaluatedItems: false }, [1, 2], [1, "2"]],
])("%s: %j", (dialect, schema, valid, invalid) => {
  const path = dialect.startsWith("draft-0") ? dialect : dialect.replace("-", "/");
  for (const type of [
    fromJsonSchema(schema, { dialect }),
    fromJsonSchema({ $schema: `http://json-schema.org/${path}/schema#`, ...schema }),
    fromJsonSchema({ $schema: "http://json-schema.org/schema#", ...schema }, { dialect }),
  ]) {
    expect([type.accepts(valid), type.parse(invalid).ok]).toEqual([true, false]);
  }
});

test.each([
  ["draft-04", { exclusiveMinimum: true }, "minimum"],
  ["draft-04", { not: true }, "not"],
  ["draft-06", { minimum: 0, exclusiveMinimum: true }, "exclusiveMinimum"],
  ["draft-2020-12", { items: [integer] }, "items"],
])("%s rejects the document %j", (dialect, schema, place) => {
  expect(problemsOf(() => fromJsonSchema(schema, { dialect }))).toEqual([place]);
});

test("an unknown dialect's message names those that are read", () => {
  expect(() => fromJsonSchema({ $schema: "http://json-schema.org/draft-03/schema#" })).toThrow(
    "draft-04, draft-06, draft-07, draft-2019-09 or draft-2020-12",
  );
});

test("an $id beside the first $ref counts only where the reference would lead nowhere", () => {
  const schema = { $schema: DRAFT_07, $id: "https://example.com/a.json", $ref: "b.json" };
  const published = { "https://example.com/b.json": integer };
  expect(fromJsonSchema(schema, { documents: published }).accepts(1)).toBe(true);
  expect(fromJsonSchema(schema, { documents: { ...published, "b.json": false } }).accepts(1)).toBe(false);
});

test("a keyword that a $ref hides is warned of, and a note is not", () => {
  const warningsOf = (dialect) => {
    const warnings = [];
    const schema = { items: { $ref: "#", title: "Tree", maxItems: 2 } };
    fromJsonSchema(schema, { dialect, onWarning: (warning) => warnings.push(warning) });
    return warnings;
  };
  expect(warningsOf("draft-07")).toMatchObject([
    { code: "ignored_keyword", path: ["items", "maxItems"], params: { reason: "beside_ref", draft: "draft-07" } },
  ]);
  expect(warningsOf("draft-2019-09")).toEqual([]);
});

test("a reference reads only the document that it reaches", () => {
  const documents = {
    "https://example.com/n": integer,
    get "https://example.com/other"() {
      return expect.unreachable("it was read");
    },
  };
  expect(fromJsonSchema({ $ref: "https://example.com/n" }, { documents }).accepts(1)).toBe(true);
  expect(problemsOf(() => fromJsonSchema({ $ref: "#/nowhere" }, { documents }))).toEqual(["$ref"]);
});
