// What people are shown when one key or value of a valid configuration file is misspelt.
import { expect, test } from "vitest";
import { shownIssues } from "../../../src/core/nearest.js";
import { fromJsonSchema } from "../../../src/schema.js";

const text = { type: "string" };
const closed = (properties, required = []) => ({ type: "object", properties, required, additionalProperties: false });
const step = {
  ...closed({ label: text, script: text, plugin: text, folder: text }),
  oneOf: [{ required: ["script"] }, { required: ["plugin"] }],
  dependencies: { folder: ["script"] },
};
const level = { anyOf: [{ enum: ["Quiet", "Verbose"] }, { pattern: "^[Qq]uiet$" }, { pattern: "^[Vv]erbose$" }] };
const job = {
  oneOf: [
    closed({ machine: text, level, steps: { items: step } }, ["machine"]),
    closed({ include: text, level }, ["include"]),
  ],
};
const Pipeline = fromJsonSchema({ $schema: "http://json-schema.org/draft-07/schema#", additionalProperties: job });

const shown = (input) =>
  shownIssues(Pipeline.parse({ build: input }).issues).map(({ path, code, params }) =>
    [path.slice(1).join("."), code, params.suggestion].join(" ").trim(),
  );

test.each([
  [{ mahcine: "a" }, ["machine missing", "mahcine unknown_key machine"]],
  [{ inculde: "a", level: "quiet" }, ["include missing", "inculde unknown_key include"]],
  [{ machine: "a", stesp: [] }, ["stesp unknown_key steps"]],
  [{ machine: "a", steps: [{ plugni: "b" }] }, ["steps.0.plugni unknown_key plugin", "steps.0.plugin missing"]],
  [
    { machine: "a", steps: [{ scirpt: "b", folder: "c" }] },
    ["steps.0.scirpt unknown_key script", "steps.0.script missing"],
  ],
  [{ include: "a", level: "vrebose" }, ["level wrong_value Verbose"]],
  [{ include: "a", level: "loud" }, ["level no_match"]],
  [{ other: "a" }, ["no_match"]],
])("%j", (input, issues) => {
  expect(shown(input)).toEqual(issues);
});

test.each([
  [{ label: "a" }, "no_match", 'must have the field "script" or "plugin"'],
  [
    { script: "a", plugin: "b" },
    "ambiguous_match",
    'must match only one of the allowed forms, but has both "script" and "plugin"',
  ],
])("the keys that choose a branch are named for %j", (given, code, message) => {
  const { issues } = Pipeline.parse({ build: { machine: "a", steps: [given] } });
  expect(shownIssues(issues)).toMatchObject([{ code, message, path: ["build", "steps", 0] }]);
});

test.each([
  [{ anyOf: [{ required: ["a"] }, { required: ["b"] }, { minProperties: 1 }] }, {}],
  [{ oneOf: [{ required: ["a"] }, { required: ["a", "b"] }] }, { a: 1, b: 1 }],
])("no key is blamed where keys do not decide %j", (schema, input) => {
  expect(fromJsonSchema(schema).parse(input).error.params).toEqual({});
});

test.each([
  ["qiuet", { code: "wrong_value", params: { expected: ["quiet", "verbose"], suggestion: "quiet" } }],
  ["loud", { code: "pattern_mismatch" }],
])("beside one pattern, an enum is shown for a slip in one of its values (%s)", (input, nearest) => {
  const Level = fromJsonSchema({ anyOf: [{ enum: ["quiet", "verbose"] }, { pattern: "^(?:[Qq]uiet|[Vv]erbose)$" }] });
  expect(Level.parse(input).issues).toMatchObject([{ code: "no_match", params: { nearest: [nearest] } }]);
});
