import fc from "fast-check";
import { getCountries } from "libphonenumber-js/max";
import { describe, expect, test } from "vitest";
import * as p from "../../src/index.js";
import { primitiveFactories } from "../../src/schema/catalogue/factories.js";
import { CATALOGUE } from "../../src/schema/catalogue/index.js";
import { scopeFor } from "../../src/testing/arbitrary.js";
import { GENERATORS } from "../../src/testing/primitives/index.js";
import { arbitrary, nearMisses, sample } from "../../src/testing.js";

const { Allow, Disallow, Must } = p;
const FACTORIES = primitiveFactories();
const drawn = (type, numRuns = 300) => fc.sample(arbitrary(type), { seed: 1, numRuns });

/** The types that the catalogue's options make: with none, with each alone, and with random sets of them. */
function typesOf(name) {
  const { options, required } = CATALOGUE[name];
  const singles = Object.entries(options).flatMap(([option, values]) => values.map((value) => ({ [option]: value })));
  const choices = Object.entries(options).map(([option, values]) => [option, fc.constantFrom(...values)]);
  const sets = fc.sample(fc.record(Object.fromEntries(choices), { requiredKeys: [] }), {
    seed: 1,
    numRuns: Math.min(Number(process.env.OPTION_SETS ?? 25), singles.length ** 2),
  });
  return [{}, ...singles, ...sets].flatMap((given) => {
    try {
      return [[given, FACTORIES[name]({ ...required, ...given })]];
    } catch (error) {
      expect(error).toBeInstanceOf(p.DefinitionError);
      return [];
    }
  });
}

describe.each(Object.keys(CATALOGUE))("%s, under its options", (name) => {
  test("has values that read back, and near misses with one issue", () => {
    for (const [given, type] of typesOf(name)) {
      const label = JSON.stringify(given);
      for (const value of [...drawn(type, 20), ...sample(type, { count: 5 })]) {
        expect(type.is(value), `${label} ${value}`).toBe(true);
        expect(String(type.parseOrThrow(type.encode(value))), label).toBe(String(value));
      }
      for (const { input, code, path } of nearMisses(type, { count: 3 })) {
        expect(type.parse(input).issues, label).toMatchObject([{ code, path }]);
      }
    }
  });

  test.each([true, false])("is constructed, not found by filtering (plausible: %s)", (isPlausible) => {
    const rarelyValid = typesOf(name).filter(([, type]) => {
      const scope = { ...scopeFor("test", type, {}), isPlausible };
      const [inputs] = [GENERATORS[name].valid(type.definition.options, scope, type)].flat();
      return fc.sample(inputs, { seed: 1, numRuns: 40 }).filter(type.accepts).length < 28;
    });
    expect(rarelyValid.map(([given]) => JSON.stringify(given))).toEqual([]);
  });
});

test.each([
  [p.integer({ min: -3, max: 70_000 }), [-3, 0, 70_000]],
  [p.integer({ exclusiveMin: 0, exclusiveMax: 1000, multipleOf: 7 }), [7, 994]],
  [p.integer({ outside: { min: -1e9, max: 1e9 } }), [-1e9 - 1, 1e9 + 1, Number.MAX_SAFE_INTEGER]],
  [p.integer({ width: "i8" }), [-128, 127]],
  [p.bigInteger({ width: "u128" }), [0n, 2n ** 128n - 1n]],
  [p.bigInteger({ min: 10n ** 60n }), [10n ** 60n]],
  [p.number({ exclusiveMin: 0, max: 1 }), [Number.MIN_VALUE, 1]],
  [p.number({ min: 0.1, max: 0.1 }), [0.1]],
  [p.number({ min: 1e300, multipleOf: 0.5 }), [1e300]],
  [p.number({ multipleOf: 0.1, min: 0.25, max: 0.75 }), [0.3, 0.7]],
  [p.number({ nan: Allow, infinite: Allow }), [NaN, Infinity, -Infinity]],
  [p.decimal({ precision: 5, scale: 2 }), ["-999.99", "0.00", "999.99"]],
  [p.decimal({ exclusiveMin: "0.0001", exclusiveMax: "0.0002" }), ["0.00011"]],
  [p.byteSize({ min: "1 KB", max: "1 GiB" }), ["1 KB", "1 GiB"]],
  [p.date(), ["0000-01-01", "9999-12-31"]],
  [p.date({ min: "2024-02-29", max: "2024-02-29" }), ["2024-02-29"]],
  [p.time({ min: "09:00", max: "17:00" }), ["09:00:00", "17:00:00"]],
  [p.time({ min: "23:30:00-05:00" }), ["23:30:00-05:00"]],
  [
    p.dateTime({ min: "2020-01-01T00:00:00.00001Z", max: "2020-01-01T00:00:00.00002Z" }),
    ["2020-01-01T00:00:00.00002Z"],
  ],
  [p.duration({ min: "1s", max: "2h" }), ["PT1S", "PT2H"]],
  [p.duration({ negative: Allow, max: "-1ms" }), ["-PT0.001S"]],
  [p.uuid(), ["00000000-0000-0000-0000-000000000000"]],
  [p.ulid(), ["7ZZZZZZZZZZZZZZZZZZZZZZZZZ"]],
  [p.ipv4({ port: Disallow }), ["0.0.0.0", "255.255.255.255"]],
])("reaches the ends of type %#: %s", (type, ends) => {
  const values = drawn(type, 1500).map((value) => value.text ?? value);
  expect(ends.filter((end) => !values.includes(end))).toEqual([]);
});

