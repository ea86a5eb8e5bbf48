import fc from "fast-check";
import { expect, test } from "vitest";
import { DefinitionError, domain, email, host, httpUrl, ip, object, strict, trimmed } from "../src/index.js";
import { domainParts, withKnownSuffix } from "../src/suffix.js";
import { expectIssue, expectValue, summary } from "./support/expect.js";
import { holdsLaws } from "./support/laws.js";

test.each([
  [domain(), "A.b.Shop.com.au.:80", ["com.au", "shop.com.au", "a.b", true]],
  [host(), "shop.公司.cn", ["xn--55qx5d.cn", "shop.xn--55qx5d.cn", undefined, true]],
  [email(), "x.org@mx.shop.net", ["net", "shop.net", "mx", true]],
  [httpUrl(), "https://a.org@_x.ana.github.io./", ["github.io", "ana.github.io", "_x", true]],
  [domain(), "com.au", ["com.au", undefined, undefined, true]],
  [domain(), "a.shop.nosuch", ["nosuch", "shop.nosuch", "a", false]],
  [domain(), "8.8.8.8", [undefined, undefined, undefined, false]],
  [host(), "::ffff:8.8.8.8", [undefined, undefined, undefined, false]],
])("splits %#", (type, input, [suffix, registrable, subdomain, isKnown]) => {
  expect(domainParts(type.parseOrThrow(input))).toStrictEqual({ suffix, registrable, subdomain, isKnown });
});

test("the private section can be left out", () => {
  expect(domainParts(domain().parseOrThrow("ana.github.io"), { private: false }).registrable).toBe("github.io");
});

test("misuse is named", () => {
  expect(() => domainParts("shop.net")).toThrow(TypeError);
  expect(() => domainParts(domain().parseOrThrow("shop.net"), { privat: true })).toThrow(DefinitionError);
  expect(() => withKnownSuffix(ip())).toThrow(DefinitionError);
});

test.each(["shop.net", "net", "shop.za", "shop.ck", "shop.рф"])("%s has a known ending", (input) => {
  expectValue(withKnownSuffix(host()), input);
});

test.each(["shop.nte", "net.nosuch", "localhost", "a.internal", "8.8.8.8", "2606::1"])("%s has none", (input) => {
  expectIssue(withKnownSuffix(host()), input, "unknown_suffix");
  expect(withKnownSuffix(host()).is(host().parseOrThrow(input))).toBe(false);
});

test("composes, and takes a message", () => {
  const Contact = withKnownSuffix(trimmed(email()), { messages: { unknown_suffix: "check the ending" } });
  const Form = strict(object({ to: Contact, cc: Contact }));
  const result = Form.parse({ to: " x@shop.nte ", cc: "x" });
  expect(summary(result)).toEqual(["unknown_suffix at to", "invalid_email at cc"]);
  expect(result.error).toMatchObject({ message: "check the ending", custom: true });
});

holdsLaws("withKnownSuffix", withKnownSuffix(domain()), fc.constantFrom("Shop.net", "a.shop.co.uk.:80", "ü.de"));
