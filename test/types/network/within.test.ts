import { BlockList } from "node:net";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as p from "../../../src/index.js";
import { fromShape, toJsonSchema } from "../../../src/schema.js";
import { withKnownSuffix } from "../../../src/suffix.js";
import { expectIssue, expectValue, summary } from "../../support/expect.js";
import { check, holdsLaws } from "../../support/laws.js";
import { asciiNames } from "./inputs.js";

const { Allow, within } = p;
const LIST = ["Example.com.", "bücher.example", "10.0.0.0/8", "192.0.2.7", "2001:DB8::/32"];
const CANONICAL = ["example.com", "xn--bcher-kva.example", "10.0.0.0/8", "192.0.2.7/32", "2001:db8::/32"];

holdsLaws(
  "within",
  within(p.host(), LIST),
  asciiNames.map((name) => `${name}.example.com`),
);

// A type, input that is inside the list, and input that is outside it.
test.each([
  [p.domain(), ["example.com", "a.b.EXAMPLE.com.:80", "10.1.2.3"], ["badexample.com", "example.com.a", "com"]],
  [p.domain({ wildcard: Allow }), ["*.example.com", "*.Bücher.example"], ["*.com"]],
  [p.host(), ["xn--bcher-kva.example", "[2001:db8::1]:80", "192.0.2.7"], ["192.0.2.8", "::ffff:10.0.0.1", "10.a"]],
  [p.email(), ["a@mail.example.com", "a@[10.0.0.1]"], ['"a@example.com"@b.org', "a@b.org(example.com)"]],
  [p.email({ displayName: Allow }), ["Ana <a@example.com>"], ['"a@example.com" <a@b.org>']],
  [p.httpUrl(), ["https://example.com.:8443", "http://10.0.0.1"], ["https://example.com@b.org/.example.com"]],
  [p.httpFtpUrl(), ["ftp://a.example.com"], ["ftp://b.org#.example.com"]],
  [p.ip({ zone: Allow }), ["10.255.255.255:80", "2001:db8::1%eth0"], ["11.0.0.0", "9.255.255.255", "a00::"]],
  [p.ipv4(), ["10.0.0.0"], ["32.1.13.184"]],
  [p.cidr(), ["10.0.0.0/8", "10.1.0.0/16", "192.0.2.7/32"], ["10.0.0.0/7", "0.0.0.0/0", "192.0.2.6/31"]],
  [p.cidr({ hostBits: Allow }), ["10.1.2.3/8"], ["192.0.2.7/24"]],
  [p.trimmed(p.email()), [" a@example.com "], [" a@b.org "]],
  [withKnownSuffix(p.domain()), ["example.com"], ["example.org"]],
])("row %# keeps what is inside the list", (inner, inside, outside) => {
  const type = within(inner, LIST);
  for (const text of inside) expect(expectValue(type, text)).toStrictEqual(inner.parseOrThrow(text));
  for (const text of outside) {
    expectIssue(type, text, "not_within", { expected: CANONICAL });
    expect(type.is(inner.parseOrThrow(text))).toBe(false);
  }
});

test("agrees with Node's BlockList", () => {
  check(fc.tuple(fc.ipV4(), fc.nat(32), fc.nat(3), fc.nat(255)), ([base, prefix, at, byte]) => {
    const { first } = p.cidr({ hostBits: Allow }).parseOrThrow(`${base}/${prefix}`);
    const address = base.split(".").with(at, byte).join(".");
    const reference = new BlockList();
    reference.addSubnet(base, prefix);
    expect(within(p.ip(), [`${first}/${prefix}`]).accepts(address)).toBe(reference.check(address));
  });
});

test("the inner type speaks first, and the user's message wins", () => {
  const Staff = within(p.publicEmail(), ["example.com", "example.org"]);
  expectIssue(Staff, "ana@localhost", "local_disallowed");
  expect(Staff.parse("ana@b.org").error.message).toBe("must be within example.com or example.org");
  expect(within(p.ip(), ["::1"], { messages: { not_within: "mine" } }).parse("::2").error.message).toBe("mine");
});

test("takes models in its list, and keeps a canonical copy in its definition", () => {
  const list = [p.domain().parseOrThrow("a.org"), p.ip().parseOrThrow("::1"), p.cidr().parseOrThrow("10.0.0.0/8")];
  const type = within(p.host(), list);
  list.pop();
  expect(type.definition.options.list).toEqual(["a.org", "::1/128", "10.0.0.0/8"]);
  expect(type.accepts("10.0.0.1")).toBe(true);
});

test.each([
  ...[[], "example.com", undefined].map((list) => [p.host(), list]),
  ...["", ".a.org", "*.a.org", "a.org:80", "https://a.org", "10.0.0.1/8", "10.0.0.0/33", 1].map((entry) => [
    p.host(),
    [entry],
  ]),
  [p.ip(), ["example.com"]],
  [p.url(), ["example.com"]],
  [p.string(), ["example.com"]],
  [undefined, ["example.com"]],
])("row %# cannot be made", (inner, list) => {
  expect(() => within(inner, list)).toThrow(p.DefinitionError);
});

test("a value with no name or address is never within", () => {
  const length = p.transform(p.email(), (value) => value.text.length);
  expectIssue(within(length, LIST), "a@example.com", "not_within");
  expectIssue(within(p.trimmed(p.url()), LIST), "mailto:a@example.com", "not_within");
});

test("works in a file, a shape and a JSON Schema", () => {
  const Form = fromShape("to: within<email>(list=[example.com, 10.0.0.0/8, 2001:db8::/32])");
  expect(summary(p.fromJson(p.strict(Form), '{ "to": "a@b.org" }'))).toEqual(["not_within at to"]);
  expectValue(Form, { to: "a@[IPv6:2001:db8::1]" });
  expect(() => fromShape("within<email>")).toThrow(p.DefinitionError);
  expect(toJsonSchema(within(p.publicEmail(), LIST))).toEqual(toJsonSchema(p.publicEmail()));
});
