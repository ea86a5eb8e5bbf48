import { expect } from "vitest";
import { localize } from "../../src/issues/localize.js";
import { en } from "../../src/locales/en/index.js";

/** Asserts that a type takes the input, and that the value obeys the laws. Gives the value. */
export function expectValue(type, input, ...wire) {
  const result = type.parse(input);
  expect(result.issues).toBeUndefined();
  expect(type.accepts(input)).toBe(true);
  expect(type.is(result.value)).toBe(true);
  const encoded = type.encode(result.value);
  if (wire.length > 0) expect(encoded).toStrictEqual(wire[0]);
  expect(type.parse(encoded)).toStrictEqual({ ok: true, value: result.value });
  return result.value;
}

/** Asserts that a type rejects the input with exactly one issue, which has this code and at least these params. */
export function expectIssue(type, input, code, params = {}) {
  const result = type.parse(input);
  expect(result.issues).toMatchObject([{ code, params }]);
  expect(type.accepts(input)).toBe(false);
  expect(result.error.message).toMatch(/\S/);
  expect(result.error.message).not.toContain("undefined");
  if (code in en && !result.error.custom) {
    expect(localize([{ ...result.error, message: "" }], en)[0].message).toBe(result.error.message);
  }
  expect(JSON.parse(JSON.stringify(result.error))).toStrictEqual(result.error);
  return result.error;
}

/** The issues of a result as `"code at path"`, for comparing several at once. */
export function summary(result) {
  return (result.issues ?? []).map(({ code, path }) => (path.length > 0 ? `${code} at ${path.join(".")}` : code));
}
