import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  Allow,
  DefinitionError,
  Disallow,
  domain,
  email,
  httpUrl,
  Must,
  publicDomain,
  publicEmail,
  publicHttpUrl,
} from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, nearly } from "../../support/laws.js";
import { domains, emails, httpUrls, names } from "./inputs.js";

/** Declares the test that an option changes nothing for input that was taken without it. */
function onlyAdds(before, after, inputs) {
  test("reads all else as it does without the option", () => {
    check(fc.oneof(inputs, nearly(inputs)), (text) => {
      if (before.accepts(text)) expect(after.parse(text)).toStrictEqual(before.parse(text));
    });
  });
}

describe("wildcard", () => {
  const type = domain({ wildcard: Allow });
  const wildcards = names.map((name) => `*.${name}`);
  holdsLaws("domain", type, wildcards);
  onlyAdds(domain(), type, domains);

  test("a model has the star as its first label", () => {
    const value = expectValue(type, "*.Bücher.example.:443", "*.xn--bcher-kva.example.:443");
    expect([value.isWildcard, value.unicode, value.labels[0], value.port]).toEqual([
      true,
      "*.bücher.example",
      "*",
      443,
    ]);
    expect(value.isWithin(type.parseOrThrow("example"))).toBe(true);
    expect(type.parseOrThrow("example.com").isWildcard).toBe(false);
    expectIssue(domain(), value, "invalid_domain", { reason: "character" });
  });

  test.each([
    ...["*", "*.", "*a.example.com", "a.*.com", "*.*.com", "＊.example.com"].map((text) => [text, "character"]),
    ["*..com", "double_dot"],
    ["*.192.0.2.1", "numeric_label"],
    [`*.${"a.".repeat(125)}bb`, "name_length"],
  ])("%j is invalid for its %s", (text, reason) => {
    expectIssue(type, text, "invalid_domain", { reason });
  });

  test("the policies apply to the rest of the name", () => {
    expectValue(type, `*.${"a.".repeat(125)}b`);
    expectIssue(publicDomain({ wildcard: Allow }), "*.localhost", "local_disallowed");
    expectIssue(type, "*._tcp.example.com", "underscore_disallowed");
  });
});

describe("displayName", () => {
  const type = email({ displayName: Allow });
  const named = fc.tuple(fc.constantFrom("", "Ana ", '"a<b>, c" D. ', "安娜"), emails);
  const texts = named.map(([name, mailbox]) => `${name}<${mailbox}>`);
  holdsLaws("email", type, texts);
  onlyAdds(email(), type, emails);

  test("the parts of the address are those that it has alone", () => {
    const partsOf = ({ address, localPart, host, comments }) => ({ address, localPart, host, comments });
    check(named, ([name, mailbox]) => {
      expect(partsOf(type.parseOrThrow(`${name}<${mailbox}>`))).toEqual(partsOf(email().parseOrThrow(mailbox)));
    });
  });

  test.each([
    ["Ana Silva <ana@Example.COM>", "Ana Silva"],
    ["Ana M. O'Neil<ana@example.com>", "Ana M. O'Neil"],
    ['"Silva, \\"Ana\\" <a@b>" <ana@example.com>', 'Silva, "Ana" <a@b>'],
    ["José ❤️ <ana@example.com>", "José ❤️"],
    ...["علی\u200cرضا", "Ana 👩\u200d❤️\u200d👨", "山田\u3000太郎"].map((name) => [`${name} <ana@example.com>`, name]),
    ['"山田\u3000太郎" <ana@example.com>', "山田\u3000太郎"],
    ["<ana@example.com>", undefined],
    ["ana@example.com", undefined],
  ])("%j has the name %j", (text, name) => {
    const value = expectValue(publicEmail({ displayName: Allow }), text, text.replace("Example.COM", "example.com"));
    expect([value.displayName, value.address]).toEqual([name, "ana@example.com"]);
  });

  test.each([
    ["Ana\r\nBcc: b <a@example.com>", "invisible"],
    ['"Ana\u202e" <a@example.com>', "invisible"],
    ...["\u200dAna", "Ana\u200c", '"\u3000"', "A\u200d\u200dna", "A \u200cna", "A\u200d\u200bna", "❤\u200d\ufe0f"].map(
      (name) => [`${name} <a@example.com>`, "invisible"],
    ),
    ["Ana <a\u200db@example.com>", "invisible"],
    ["b@example.com, Ana <a@example.com>", "local_character"],
    [" Ana <a@example.com>", "local_character"],
    ["Ana <a@example.com", "local_character"],
    ["Ana <<a@example.com>>", "local_character"],
    ["Ana < a@example.com>", "local_character"],
    ['"Ana <a@example.com>', "quotes"],
    ["Ana <>", "missing_at"],
    ["Ana <a@example.com>, Bo <b@example.com>", "character"],
  ])("%j is invalid for its %s", (text, reason) => {
    expectIssue(type, text, "invalid_email", { reason });
  });

  test("the policies are about the address alone", () => {
    expectValue(email({ displayName: Allow, nonAscii: Disallow, comment: Disallow }), '"José (HR)" <a@example.com>');
    expectIssue(publicEmail({ displayName: Allow }), "Ana <a@localhost>", "local_disallowed");
  });
});

