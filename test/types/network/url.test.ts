import fc from "fast-check";
import { expect, test } from "vitest";
import { DefinitionError, Disallow, Must, url } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { holdsLaws, rejectsPadding } from "../../support/laws.js";
import { httpUrls } from "./inputs.js";

const absent = { hostname: undefined, port: undefined, query: undefined, fragment: undefined };

test.each([
  ["Redis://Cache:0/1?a=b#c?d", { scheme: "redis", hostname: "Cache", port: 0, query: "a=b", fragment: "c?d" }],
  ["urn:isbn:1", { ...absent, scheme: "urn", path: "isbn:1" }],
  ["x:", { ...absent, path: "" }],
  ["file:///a", { ...absent, path: "/a" }],
  ["ws:[::1]:80?#", { text: "ws://[::1]/?#", hostname: "[::1]", port: undefined, query: "", fragment: "" }],
  ["http://a.net#?", { text: "http://a.net/#?", query: undefined, fragment: "?" }],
  [new URL("http://ü.net/é"), { text: "http://xn--tda.net/%C3%A9" }],
])("reads %j", (input, parts) => expect(expectValue(url(), input)).toMatchObject(parts));

test.each([
  ["", "missing_scheme"],
  ["//a.net/", "missing_scheme"],
  ["x:a b", "white_space"],
  ["x:\u007f", "white_space"],
  ["x:\u0085", "white_space"],
  ["x:\ud800", "white_space"],
  ["http://", "authority"],
  ["http://a.net:65536", "authority"],
])("rejects %j for %s", (input, reason) => void expectIssue(url(), input, "invalid_url", { reason }));

test("the limit on length holds as given and as href", () => {
  expect(url().accepts("x:".padEnd(2 ** 21, "a"))).toBe(true);
  expectIssue(url(), "x:".padEnd(2 ** 21 + 1, "a"), "invalid_url", { reason: "length" });
  expectIssue(url(), "x:".padEnd(2 ** 19, "é"), "invalid_url", { reason: "length" });
});

test("an international host is rejected where it is too long to convert, as given or as href", () => {
  expectIssue(url(), `http://${"中".repeat(1025)}`, "invalid_url", { reason: "authority" });
  expectIssue(url(), `http://${"ü.".repeat(200)}`, "invalid_url", { reason: "authority" });
  expectValue(url(), `http://${"中".repeat(1025)}@ü.net/${"中".repeat(1025)}`);
});

test("rejects what only looks like a URL object", () => {
  for (const input of [Object.create(URL.prototype), { href: "x:" }]) expectIssue(url(), input, "wrong_type");
});

test("schemes are compared in any case", () => {
  expectValue(url({ schemes: ["Git+SSH"] }), "GIT+ssh://a.net/");
  expectIssue(url({ schemes: ["HTTPS"] }), "http://a.net/", "wrong_scheme", { expected: ["https"] });
});

test("credentials are a user name or a password", () => {
  expectIssue(url({ credentials: Disallow }), "x://ana@a.net", "credentials_disallowed");
  expectIssue(url({ credentials: Must }), "http://:@a.net/", "credentials_required");
});

test.each([{ schemes: [] }, { schemes: "https" }, { schemes: ["https:"] }, { schemes: ["file"], credentials: Must }])(
  "cannot be made with %j",
  (options) => expect(() => url(options)).toThrow(DefinitionError),
);

test("toURL gives a copy", () => {
  const value = url().parseOrThrow("http://a.net/b");
  value.toURL().pathname = "/c";
  expect([value.path, value.toURL().href]).toEqual(["/b", "http://a.net/b"]);
});

holdsLaws("url", url(), fc.oneof(httpUrls, fc.constantFrom("mailto:x@a.net", "file:///a/b", "x://h/.//p")));
rejectsPadding("url", url(), httpUrls);

test("a password without a user name counts as credentials", () => {
  expectIssue(url({ credentials: Disallow }), "redis://:secret@example.com", "credentials_disallowed");
});
