import {
  asBytes,
  base64,
  byteSize,
  connectionUrl,
  dateTime,
  domain,
  duration,
  email,
  httpUrl,
  parseUnit,
  string,
  trimmed,
  url,
  uuid,
} from "proofmark";
import { fromJsonSchema } from "proofmark/schema";
import { PRIMITIVES, readParts, STRING_FORMATS } from "../../fuzz/samples.js";
import { casesOf, repeated, runsIn } from "./build.js";

// Enough for a pattern that keeps a place for each character to overflow the engine's stack.
const HUGE = 10_000_000;

// Just under the limit of a URL, and so of any primitive that has one.
const LONG = 2_000_000;

// A run at the start, in the middle and at the end, and one that is found wrong only after it.
function runsAround([seed]) {
  const middle = seed.length >> 1;
  return runsIn([`§${seed.slice(0, middle)}§${seed.slice(middle)}§`, `${seed}§\u2028`]);
}

function reading(type) {
  return (text) => {
    const result = type.parse(text);
    readParts(result.value);
    return result;
  };
}

const LIMITED = /^(?:integer|bigInteger|number|decimal|b.+Size|date|time|dateTime|duration|semver.*|phone|.*[uU]rl)$/;
const codeOf = (name) => `invalid_${name.replace(/[A-Z]/g, "_$&").toLowerCase()}`;

export const PRIMITIVE_CASES = [
  ...PRIMITIVES.map(({ name, make, seeds }) => ({
    name,
    size: HUGE,
    variants: runsAround(seeds),
    run: reading(make()),
  })),
  ...PRIMITIVES.filter(({ name }) => LIMITED.test(name) && name !== "base64Url").flatMap(({ name, make, seeds }) =>
    casesOf(name, HUGE, make().parse, [["past its limit", repeated(seeds[0], "0"), codeOf(name)]]),
  ),
  {
    name: "url, within its limit",
    size: LONG,
    variants: runsIn(["https://§a§.com/§?§#§"], ["/..", "@"]),
    run: url().parse,
  },
  {
    name: "connectionUrl, within its limit",
    size: LONG,
    variants: runsIn(["x://§u:§p@a§/§?§"], [",a", "&a=b", "%40"]),
    run: reading(connectionUrl()),
  },
  ...["codePoint", "byte", "grapheme"].map((unit) => ({
    name: `string, counted by ${unit}`,
    size: unit === "grapheme" ? 50_000 : LONG,
    variants: runsIn(["§"], ["🇫", "👩\u200d"]),
    run: (text) => string({ unit, max: text.length - 1 }).parse(text),
  })),
  ...[
    [
      "dateTime, with short forms and zones",
      dateTime({ shortForms: "allow", zoneName: "allow" }),
      "2031-04-05T09:30+00[UTC]",
    ],
    ["duration, in words", duration({ words: "allow", negative: "allow" }), "-1 hour, 30 mins"],
    ["byteSize, of Kubernetes", byteSize({ dialect: "kubernetes" }), "1.5e3"],
    ["domain, with a wildcard", domain({ wildcard: "allow" }), "*.example.com"],
    ["email, with a name", email({ displayName: "allow" }), 'Ana M. "Silva" <a@b.org>'],
    ["httpUrl, without a scheme", httpUrl({ defaultScheme: "https" }), "example.com:80/a"],
    ["uuid, wrapped", uuid({ wrapped: "allow" }), "{01890a5d-ac96-774b-bcce-b302099a8057}"],
    ["base64, in lines", base64({ lineBreaks: "allow" }), "QUJD\r\nREVG"],
  ].map(([name, type, seed]) => ({ name, size: HUGE, variants: runsAround([seed]), run: reading(type) })),
  { name: "parseUnit", size: HUGE, variants: runsAround(["KiB"]), run: parseUnit },
  { name: "trimmed", size: HUGE, variants: runsAround(["a b"]), run: trimmed(string({ trimmedMin: 1 })).parse },
  ...casesOf("asBytes", HUGE, asBytes(base64()).parse, [["valid", repeated("", "YWJj")]]),
  ...Object.entries(STRING_FORMATS).map(([format, seeds]) => ({
    name: `format ${format}`,
    size: HUGE,
    variants: runsAround(seeds),
    run: fromJsonSchema({ format }).parse,
  })),
  ...casesOf("format regex", 65_000, fromJsonSchema({ format: "regex" }).parse, [
    ["properties", repeated("", "\\p{L}")],
    ["classes", repeated("", "[^\\s\\w]")],
  ]),
  ...casesOf("format uri-template", HUGE, fromJsonSchema({ format: "uri-template" }).parse, [
    ["expressions", repeated("", "{a}")],
    ["variables", repeated("{", "a,", "a}")],
  ]),
];
