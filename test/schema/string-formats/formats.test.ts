import { describe, expect, test } from "vitest";
import { STRING_FORMATS } from "../../../src/schema/string-formats/index.js";

// For each format, text that it takes and text that it rejects.
const SAMPLES = {
  date: [
    ["2032-02-29", "0000-01-01"],
    ["2031-02-29", "2031-4-05", "2031-13-01", "2031-04-05T"],
  ],
  time: [
    ["09:30:00Z", "09:30:00.25z", "00:59:60+01:00"],
    ["09:30:00", "09:30Z", "09:59:60Z", "24:00:00Z"],
  ],
  "date-time": [
    ["2031-04-05T06:07:08Z", "2031-04-05t06:07:08-03:30"],
    ["2031-04-05 06:07:08Z", "2031-04-31T06:07:08Z"],
  ],
  duration: [
    ["P3W", "P2Y7M", "PT45M", "P9DT4H"],
    ["P", "PT", "P3WT1H", "P2Y9D", "PT1.5S", "PT1HT1M", "90s"],
  ],
  email: [
    ["ana@example.com", '"a @b"@example', "a@[192.0.2.1]", "a@[IPv6:::1]", "a@xn--ls8h.la", `${"a".repeat(64)}@b`],
    ["@a", "a", "a..b@c", "é@a.com", "a(b)@c.com", "a@[::1]", "a@[IPv6:1]", "a@b_c", `${"a".repeat(65)}@b`],
  ],
  "idn-email": [
    ["jürgen@bücher.de", `${"é".repeat(32)}@b`],
    [`${"é".repeat(33)}@b`, "\ud800@b", "a@☃.net"],
  ],
  hostname: [
    ["db", "DB.Example.com", "r3---sn.net", "xn--bcher-kva.de", "192.0.2.1", "a".repeat(63)],
    ["", "db.", "a_b", "-a", "bücher.de", "xn--ls8h.la", "xn--a", "a".repeat(64), `${"a.".repeat(127)}a`],
  ],
  "idn-hostname": [
    ["bücher.de", "例え。テスト", "col·legi.cat", "ア・イ", "db"],
    ["☃.net", "a·b", "a・b", "ab--ü", "ü-", "a\u20d0", "\u1100", "aא", "ü".repeat(2000)],
  ],
  ipv4: [["192.0.2.1"], ["192.0.2.01", "192.0.2.1:80"]],
  ipv6: [
    ["::1", "::ffff:192.0.2.1"],
    ["[::1]", "fe80::1%eth0"],
  ],
  uri: [
    ["a:", "https://u:p@example.com:80/a%20b?c/?#d?", "http://[::1]", "http://[v7.a]", "file:///a"],
    ["/a", "1a:b", "a:b c", "a:%2", "a:é", "a://b:c", "a://[1]", "a://b@c@d", "a:#b#c", "a:?{"],
  ],
  "uri-reference": [
    ["", "../a?b#c", "//host", "./a:b"],
    [":a", "a\\b", "//a]"],
  ],
  iri: [["https://bücher.de/ü?\ue000#😀"], ["ü", "a:\ue000", "a:\ud800", "a:\uffff"]],
  "iri-reference": [["ü/ö"], ["ü ö"]],
  "uri-template": [
    ["", "/users/{id}{?page,per.page:3,tags*}"],
    ["{", "{}", "{a.}", "{..a}", "{a:0}", "a b", "%x", "{a{b}}"],
  ],
  "json-pointer": [
    ["", "/", "/a~0~1"],
    ["a", "/~", "/~2"],
  ],
  "relative-json-pointer": [
    ["0", "12/a", "3#", "2+10", "1-3/a", "4-1#"],
    ["", "/a", "01", "1#/a", "2-", "2+03", "2+1+1", "+2"],
  ],
  regex: [["^\\p{L}+$"], ["(", "\\q"]],
  uuid: [["3F2B8C1E-7a4d-0e9b-0c55-0d6e1f2a3b4c"], ["3f2b8c1e7a4d4e9b9c550d6e1f2a3b4c"]],
};

test("every format has samples", () => {
  expect(Object.keys(SAMPLES).sort()).toEqual([...STRING_FORMATS.keys()].sort());
});

describe.each(Object.entries(SAMPLES))("%s", (name, [valid, invalid]) => {
  const holds = STRING_FORMATS.get(name);
  test.each(valid)("takes %j", (text) => expect(holds(text)).toBe(true));
  test.each(invalid)("rejects %j", (text) => expect(holds(text)).toBe(false));
});

test("megabytes of text overflow no stack", () => {
  const long = "é1".repeat(2 ** 20);
  expect(STRING_FORMATS.get("iri")(`a://${long}/${long}`)).toBe(true);
  expect(STRING_FORMATS.get("uri-template")(long)).toBe(true);
});

test("a regex has at most 65,536 characters, and its properties are validated apart from their places", () => {
  const isRegex = STRING_FORMATS.get("regex");
  expect(["a".repeat(65_536), "\\p{L}".repeat(13_000), "[\\P{sc=Han}-]"].filter(isRegex)).toHaveLength(3);
  expect(["a".repeat(65_537), "\\p{Nope}", "[\\p{L}-z]", "\\\\p{L}", "(?<\\p{L}>)"].filter(isRegex)).toEqual([]);
});
