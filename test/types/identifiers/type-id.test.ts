import fc from "fast-check";
import { expect, test } from "vitest";
import { DefinitionError, typeId, uuid } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, nearly, rejectsPadding } from "../../support/laws.js";

const SUFFIX = "7zyxwvtsrqpnmkjhgfedcba980";
const User = typeId({ prefix: "user" });
const texts = fc.ulid().map((text) => `user_${text.toLowerCase()}`);

holdsLaws("typeId", User, texts);
rejectsPadding("typeId", User, texts);

test.each(["", "a", "api__key", "a".repeat(63)])("reads the prefix %j", (prefix) => {
  const text = prefix ? `${prefix}_${SUFFIX}` : SUFFIX;
  expectValue(typeId({ prefix }), text, text);
});

test.each([
  [`User_${SUFFIX}`, "upper_case"],
  [`_${SUFFIX}`, "prefix"],
  [`user__${SUFFIX}`, "prefix"],
  [`user2_${SUFFIX}`, "prefix"],
  [`${"a".repeat(64)}_${SUFFIX}`, "prefix"],
  [`user_${SUFFIX.replace("z", "l")}`, "character"],
  [`user_${SUFFIX}0`, "length"],
  [`post_${SUFFIX.slice(1)}`, "length"],
  [`user_8${SUFFIX.slice(1)}`, "overflow"],
])("%j is invalid for its %s", (text, reason) => {
  expectIssue(User, text, "invalid_type_id", { reason });
});

test.each([
  ["user", SUFFIX, "must have the prefix user_"],
  ["user", `user_role_${SUFFIX}`, "must have the prefix user_"],
  ["", `user_${SUFFIX}`, "must not have a prefix"],
])("the prefix %j rejects %j", (prefix, text, message) => {
  expect(expectIssue(typeId({ prefix }), text, "wrong_prefix", { expected: prefix }).message).toBe(message);
});

test.each([undefined, {}, ...["A", "a1", "_a", "a_", "a".repeat(64), 1].map((prefix) => ({ prefix }))])(
  "cannot be made with %j",
  (options) => {
    expect(() => typeId(options)).toThrow(DefinitionError);
  },
);

test("takes what the grammar takes", () => {
  const isUser = (text) => /^user_[0-7][\da-z]{25}$/.test(text) && !/[ilou]/.test(text.slice(5));
  check(nearly(texts), (text) => expect(User.accepts(text)).toBe(isUser(text)), 1000);
});

test("converts to and from a UUID of any spelling", () => {
  expect(User.toUuid(`user_${"1z".padStart(26, "0")}`)).toBe("00000000-0000-0000-0000-00000000003f");
  check(fc.tuple(fc.uuid(), fc.constantFrom("-", ":", "")), ([text, gap]) => {
    expect(User.toUuid(User.parseOrThrow(User.fromUuid(text.toUpperCase().replaceAll("-", gap)).value))).toBe(text);
  });
  expect(["", `user_${SUFFIX}`, null].map((input) => User.fromUuid(input).error.code)).toEqual([
    "invalid_uuid",
    "invalid_uuid",
    "wrong_type",
  ]);
});

test("generates ascending values from version 7 UUIDs", () => {
  const values = Array.from({ length: 1000 }, User.generate);
  expect(values).toEqual([...new Set(values)].filter(User.is).sort());
  expect(values.map(User.toUuid).every(uuid({ version: 7 }).is)).toBe(true);
});