test.each([
  [
    p.line({ min: 3, max: 500 }),
    [(v) => [...v].length === 3, (v) => [...v].length === 500, (v) => /\p{Emoji_Presentation}/u.test(v)],
  ],
  [
    p.text({ max: 65_535, unit: "byte" }),
    [(v) => Buffer.byteLength(v) === 65_535, (v) => v === "", (v) => v.includes("\n")],
  ],
  [
    p.email(),
    [(v) => v.needsQuotes, (v) => v.host.kind === "ipv6", (v) => v.comments.afterLocalPart, (v) => /xn--/.test(v)],
  ],
  [
    p.host(),
    [(v) => v.port === 0, (v) => v.port === 65_535, (v) => v.name.length === 253, (v) => v.name === "localhost"],
  ],
  [p.httpUrl(), [(v) => v.query !== undefined, (v) => v.fragment !== undefined, (v) => !v.isHttps, (v) => v.isLocal]],
  [
    p.dateTime({ zoneName: Allow }),
    [(v) => v.zoneName, (v) => v.second === 60, (v) => v.offsetMinutes < 0, (v) => v.nanosecond % 1000],
  ],
  [p.semver(), [(v) => v.major === Number.MAX_SAFE_INTEGER, (v) => v.prerelease.length > 1, (v) => v.build.length > 0]],
  [p.cidr(), [(v) => v.prefix === 0, (v) => v.prefix === 128, (v) => v.version === 4]],
  [p.duration(), [(v) => v.years > 0, (v) => v.nanoseconds > 0]],
])("reaches the rare forms of type %#", (type, forms) => {
  const values = drawn(type, 2000);
  expect(forms.filter((holds) => !values.some(holds)).map(String)).toEqual([]);
});

