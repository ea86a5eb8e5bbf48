import { describe, expect, test } from "vitest";
import { word } from "../../src/core/problem.js";
import { fromCsv } from "../../src/csv.js";
import * as p from "../../src/index.js";
import * as locales from "../../src/locales.js";
import { fromJsonSchema, fromJtd } from "../../src/schema.js";
import { fromToml } from "../../src/toml.js";
import { fromYaml } from "../../src/yaml.js";

// Hints stand beside the codes, and are worded as those are.
const flat = ({ hints, ...codes }) => ({
  ...codes,
  ...Object.fromEntries(Object.entries(hints).map(([hint, phrase]) => [`hint ${hint}`, phrase])),
});
const [ar, en, es, zh] = [locales.ar, locales.en, locales.es, locales.zh].map(flat);

const bounds = (name) => [
  { [name]: -37 },
  { [name]: "1.5 KB", exclusive: true },
  { [name]: "2030-01-31", temporal: true },
];
const counts = (name, rest) => [0, 1, 2, 3, 11, 100].map((count) => ({ [name]: count, ...rest }));
const lengths = (name) =>
  ["codePoint", "byte", "utf16", "grapheme", "item", "entry"].flatMap((unit) => counts(name, { unit }));
const expected = (...values) => values.map((value) => ({ expected: value }));

/** Params for each code (or `hint <name>`) whose message depends on them, on every side of its conditions. */
const PARAMS = {
  excluded: [
    { min: -4, max: 17 },
    { min: 9, max: 9 },
  ],
  invalid_csv: [{ expected: 4, found: 17 }],
  invalid_date: [{ year: 2023, month: 2, day: 30 }],
  invalid_date_time: [{ year: 2023, month: 11, day: 31 }],
  invalid_format: [{ format: "json-pointer" }],
  invalid_mac_address: [{ digits: 12, separators: [":", "-"] }],
  invalid_schema: [{ rule: "must have a type" }],
  missing: [{}, { column: true }],
  mismatch: [{ field: "new_password" }],
  no_match: [{}, { nearest: [{ code: "custom", path: ["total"], message: "17", params: {} }] }],
  not_multiple: [{ multipleOf: 0.25 }],
  pattern_mismatch: [{ pattern: "^[a-z]+$" }],
  substring_disallowed: [{ substring: "#!" }],
  substring_required: [{ substring: "#!" }],
  too_big: bounds("max"),
  too_deep: counts("max"),
  too_few_matches: counts("min"),
  too_large: counts("max"),
  too_long: lengths("max"),
  too_many_matches: counts("max"),
  too_precise: counts("max"),
  too_short: [...lengths("min"), { min: 5, unit: "codePoint", trimmed: true }],
  too_small: bounds("min"),
  unknown_key: [{}, { suggestion: "timeout" }],
  unknown_tag: [
    { expected: ["card"], suggestion: "card" },
    { expected: ["card", "cash"] },
    { expected: ["card"], asKey: true },
  ],
  wrong_case: expected("upper", "lower"),
  wrong_charset: expected("ascii", "alphanumeric"),
  wrong_country: expected(["GB", "IE"]),
  wrong_end: expected(".png"),
  wrong_media_type: expected(["image/png", "image/*"]),
  wrong_prefix: expected("user", ""),
  wrong_scheme: expected(["wss", "ftp"]),
  wrong_start: expected("sk_"),
  wrong_type: expected(["string"], ["number", "boolean", "null", "array", "object", "bytes", "file"]),
  wrong_value: [...expected(["red"], [17, null, "red"]), { expected: ["red"], suggestion: "red" }],
  wrong_version: [{ expected: [4, 7], of: "UUID" }],
};

// Each file in params/ gives further params, for the codes and hints of one area.
for (const more of Object.values(import.meta.glob("./params/*.ts", { eager: true, import: "default" }))) {
  for (const [code, list] of Object.entries(more)) PARAMS[code] = [...(PARAMS[code] ?? []), ...list];
}

/** Codes whose params name a choice of words, and are not themselves to be shown. */
const WORDED_PARAMS = ["wrong_case", "wrong_charset", "wrong_type"];

const SAMPLES = Object.entries(en).flatMap(([code, wording]) => {
  const reasons = typeof wording === "object" ? Object.keys(wording).map((reason) => ({ reason })) : [{}];
  return reasons.flatMap((reason) =>
    (PARAMS[code] ?? [{}]).map((params) => ({ code, params: { ...params, ...reason } })),
  );
});

