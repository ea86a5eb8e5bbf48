// Each short path is compared with the full read, which a respelling of the same input is sure to take.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Allow, Disallow, domain, email, host, httpUrl, ip, url } from "../../../src/index.js";
import { readAnyHost, readEndpoint, writeEndpoint } from "../../../src/types/network/endpoint.js";
import { hostCheck } from "../../../src/types/network/host-policies.js";
import { plainHost } from "../../../src/types/network/plain-host.js";
import { check, nearly } from "../../support/laws.js";
import { emails, hosts, httpUrls, ipv6s, underPolicies } from "./inputs.js";

const HOST_POLICIES = ["local", "atLeastTwoLabels"];
const near = (texts) => fc.oneof(texts, nearly(texts));
const outcome = (result) => result.value?.text ?? result.error.code;

function agrees(types, texts, expected) {
  const property = ([type, text]) => {
    expect(outcome(type.parse(text))).toBe(expected(type, text));
    expect(type.accepts(text)).toBe(type.parse(text).ok);
  };
  check(fc.tuple(types, texts), property, 3000);
}

test("a plain host is one that the full read takes, in the same spelling", () => {
  const policies = [...HOST_POLICIES, "port", "idn", "underscore"];
  const types = fc.oneof(
    underPolicies(domain, ...policies, "ipv4", "trailingDot"),
    underPolicies(host, ...policies, "ip"),
  );
  const property = ([{ definition }, text]) => {
    const plain = plainHost(definition.options)(text);
    fc.pre(plain !== undefined);
    const endpoint = readEndpoint(text, readAnyHost);
    expect(hostCheck("host", definition.options)(endpoint) ?? writeEndpoint(endpoint)).toBe(plain);
  };
  check(fc.tuple(types, near(hosts)), property, 500);
});

test("an email address reads as it does after a comment", () => {
  const types = underPolicies(email, ...HOST_POLICIES, "quoted", "nonAscii", "ip", "idn");
  const texts = near(emails).filter((text) => !text.startsWith("("));
  agrees(types, texts, (type, text) => outcome(type.parse(`()${text}`)).replace(/^\(\)/, ""));
});

test("a slip in an email address is one that the full read rejects, for the same reason", () => {
  const pieces = fc.constantFrom("a", "B", "a@b", ".com", "1", "@", ".", "-", " ", ",", "é", '"', "(c)", "[", "\n");
  const texts = fc.array(pieces, { maxLength: 6 }).map((parts) => `a${parts.join("")}`);
  const type = email();
  const property = (text) => {
    const full = type.parse(`()${text}`);
    // The comment in front may change the hint, which is a guess from the whole text.
    const causeOf = ({ error }) => [error?.code, error?.params.reason];
    expect([type.accepts(text), causeOf(type.parse(text))]).toEqual([full.ok, causeOf(full)]);
  };
  check(texts, property, 5000);
});

test("an IPv6 address reads as it does in brackets", () => {
  const texts = near(ipv6s).filter((text) => !/[[\]]/.test(text) && /:.*:/.test(text));
  agrees(underPolicies(ip, "local", "port", "zone"), texts, (type, text) => outcome(type.parse(`[${text}]`)));
});

test("no start of an address hides a local one", () => {
  const starts = Array.from({ length: 256 }, (_, first) => first);
  const texts = starts.flatMap((first) => [0, 16, 18, 64, 168, 254].map((second) => `${first}.${second}.113.1`));
  texts.push("2001::1", "2002::1", "2003::1", "200::1", "3fff::1", "fe80::1");
  const reachable = texts.filter((text) => !ip({ local: Allow }).parseOrThrow(text).isLocal);
  expect(texts.filter(ip({ local: Disallow }).accepts)).toEqual(reachable);
});

test("a URL reads as it does with empty credentials", () => {
  const types = fc.oneof(
    underPolicies(httpUrl, ...HOST_POLICIES, "https", "credentials", "ip"),
    underPolicies(url, "credentials"),
  );
  const texts = near(httpUrls).filter((text) => /^https?:\/\/\w[^@/?#]*([/?#]|$)/i.test(text));
  agrees(types, texts, (type, text) => outcome(type.parse(text.replace("://", "://@"))));
});
