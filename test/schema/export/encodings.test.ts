import Ajv07 from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import * as p from "../../../src/index.js";
import { phone } from "../../../src/phone.js";
import { fromJsonSchema, toJsonSchema } from "../../../src/schema.js";
import { check } from "../../support/laws.js";
import { randomTypeAndValue } from "../../support/random-type.js";

const { Allow, Disallow, Must } = p;
const settings = { strictTypes: false, strictTuples: false, multipleOfPrecision: 9, ownProperties: true };
// ajv reads OpenAPI's `nullable` too.
const AJV = {
  "draft-2020-12": addFormats(new Ajv2020(settings)),
  "draft-07": addFormats(new Ajv07(settings)),
  "openapi-3.0": addFormats(new Ajv07(settings)),
};

test.each(Object.keys(AJV))("ajv accepts every encoding of a random type under %s", (target) => {
  check(randomTypeAndValue(), ({ type, value }) => {
    const validate = AJV[target].compile(toJsonSchema(type, { target }));
    validate(JSON.parse(p.toJson(type, value)));
    expect(validate.errors).toBeNull();
  });
});

test.each(["output", "input"])("fromJsonSchema reads back every encoding of a random type as %s", (io) => {
  check(randomTypeAndValue(), ({ type, value }) => {
    expect(fromJsonSchema(toJsonSchema(type, { io })).parse(type.encode(value)).issues).toBeUndefined();
  });
});

const UUID = "01890a5d-ac96-774b-bcce-b302099a8057";
const plainName = { port: Disallow, idn: Disallow };