function shownParams({ code, params }) {
  const english = word(en[code], params);
  const { reason: _reason, unit: _unit, ...shown } = params;
  const values = WORDED_PARAMS.includes(code) ? [] : Object.values(shown).flat().map(String);
  return values.filter(
    (value) => english.split(/[\s"()]/).includes(value) || (value.length > 2 && english.includes(value)),
  );
}

/** The names of the params that a locale looks at. */
function paramsRead(locale, { code, params }) {
  const names = new Set();
  word(locale[code], new Proxy(params, { get: (_, name) => names.add(name) && params[name] }));
  return names;
}

describe.each([
  ["en", en, /[a-z]/],
  ["ar", ar, /\p{Script=Arabic}/u],
  ["es", es, /[a-z]/],
  ["zh", zh, /\p{Script=Han}/u],
])("%s", (_, locale, script) => {
  const worded = SAMPLES.map((sample) => ({ ...sample, message: word(locale[sample.code], sample.params) }));

  test("words every code and reason in its own script, with ASCII digits", () => {
    const isSound = (message = "") =>
      script.test(message) && !/undefined|\[object|[^\P{Nd}0-9]|^\s|\s$| {2}/u.test(message);
    expect(worded.length).toBeGreaterThan(400);
    expect(worded.filter(({ message }) => !isSound(message))).toEqual([]);
    expect(Object.keys(locale).sort()).toEqual(Object.keys(en).sort());
  });

  test("looks at the params that English looks at", () => {
    const ignored = (sample) => [...paramsRead(en, sample)].filter((name) => !paramsRead(locale, sample).has(name));
    expect(SAMPLES.filter((sample) => ignored(sample).length > 0)).toEqual([]);
  });

  test("shows the params that English shows", () => {
    expect(worded.filter((sample) => !shownParams(sample).every((value) => sample.message.includes(value)))).toEqual(
      [],
    );
  });
});

test("an issue that borrows a code without the params that its words need keeps its message", () => {
  const reworded = SAMPLES.flatMap(({ code, params }) =>
    Object.keys(params).map((name) => ({ code, path: [], message: "mine", params: { ...params, [name]: undefined } })),
  ).flatMap((issue) => [locales.en, locales.es].flatMap((locale) => p.localize([issue], locale)));
  expect(reworded.filter(({ message }) => /undefined|NaN/.test(message))).toEqual([]);
});

test("no message lists more than ten values", () => {
  const values = Array.from({ length: 30 }, (_, index) => `v${index}`);
  const listing = SAMPLES.filter(({ code, params }) => Array.isArray(params.expected) && code !== "wrong_type");
  for (const locale of [en, ar, es, zh]) {
    const counts = listing.map(
      ({ code, params }) =>
        word(locale[code], { ...params, suggestion: undefined, expected: values }).match(/v\d/g)?.length ?? 0,
    );
    expect(Math.max(...counts)).toBe(10);
  }
});

test("no Spanish message is left in English", () => {
  expect(SAMPLES.filter(({ code, params }) => word(es[code], params) === word(en[code], params))).toEqual([]);
});

test("every Arabic isolate is closed", () => {
  const outside = (message) => message.replace(/[\u2066\u2068][^\u2066-\u2069]*\u2069/g, "");
  expect(SAMPLES.filter(({ code, params }) => /\p{Cf}/u.test(outside(word(ar[code], params))))).toEqual([]);
});

test.each([
  [0, "0 من الأحرف"],
  [1, "حرف واحد (1)"],
  [2, "حرفين (2)"],
  [10, "10 أحرف"],
  [11, "11 حرفًا"],
  [100, "100 حرف"],
  [103, "103 أحرف"],
])("Arabic counts %i characters", (max, words) => {
  expect(ar.too_long({ max, unit: "codePoint" })).toBe(`يجب ألا يحتوي على أكثر من ${words}`);
});

test.each([
  [es, p.string({ min: 1 }), "", "debe tener al menos 1 carácter"],
  [es, p.string({ min: 2 }), "", "debe tener al menos 2 caracteres"],
  [es, p.choice([6, 7, 8]), 1, "debe ser 6, 7 u 8"],
  [es, p.date(), "2023-02-30", "febrero de 2023 no tiene día 30"],
  [es, p.email(), "ana@example..com", "la parte posterior a la @ tiene dos puntos seguidos"],
  [zh, p.choice([6, 7, 8]), 1, "必须是 6、7 或 8"],
  [zh, p.date(), "2023-02-30", "2023 年 2 月没有 30 日"],
  [ar, p.date(), "2023-02-30", "لا يوجد يوم 30 في فبراير 2023"],
  [ar, p.integer({ min: 5 }), 0, "يجب ألا يقل عن 5"],
  [ar, p.integer({ min: -5 }), -6, "يجب ألا يقل عن \u2066-5\u2069"],
])("plurals, lists, months and isolates: row %#", (locale, type, input, message) => {
  expect(p.localize(type.parse(input).issues, locale)[0].message).toBe(message);
});

test("a terminal gets Arabic without isolates", () => {
  const issues = p.localize(p.integer({ min: -5 }).parse(-6).issues, ar);
  expect(p.formatIssues(issues)).toBe("يجب ألا يقل عن -5 (too_small)");
});

// For single types, `expectIssue` holds the same of every rejection that the suite tests.
describe("en gives the message that an issue had", () => {
  const Row = p.object({ id: p.integer({ min: 1 }), day: p.date(), name: p.line() });
  const document = { type: "object", required: ["a"], properties: { b: { minimum: 3 }, c: { format: "email" } } };
  test.each([
    ["JSON", p.fromJson(Row, '{"id":0,"day":"2023-02-30"}')],
    ["broken JSON", p.fromJson(Row, "{,")],
    ["a form", p.fromForm(Row, "id=1&id=2&day.x=1")],
    ["the environment", p.fromEnv(Row, { ID: "0" })],
    ["YAML", fromYaml(Row, "id: [")],
    ["TOML", fromToml(Row, "id = ")],
    ["CSV", fromCsv(Row, "id,day,name\n1,03/04/2025,a\n1,2\n")],
    ["CSV without a column", fromCsv(Row, "id,day\n1,2025-01-01\n")],
    ["JSON Schema", fromJsonSchema(document).parse({ b: 1, c: "a" })],
    ["JTD", fromJtd({ properties: { a: { type: "uint8" }, b: { enum: ["x"] } } }).parse({ a: 256, b: "y", c: 1 })],
  ])("from %s", (_, { issues }) => {
    const blank = issues.map((issue) => ({ ...issue, message: "" }));
    expect(p.localize(blank, en)).toEqual(issues);
  });
});
