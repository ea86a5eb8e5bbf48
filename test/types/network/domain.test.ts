import { describe, expect, test } from "vitest";
import { Allow, DefinitionError, Disallow, domain, Must, publicDomain } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { holdsLaws, rejectsPadding } from "../../support/laws.js";
import { domains } from "./inputs.js";

const longest = `${"b".repeat(63)}.`.repeat(3) + "c".repeat(61);
const read = domain().parseOrThrow;

test.each([
  ["Shop.Example.NET:443", "shop.example.net:443"],
  ["example.net.", "example.net."],
  ["example.net:0", "example.net:0"],
  ["example.net:65535", "example.net:65535"],
  ["example.net:0080", "example.net:80"],
  ["straße.example", "xn--strae-oqa.example"],
  ["STRAẞE.example", "xn--strae-oqa.example"],
  ["XN--STRAE-OQA.example", "xn--strae-oqa.example"],
  ["ｅｘ。ｎｅｔ。", "ex.net."],
  ["ex\u00adample.net", "example.net"],
  ["=\u0338.example", "xn--1ch.example"],
  ["ab--c.example", "ab--c.example"],
  ["1.2.3.4a", "1.2.3.4a"],
  ["a.0xg", "a.0xg"],
  ["203.0.113.9:1", "203.0.113.9:1"],
  [`${longest}.:80`, `${longest}.:80`],
])("reads %j as %j", (input, text) => void expectValue(domain(), input, text));

test.each([
  ["", "empty"],
  [".", "empty"],
  ["\u00ad", "empty"],
  ["a b.example", "character"],
  ["a=b.example", "character"],
  ["a.example：80", "character"],
  ["a／b.example", "character"],
  ["[::1]", "character"],
  ["xn--0.example", "idn"],
  ["xn--abc-.example", "idn"],
  ["ｘｎ－－0.example", "idn"],
  ["a\u200db.example", "idn"],
  ["a\ud800.example", "idn"],
  ["1.א", "idn"],
  [`${longest}c`, "name_length"],
  [`${"ü.".repeat(32)}de`, "name_length"],
  ["中".repeat(20_000), "name_length"],
  [".example", "leading_dot"],
  ["a..example", "double_dot"],
  ["example..", "double_dot"],
  ["a.\u00ad.example", "double_dot"],
  ["-a.example", "hyphen"],
  ["a.example-", "hyphen"],
  ["-ü.example", "hyphen"],
  ["xn----dha.example", "hyphen"],
  ["b".repeat(64), "label_length"],
  ["ü".repeat(58), "label_length"],
  ["a.0x", "numeric_label"],
  ["a.0XfF", "numeric_label"],
  ["10.1", "numeric_label"],
  ["1.2.3.4.", "numeric_label"],
  ["１.2.3.4", "numeric_label"],
  ["1.2.3.256", "ipv4"],
  ["1.2.3.04", "ipv4"],
  ["a.example:", "port"],
  ["a.example:+1", "port"],
  ["a.example:65536", "port"],
])("rejects %j for %s", (input, reason) => void expectIssue(domain(), input, "invalid_domain", { reason }));

describe.each([
  ["ipv4", "ipv4", "1.2.3.4", "example.net"],
  ["local", "local", "nas.Home.Arpa.", "arpa"],
  ["local", "local", "a.localhost", "local"],
  ["local", "local", "10.0.0.1", "a.internals"],
  ["port", "port", "example.net:0", "example.net"],
  ["atLeastTwoLabels", "at_least_two_labels", "a.b", "example."],
  ["atLeastTwoLabels", "at_least_two_labels", "1.2.3.4", "example"],
  ["trailingDot", "trailing_dot", "example.net.:80", "example.net:80"],
  ["idn", "idn", "a.xn--tda", "axn--tda.net"],
  ["underscore", "underscore", "_a.ü.net", "a.net"],
])("%s", (option, code, having, lacking) => {
  test(`holds of ${having} and not of ${lacking}`, () => {
    for (const input of [having, lacking]) expectValue(domain({ [option]: Allow }), input);
    expectValue(domain({ [option]: Must }), having);
    expectValue(domain({ [option]: Disallow }), lacking);
    expectIssue(domain({ [option]: Must }), lacking, `${code}_required`);
    expectIssue(domain({ [option]: Disallow }), having, `${code}_disallowed`);
  });
});

test("localhost passes every setting of atLeastTwoLabels", () => {
  for (const atLeastTwoLabels of [Allow, Must, Disallow]) expectValue(domain({ atLeastTwoLabels }), "LocalHost.");
});

test("text that maps to ASCII meets neither strict setting of idn", () => {
  expectIssue(domain({ idn: Disallow }), "ｅx.net", "idn_disallowed");
  expectIssue(domain({ idn: Must }), "ｅx.net", "idn_required");
});

test.each([
  { ipv4: Must, idn: Must },
  { ipv4: Must, underscore: Must },
  { ipv4: Must, trailingDot: Must },
  { ipv4: Must, atLeastTwoLabels: Disallow },
  { local: Must, atLeastTwoLabels: Disallow, idn: Must },
  { ip: Must },
])("cannot be made with %j", (options) => expect(() => domain(options)).toThrow(DefinitionError));

test("has parts", () => {
  expect(read("WWW.Bücher.local.:80")).toMatchObject({
    name: "www.xn--bcher-kva.local",
    unicode: "www.bücher.local",
    labels: ["www", "xn--bcher-kva", "local"],
    port: 80,
    isLocal: true,
    isIpv4: false,
    isFullyQualified: true,
  });
  expect(read("8.8.8.8")).toMatchObject({ port: undefined, isLocal: false, isIpv4: true, isFullyQualified: false });
});

test.each([
  ["a.net:80", "a.net.:80"],
  ["a.net.", "a.net."],
  ["1.2.3.4", "1.2.3.4"],
])("%s is fully qualified as %s", (text, full) => expect(read(text).toFullyQualified()).toStrictEqual(read(full)));

test("isWithin compares whole labels", () => {
  const names = ["b.net", "a.b.net.:1", "ab.net", "net"];
  expect(names.map((name) => read(name).isWithin(read("B.net.:2")))).toEqual([true, true, false, false]);
  expect(() => read("a.b.net").isWithin("b.net")).toThrow(TypeError);
});

test.each([
  ["8.8.8.8", "ipv4_disallowed"],
  ["localhost", "local_disallowed"],
  ["a.net:80", "port_disallowed"],
  ["intranet", "at_least_two_labels_required"],
  ["a.net.", "trailing_dot_disallowed"],
])("publicDomain rejects %s", (input, code) => void expectIssue(publicDomain(), input, code));

test("a preset gives way to an option, but not to an undefined one", () => {
  expectValue(publicDomain({ port: Allow }), "a.net:80");
  expectIssue(publicDomain({ local: undefined }), "a.local", "local_disallowed");
  expect(publicDomain().definition).toMatchObject({ kind: "domain", options: { local: Disallow, idn: Allow } });
});

holdsLaws("domain", domain(), domains);
rejectsPadding("domain", domain(), domains);