test.each([
  { pattern: /^[A-Z]{3}-\d{2}$/ },
  { pattern: /^[a-f0-9]+$/i, min: 64, max: 64 },
  { pattern: /^(?=.*[A-Z])(?=.*\d)(?=.*[^\w\s]).{8,}$/ },
  { pattern: /^[^ -~]+$/ },
  { pattern: /^\p{Script=Greek}{2,}$/u },
  { pattern: /^[\u4e00-\u9fff]{2,4}$/ },
  { pattern: /^(?:[a-z0-9]+-)*[a-z0-9]+$/, min: 40 },
  { pattern: /(^a$|^bcd$)|^(?<x>😀|\x41){3}$/u },
  { pattern: /\bcat\b/, min: 20, max: 30 },
  { pattern: /^(a*)*b?(?:)+$/gy },
  { pattern: /^(["'])\w+\1$|^x$/ },
  { pattern: /^(["'])\w{3}\1$/ },
  { pattern: /^(?<word>[a-z]+)(?:-\k<word>){2}$/, min: 20 },
  { pattern: /^[\p{L}--[a-z]]+$/v },
  { pattern: /^[[a-z][0-9]]+$/v },
  { pattern: /^[\q{abc|de}]{2}[\w&&[^\]\d]]$/v },
  { pattern: /^[\u{20000}-\u{2A6DF}]+$/u },
  { pattern: /^[\u{E0020}-\u{E007E}]$/u },
  { pattern: /^[[a]p{L}\u{2}\c1$/ },
  { pattern: /^(?=.*\p{Script=Greek}).{4}$/u },
  { pattern: /^\w{12}$/, startsWith: "sk_", endsWith: "_z", includes: "live" },
  { pattern: /^.*$/, startsWith: "a long prefix", max: 14, charset: "ascii" },
  { startsWith: "abc", endsWith: "bcd", max: 4 },
  { startsWith: "<", includes: "--", endsWith: ">", min: 200, excludes: "a" },
  { min: 5, max: 5, unit: "grapheme", trimmedMin: 5 },
  { min: 7, max: 7, unit: "byte", excludes: "e" },
  { max: 0 },
])("makes strings under %o", (options) => {
  const type = p.string(options);
  expect([...drawn(type, 100), ...sample(type)].filter((value) => !type.accepts(value))).toEqual([]);
});

test.each([
  [p.integer({ min: 5 }), (v) => v < 1000, 1000],
  [p.line({ min: 1 }), (v) => v.length < 3, "aaa"],
  [p.string({ pattern: /^[A-Z]+-\d+$/ }), (v) => v.length < 5, /^A+-0+$/],
  [p.byteSize(), (v) => v.bytes < 1000n, "1 KB"],
  [p.date({ min: "2000-01-01" }), (v) => v.year < 2010, "2010-01-01"],
  [p.array(p.integer(), { max: 500 }), (v) => v.length < 100, Array(100).fill(0).join()],
])("shrinks a value of type %#", (type, holds, least) => {
  const { counterexample } = fc.check(fc.property(arbitrary(type), holds), { seed: 1, numRuns: 500 });
  expect(String(counterexample[0])).toMatch(least instanceof RegExp ? least : new RegExp(`^${least}$`));
});

test.each([
  [p.email(), /@example\.(?:com|org|net)$/],
  [p.publicHttpUrl(), /^https:\/\/(?:\w+\.)?example\.(?:com|org|net)\//],
  [p.host({ port: Must }), /example\.(?:com|org|net):\d+$/],
  [p.host({ ip: Must }), /^(?:192\.0\.2\.|198\.51\.100\.|203\.0\.113\.|\[2001:db8:)/],
  [p.cidr(), /^(?:192\.0\.2\.|198\.51\.100\.|203\.0\.113\.|2001:db8:)/],
  [p.macAddress(), /^00:00:5e:00:53:/],
  [FACTORIES.phone({ countries: ["DE", "GB", "US"] }), /^\+1\d{3}55501\d\d$|^\+442079460\d{3}$/],
  [p.dateTime(), /^202\d-.*:00Z$/],
  [p.string({ pattern: /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?=.*[^A-Za-z0-9]).{8,}$/ }), /^[!-~]{8,20}$/],
  [p.string({ pattern: /^(?=(?:.*\d){3})(?=(?:.*[#@]){2})\S{12,}$/ }), /^[!-~]{12,24}$/],
  [p.string({ pattern: /^(?!\w*$).{8,}$/ }), /^[ -~]{8,72}$/],
  [p.string({ pattern: /^(?=.{30}).*$/ }), /^\w{30,64}$/],
  [p.string({ pattern: /^\w+\s\W$/ }), /^\w+ [!-~]$/],
  [p.string({ pattern: /^[^\0-\x7f]+$/ }), /^[^\p{C}\p{Z}]+$/u],
  [p.line({ max: 40 }), /^[a-z]+(?: [a-z]+)*$/],
])("sample keeps type %# to everyday and documentation values", (type, form) => {
  expect(sample(type, { count: 100 }).filter((value) => !form.test(String(value)))).toEqual([]);
});

test("makes phone numbers of every country that has any", () => {
  // The metadata gives every number of Western Sahara to Morocco.
  expect(FACTORIES.phone().parseOrThrow("+212528812345").country).toBe("MA");
  for (const country of getCountries().filter((each) => each !== "EH")) {
    const type = FACTORIES.phone({ countries: [country] });
    const values = [...sample(type, { count: 2 }), ...drawn(type, 2)];
    expect(values.map((value) => value.country)).toEqual(Array(4).fill(country));
    expect(nearMisses(type, { count: 1 })).toHaveLength(1);
  }
});