describe.each([email(), publicEmail()])("characters that cannot be seen, in type %#", (type) => {
  test.each(["\u3164", "a\u034f", "a\ufe0f", "1\ufe0f", "a\u{e0100}", "a\ufdd0", "a\u{1ffff}", "❤\ufe0f\ufe0f"])(
    "%j is rejected",
    (local) => {
      expectIssue(type, `${local}@example.com`, "invalid_email", { reason: "invisible" });
    },
  );

  test.each(["❤\ufe0f", "葛\u{e0100}", "1\ufe0f\u20e3"])("%j has a variation selector in its place", (local) => {
    expectValue(type, `${local}@example.com`, `${local}@example.com`);
  });
});

describe("defaultScheme", () => {
  const type = httpUrl({ defaultScheme: "https" });
  const bare = httpUrls.filter((text) => !text.includes("pw@")).map((text) => text.replace(/^\w+:\/\//, ""));
  holdsLaws("httpUrl", type, bare);
  onlyAdds(httpUrl(), type, httpUrls);

  test.each([
    ["Example.com", "https://example.com/"],
    ["example.com:8443/a?b#c", "https://example.com:8443/a?b#c"],
    ["localhost:3000", "https://localhost:3000/"],
    ["example.com?to=http://a@b", "https://example.com/?to=http://a@b"],
    ["//example.com/a", "https://example.com/a"],
    ["192.0.2.1:443", "https://192.0.2.1/"],
    ["[::1]:80", "https://[::1]:80/"],
    ["http://example.com", "http://example.com/"],
  ])("reads %j as %j", (text, href) => {
    expectValue(type, text, href);
  });

  test.each([
    ...["mailto:a@example.com", "javascript:alert(1)", "localhost:", "example.com:80x", "ana:1@example.com"].map(
      (text) => [text, "wrong_scheme", {}],
    ),
    ["ana@example.com", "invalid_http_url", { reason: "missing_scheme" }],
    ["/about", "invalid_http_url", { reason: "missing_scheme" }],
    ["https//example.com", "invalid_http_url", { reason: "missing_scheme" }],
    ["https:example.com", "invalid_http_url", { reason: "slashes" }],
    ["", "invalid_http_url", { reason: "empty" }],
  ])("rejects %j", (text, code, params) => {
    expectIssue(type, text, code, params);
  });

  test("the policies apply to the completed URL, and must allow the scheme", () => {
    expectIssue(publicHttpUrl({ defaultScheme: "https" }), "localhost:3000", "local_disallowed");
    expectValue(httpUrl({ defaultScheme: "http" }), "example.com", "http://example.com/");
    expect(() => httpUrl({ defaultScheme: "http", https: Must })).toThrow(DefinitionError);
    expect(() => httpUrl({ defaultScheme: "ftp" })).toThrow(DefinitionError);
  });

  test.each([
    ["https://ana:pw@Example.com:443/a?b", "https://example.com"],
    ["http://[::1]:8080/", "http://[::1]:8080"],
  ])("the origin of %j is %j", (text, origin) => {
    expect(httpUrl().parseOrThrow(text).origin).toBe(origin);
  });
});
