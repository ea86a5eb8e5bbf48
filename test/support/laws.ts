import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import { expect, test } from "vitest";

/** Runs a property with a fixed seed, so that a failure repeats. */
export function check(arbitrary, predicate, numRuns = 200) {
  fc.assert(
    fc.property(arbitrary, (input) => void predicate(input)),
    { seed: 20261221, numRuns },
  );
}

const AWKWARD = [..."0159aAfFgzZxXeE.-_:/@+=%#?[]()\"'\\, \t\n\0éß中１\u200b\u212a\u017f😀", "\ud800", "xn--"];

/** Text that is one or two edits away from what `texts` gives. */
export function nearly(texts) {
  const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 1), fc.constantFrom("", ...AWKWARD));
  return fc.tuple(texts, fc.array(edit, { minLength: 1, maxLength: 2 })).map(([text, edits]) =>
    edits.reduce((current, [at, removed, added]) => {
      const index = at % (current.length + 1);
      return current.slice(0, index) + added + current.slice(index + removed);
    }, String(text)),
  );
}

function revokedProxy() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

const ODD = [undefined, null, Symbol("a"), () => 1, Object.create(null), new Date(Number.NaN), -0, 2n ** 200n];

/**
 * Declares the tests of the laws for a type. `valid` gives input that the type must take. Linear time is the one
 * law that no test times: `npm run limits` measures it.
 */
export function holdsLaws(name, type, valid) {
  test(`${name}: a value survives JSON, is one, and is taken back`, () => {
    check(valid, (input) => {
      const value = type.parseOrThrow(input);
      deepStrictEqual(type.parseOrThrow(JSON.parse(JSON.stringify(type.encode(value)))), value);
      deepStrictEqual(type.parseOrThrow(value), value);
      expect(type.is(value)).toBe(true);
    });
  });

  test(`${name}: accepts and parse agree on any input, and leave it alone`, () => {
    const texts = valid.filter((input) => typeof input !== "object" || Object.hasOwn(input ?? {}, "text"));
    const near = fc.sample(valid, { seed: 1, numRuns: 20 }).some((input) => typeof input !== "object");
    const inputs = [valid, fc.anything({ withBigInt: true }), ...(near ? [nearly(texts), nearly(texts)] : [])];
    check(fc.oneof(...inputs), (input) => {
      const before = fc.stringify(input);
      const result = type.parse(input);
      expect(type.accepts(input)).toBe(result.ok);
      if (result.ok) deepStrictEqual(type.parseOrThrow(type.encode(result.value)), result.value);
      else deepStrictEqual(JSON.parse(JSON.stringify(result.issues)), result.issues);
      expect(fc.stringify(input)).toBe(before);
    });
    for (const input of [...ODD, revokedProxy()]) {
      expect(type.accepts(input)).toBe(type.parse(input).ok);
      expect(typeof type.is(input)).toBe("boolean");
    }
  });
}

/** Declares the test that a primitive rejects padded text instead of trimming it. */
export function rejectsPadding(name, type, texts) {
  test(`${name}: nothing is trimmed`, () => {
    check(fc.tuple(texts, fc.constantFrom(" ", "\n", "\t", "\u00a0")), ([text, space]) => {
      expect([type.accepts(space + text), type.accepts(text + space)]).toEqual([false, false]);
    });
  });
}
