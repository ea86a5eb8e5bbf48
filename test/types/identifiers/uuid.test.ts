import fc from "fast-check";
import * as reference from "uuid";
import { afterEach, expect, test, vi } from "vitest";
import { Allow, DefinitionError, Disallow, Must, uuid } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, nearly, rejectsPadding } from "../../support/laws.js";

const V4 = "9f1c2ab4-5d6e-4f70-8a91-b2c3d4e5f607";
const BARE = V4.replaceAll("-", "");
const spellings = fc.uuid().chain((text) => fc.constantFrom(text, text.toUpperCase(), text.replaceAll("-", "")));

holdsLaws("uuid", uuid(), spellings);
rejectsPadding("uuid", uuid(), spellings);
afterEach(() => vi.restoreAllMocks());

test.each([
  [V4.toUpperCase(), {}, V4],
  [BARE, {}, V4],
  [reference.NIL, {}, reference.NIL],
  [BARE.toUpperCase(), { case: "upper" }, V4.toUpperCase()],
  [BARE.toUpperCase(), { separator: Disallow }, BARE],
  [V4, { separator: Must, case: "lower", version: [7, 4] }, V4],
  ...[..."$\\ _]"].map((char) => [BARE, { separatorChar: char }, V4.split("-").join(char)]),
  [`${reference.NIL.slice(0, -1)}1`, { nil: Disallow }, `${reference.NIL.slice(0, -1)}1`],
])("reads %j under %j", (text, options, value) => {
  expectValue(uuid(options), text, value);
});

test.each([
  [1, {}, "wrong_type"],
  [`{${V4}}`, {}, "invalid_uuid", { reason: "character" }],
  [V4, { separatorChar: ":" }, "invalid_uuid", { reason: "character" }],
  [V4.slice(1), {}, "invalid_uuid", { reason: "length" }],
  [`${V4}0`, {}, "invalid_uuid", { reason: "length" }],
  [V4.replace("-", ""), {}, "invalid_uuid", { reason: "grouping" }],
  [BARE, { case: "upper", separator: Must }, "wrong_case", { expected: "upper" }],
  [V4.toUpperCase(), { case: "lower" }, "wrong_case", { expected: "lower" }],
  [BARE, { separator: Must }, "separator_required"],
  [V4, { separator: Disallow }, "separator_disallowed"],
  [V4, { version: [1, 7] }, "wrong_version", { expected: [1, 7] }],
  [V4.replace("-8", "-c"), { version: 4 }, "wrong_version"],
  [reference.NIL, { version: 4 }, "wrong_version"],
  [reference.NIL, { nil: Disallow }, "nil_disallowed"],
  [reference.MAX.toUpperCase(), { nil: Disallow }, "nil_disallowed"],
])("rejects %j under %j", (input, options, code, params) => {
  expectIssue(uuid(options), input, code, params);
});

test.each([
  { version: [] },
  { version: 0 },
  { version: [4, 9] },
  { version: "4" },
  { nil: Must },
  { separatorChar: "a" },
  { separatorChar: "--" },
])("cannot be made with %j", (options) => expect(() => uuid(options)).toThrow(DefinitionError));

test("agrees with the uuid package on versions and bytes", () => {
  const type = uuid({ version: [1, 2, 3, 4, 5, 6, 7, 8], separator: Must, nil: Allow });
  const agrees = (text) => {
    expect(type.accepts(text)).toBe(reference.validate(text));
    if (!type.accepts(text)) return;
    const value = type.parseOrThrow(text);
    expect([value, type.versionOf(value), type.toBytes(value)]).toEqual([
      text.toLowerCase(),
      reference.version(text),
      reference.parse(text),
    ]);
    expect([type.fromBytes(type.toBytes(value)).value, type.fromBigInt(type.toBigInt(value)).value]).toEqual([
      value,
      value,
    ]);
  };
  check(fc.oneof(spellings, nearly(spellings)), agrees, 2000);
  expect(type.versionOf(reference.MAX)).toBeUndefined();
});

test.each([
  ["fromBytes", new Uint8Array(0), "invalid_uuid"],
  ["fromBytes", new Uint8Array(17), "invalid_uuid"],
  ["fromBytes", new Uint8Array(16), "nil_disallowed"],
  ["fromBytes", [1], "wrong_type"],
  ["fromBigInt", -(2n ** 127n), "invalid_uuid"],
  ["fromBigInt", 2n ** 128n, "invalid_uuid"],
  ["fromBigInt", 1, "wrong_type"],
])("%s rejects %o", (helper, input, code) => {
  const type = uuid({ nil: Disallow, messages: { [code]: "mine" } });
  expect(type[helper](input).error).toMatchObject({ code, message: "mine" });
});

test.each([1, 4, 6, 7])("generates distinct values of version %i", (version) => {
  const values = Array.from({ length: 500 }, uuid({ version: [version, 5] }).generate);
  expect(new Set(values).size).toBe(500);
  expect(new Set(values.map(reference.version))).toEqual(new Set([version]));
});

test("generates version 4 by default, in the type's spelling, and no name-based version", () => {
  expect(uuid({ case: "upper", separator: Disallow }).generate()).toMatch(/^[\dA-F]{12}4[\dA-F]{19}$/);
  expect(uuid({ version: 5 }).generate).toThrow(DefinitionError);
});

test.each([
  [1, reference.v1],
  [6, reference.v6],
  [7, reference.v7],
])("version %i holds the time where the uuid package puts it", (version, make) => {
  const msecs = Date.now() + 100 * version;
  vi.spyOn(Date, "now").mockReturnValue(msecs);
  const value = uuid({ version }).generate();
  const expected = make({ msecs, nsecs: 0, seq: 0 });
  const length = version === 7 ? 15 : 18; // The counter of version 7 starts at random.
  expect(value.slice(0, length)).toBe(expected.slice(0, length));
  if (version !== 7) expect(reference.parse(value)[10] & 1).toBe(1);
});

test.each([6, 7])("version %i ascends while the clock stands still or goes back", (version) => {
  const { generate } = uuid({ version });
  const values = [generate()];
  vi.spyOn(Date, "now").mockReturnValue(0);
  values.push(...Array.from({ length: 5000 }, generate));
  expect(values).toEqual([...new Set(values)].sort());
});

test.each([6, 7])(
  "one call under a clock that is far ahead does not hold later values of version %i there",
  (version) => {
    const { generate } = uuid({ version });
    const clock = vi.spyOn(Date, "now").mockReturnValue(Date.UTC(2200, 0));
    const early = generate();
    clock.mockRestore();
    expect(generate() < early).toBe(true);
  },
);

test("the counter of version 7 does not start at a fixed value", () => {
  const now = Date.now() + 1000;
  const clock = vi.spyOn(Date, "now");
  const counters = Array.from(
    { length: 20 },
    (_, index) => clock.mockReturnValue(now + index) && uuid({ version: 7 }).generate().slice(15, 18),
  );
  expect(new Set(counters).size).toBeGreaterThan(1);
});

test.each([1, 6])("the random node of version %i has its multicast bit set", (version) => {
  const { generate, toBytes } = uuid({ version });
  expect(Array.from({ length: 64 }, () => toBytes(generate())[10] & 1)).not.toContain(0);
});

test("long text is rejected for its length, before its separators are taken out", () => {
  expectIssue(uuid(), "?-".repeat(513), "invalid_uuid", { reason: "length" });
});
