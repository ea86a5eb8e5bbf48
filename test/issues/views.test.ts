import { describe, expect, test } from "vitest";
import {
  array,
  defineType,
  drfErrors,
  fail,
  flattenIssues,
  integer,
  issueTree,
  localize,
  object,
  record,
  refine,
  string,
  uuid,
} from "../../src/index.js";

const at = (path, message, params = {}) => ({ code: "custom", message, path, params });
const ISSUES = [at([], "a"), at(["rows"], "b"), at(["rows", 1, "n"], "c"), at(["rows", 1, "n"], "d")];

test("flattenIssues sorts messages by dotted path", () => {
  expect(flattenIssues(ISSUES)).toEqual({ form: ["a"], fields: { rows: ["b"], "rows.1.n": ["c", "d"] } });
});

test("issueTree follows the input's shape", () => {
  const node = (errors, properties = {}, items = {}) => ({ errors, properties, items });
  expect(issueTree(ISSUES)).toEqual(node(["a"], { rows: node(["b"], {}, { 1: node([], { n: node(["c", "d"]) }) }) }));
});

describe("drfErrors", () => {
  test("puts what is not a field's under non_field_errors", () => {
    expect(drfErrors(ISSUES)).toEqual({
      non_field_errors: ["a"],
      rows: { non_field_errors: ["b"], 1: { n: ["c", "d"] } },
    });
    expect(drfErrors([at([], "a"), at(["non_field_errors"], "b")])).toEqual({ non_field_errors: ["a", "b"] });
  });

  test("tells a rule on an object from a rule on a field", () => {
    const never = (type) => refine(type, () => false, { message: "no" });
    const { issues } = object({ a: never(object({})), b: never(string()) }).parse({ a: {}, b: "" });
    expect(drfErrors(issues)).toEqual({ a: { non_field_errors: ["no"] }, b: ["no"] });
  });
});

test("in every view, a key from the input is only data", () => {
  const { issues } = record(string(), array(integer())).parse(JSON.parse('{"__proto__":1,"constructor":["x"]}'));
  expect([flattenIssues(issues).fields, issueTree(issues).properties, drfErrors(issues)].map(Object.keys)).toEqual([
    ["__proto__", "constructor.0"],
    ["__proto__", "constructor"],
    ["__proto__", "constructor"],
  ]);
  expect([{}.errors, Object.errors]).toEqual([undefined, undefined]);
});

describe("localize", () => {
  const dutch = {
    too_big: ({ max }) => `mag hoogstens ${max} zijn`,
    wrong_type: ({ expected }) => `moet ${expected.join()} zijn`,
    invalid_uuid: { length: "moet 32 cijfers hebben" },
  };
  const messages = (type, input) => localize(type.parse(input).issues, dutch).map(({ message }) => message);

  test("rewords by code and reason, and leaves the rest", () => {
    expect(messages(integer({ max: 1 }), 2)).toEqual(["mag hoogstens 1 zijn"]);
    expect(messages(array(uuid()), ["0", "x"])).toEqual(["moet 32 cijfers hebben", uuid().parse("x").error.message]);
    expect(messages(integer({ min: 1 }), 0)).toEqual(["must be at least 1"]);
  });

  test("leaves a user's own words", () => {
    expect(messages(integer({ max: 1, messages: { too_big: "own" } }), 2)).toEqual(["own"]);
    for (const code of ["too_big", "wrong_type", "toString"]) {
      expect(messages(defineType({ kind: "a", parse: () => fail(code, "own"), encode: String }), 1)).toEqual(["own"]);
    }
  });
});