// A type, input that it takes, and wire data that its schema rejects.
test.each([
  [p.string({ min: 2, max: 3 }), ["😀😀😀"], ["a", "abcd"]],
  [p.string({ min: 5, max: 8, unit: "byte" }), ["😀😀"], ["a", "123456789"]],
  [p.string({ min: 2, unit: "utf16", charset: "ascii" }), ["ab"], ["a", "éé"]],
  [p.string({ max: 1, unit: "grapheme" }), ["e\u0301"], [1]],
  [p.string({ trimmedMin: 3 }), [" a b "], [" ab "]],
  [p.string({ trimmedMin: 1, charset: "alphanumeric" }), ["a"], ["a-"]],
  [
    p.string({ startsWith: "a+(", endsWith: "$", includes: ".", excludes: "[" }),
    ["a+(.$"],
    ["aa(.$", "a+(x$", "a+(.", "a+([.$"],
  ],
  [p.string({ startsWith: "\ud83d" }), ["😀"], []],
  [p.string({ pattern: /^..$/ }), ["😀", "ab"], ["a"]],
  [p.string({ pattern: /^[^@]+@\S+$/g }), ["😀@😀"], ["😀"]],
  [p.string({ pattern: /^\p{L}$/u }), ["é"], ["1"]],
  [p.string({ pattern: /^a$/im }), ["b\nA"], []],
  [p.text(), ["a\n😀"], ["\0"]],
  [p.line(), ["a\tb"], ["a\nb"]],
  [p.integer({ width: "u8", exclusiveMin: 0, max: 900, outside: { min: 4, max: 5 } }), [1, 255], [0, 4, 256, 1.5]],
  [p.number({ min: 0, exclusiveMin: -1, exclusiveMax: 1, multipleOf: 0.1 }), [0, 0.3], [-0.1, 1, 0.35]],
  [p.number({ infinite: Allow, min: 0 }), [Infinity, 1], ["-Infinity", "NaN"]],
  [p.number({ nan: Must }), ["NaN"], [1]],
  [p.number({ infinite: Must }), [-Infinity], [1]],
  [p.bigInteger({ width: "u64" }), [0, 2n ** 64n - 1n], ["-1", "01", 1]],
  [
    p.bigInteger({ wire: "number", exclusiveMin: 0, exclusiveMax: 11, multipleOf: 2, outside: { min: 4, max: 4 } }),
    [2, 10],
    [0, 3, 4, 12],
  ],
  [p.decimal({ precision: 4, scale: 2 }), ["-12.5", 0], ["1.5", "123.00"]],
  [p.decimal({ precision: 2, scale: 2 }), ["0.5"], ["1.00"]],
  [p.decimal({ precision: 2 }), ["12"], ["1.0"]],
  [p.byteSize({ width: 128 }), ["15.5 KB", "3 YiB", 0], ["1 Kb"]],
  [p.bitSize(), ["8 Mb"], ["1 KB"]],
  [p.byteSize({ wire: "number", kilo: 1024, max: "1 KB" }), [0, 1024], [-1, 1025]],
  [p.uuid({ version: [4, 7] }), [UUID.toUpperCase()], [UUID.replace("774b", "174b")]],
  [p.uuid({ case: "upper", version: 7, separatorChar: "." }), [UUID.toUpperCase().replaceAll("-", ".")], [UUID]],
  [p.uuid({ case: "upper", nil: Disallow, separator: Disallow }), ["AB".repeat(16)], ["0".repeat(32), "F".repeat(32)]],
  [p.macAddress({ separatorChar: ".", bits: 64 }), ["0800.27B2.46c3.0000"], ["0800.27b2.46c3"]],
  [p.macAddress({ separator: Disallow }), ["080027b246c3"], ["08:00:27:b2:46:c3"]],
  [p.typeId({ prefix: "user" }), ["user_01h455vb4pex5vsknk084sn02q"], ["01h455vb4pex5vsknk084sn02q"]],
  [p.creditCard(), ["4242 4242 4242 4242"], ["4242"]],
  [phone(), ["+1 213 373 4253", "+12133734253;ext=12"], ["2133734253"]],
  [p.base32({ padding: Must }), ["", "MY======"], ["MY", "my======"]],
  [p.base64Url({ padding: Disallow }), ["-_8"], ["-_8=", "A"]],
  [p.asBytes(p.hex(), { min: 1, max: 2 }), ["AB", "abcd"], ["", "abcdef"]],
  [p.asBytes(p.base64(), { min: 4, max: 4 }), ["AAAAAA"], ["AAAA", "AAAAAAAAAAAA"]],
  [p.domain({ underscore: Allow }), ["_a.Bücher.de.:80", "192.0.2.1"], ["a b", "a..b"]],
  [p.domain({ ...plainName, trailingDot: Disallow }), ["r3---sn.net", "192.0.2.1"], ["-a.com"]],
  [p.host({ ip: Must, port: Must }), ["[::1]:80", "192.0.2.1:80"], ["a.com:80", "[::1]"]],
  [p.host({ ...plainName, ip: Disallow }), ["localhost"], ["[::1]"]],
  [p.ip({ zone: Allow }), ["::", "fe80::1%eth0", "[fe80::1%eth0]:80", "192.0.2.1:80"], ["a"]],
  [p.ipv4({ port: Disallow }), ["192.0.2.1"], ["192.0.2.256"]],
  [p.ipv6({ port: Disallow }), ["[::ffff:192.0.2.1]"], ["1:2"]],
  [p.cidr({ version: 6 }), ["::/0"], ["10.0.0.0/8"]],
  [p.email(), ['(a)"b c"@[IPv6:::1]', "é@localhost"], ["a"]],
  [p.publicEmail({ nonAscii: Disallow }), ["a+b@bücher.de", "a@💩.la"], ["a b@c.com"]],
  [p.url(), ["example:", "https://example.com/?q={a|b}"], ["a"]],
  [p.url({ schemes: ["git+ssh"] }), ["git+ssh://a/b"], ["https://a/"]],
  [p.httpUrl({ https: Must, credentials: Disallow }), ["https://example.com?a@b"], ["http://a/", "https://u@a/"]],
  [p.httpFtpUrl({ credentials: Must }), ["ftp://:p@[::1]"], ["ftp://a/"]],
  [p.time({ offset: Must }), ["23:59:60z"], ["09:30:00"]],
  [p.dateTime({ offset: Disallow }), ["2031-04-05 06:07"], ["2031-04-05T06:07:00Z"]],
  [p.duration(), ["250ms", "P1Y2M3W4DT5H6M7.5S", "1.5h"], ["90s", "P"]],
  [p.semver({ leadingV: Allow, prerelease: Disallow }), ["v1.2.3+4"], ["1.2.3-a"]],
  [p.choice([1, "a", null]), [1, null], [2]],
  [p.tuple([]), [[]], [[1]]],
  [p.record(p.choice([1, "a"]), p.boolean(), { min: 1 }), [{ 1: true }], [{}, { b: true }]],
  [p.record(p.literal("a"), p.attempt(p.boolean()), { min: 1 }), [{ a: "bad" }], [{ b: true }]],
  [p.record(p.uuid(), p.boolean()), [{ [UUID]: true }], [{ a: true }]],
  [p.array(p.optional(p.integer())), [[undefined, 1]], [["a"]]],
  [p.set(p.union([p.string(), p.bigInteger()])), [["1", 1]], [[true]]],
  [
    p.object({ a: p.withDefault(p.optional(p.string()), undefined), b: p.union([p.optional(p.string())]) }),
    [{}],
    [{ a: 1 }],
  ],
])("row %#: the schema takes each encoding, and is tight", (type, inputs, rejected) => {
  const encodings = inputs.map((input) => JSON.parse(JSON.stringify(type.encode(type.parseOrThrow(input)))));
  for (const target of ["draft-2020-12", "draft-07"]) {
    const schema = toJsonSchema(type, { target });
    for (const accepts of [AJV[target].compile(schema), fromJsonSchema(schema).accepts]) {
      expect([...encodings, ...rejected].filter((wire) => accepts(wire))).toEqual(encodings);
    }
  }
});

test.each([2n ** 53n + 1n, 2n ** 63n - 1n, 2n ** 64n, 10n ** 23n, 10n ** 400n])(
  "a bound of %s moves outward",
  (max) => {
    const type = p.bigInteger({ wire: "number", min: -max, max, multipleOf: max, outside: { min: 1, max: max - 1n } });
    expect([max, -max].map(fromJsonSchema(toJsonSchema(type)).accepts)).toEqual([true, true]);
  },
);
