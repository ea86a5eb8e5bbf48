import { describe, expect, test } from "vitest";
import * as p from "../../src/index.js";
import { ar, es, zh } from "../../src/locales.js";
import { phone } from "../../src/phone.js";
import { primitiveFactories } from "../../src/schema/catalogue/factories.js";
import { CATALOGUE } from "../../src/schema/catalogue/index.js";
import { expectIssue } from "../support/expect.js";

const { Allow } = p;
const ID = "01890a5d-ac96-774b-bcce-b302099a8057";

// By family: a type, the input of someone who pasted the wrong thing, its hint, and words of the message.
const SLIPS = {
  "names and addresses": [
    [p.domain(), "https://example.com", "url_given", "scheme"],
    [p.publicHost(), "postgres://db.example.com:5432", "url_given", "scheme"],
    [p.domain(), "ana@example.com", "email_given", "@"],
    [p.domain(), "example.com/about", "path_given", "path"],
    [p.domain(), "example,com", "comma_for_dot", "comma"],
    [p.domain(), "*.example.com", "wildcard", "option wildcard"],
    [p.domain({ wildcard: Allow }), "a.*.example.com", "misplaced_wildcard", "first label"],
    [p.domain(), "2001:db8::1", "ipv6_given", "IPv6"],
    [p.host(), "a.example.com:9092,b.example.com:9092", "several_hosts", "list"],
    [p.host(), "a.example.com\tb.example.com", "several_hosts", "list"],
    [p.host(), "192.0.2.0/24", "network_given", "cidr"],
    [p.host(), "example.com\n", "surrounding_space", "space"],
    [p.ip(), "example.com", "name_given", "not a name"],
    [p.ip(), "192.0.2.1/32", "network_given", "cidr"],
    [p.ip(), "192.0.2.1-192.0.2.9", "address_range", "range"],
    [p.ipv4(), "::1", "ipv6_given", "IPv6"],
    [p.ipv6(), "192.0.2.1", "ipv4_given", "IPv4"],
    [p.cidr(), "192.0.2.0/255.255.255.0", "netmask", "netmask"],
    [p.cidr(), "192.0.2.*", "address_range", "192.0.2.0/24"],
    [p.cidr(), "10.0.0.0/8, 192.0.2.0/24", "several_hosts", "list"],
  ],
  "email addresses": [
    [p.publicEmail(), " ana@example.com", "surrounding_space", "space"],
    [p.publicEmail(), "\u202aana@example.com\u202c ", "surrounding_space", "invisible"],
    [p.publicEmail(), '"ana@example.com"', "surrounding_quotes", "quotes"],
    [p.publicEmail(), "Ana <ana@example.com>", "display_name", "displayName"],
    [p.publicEmail(), '"Silva, Ana" <ana@example.com>', "display_name", "displayName"],
    [p.publicEmail(), "<ana@example.com>", "display_name", "angle brackets"],
    [p.publicEmail(), "mailto:ana@example.com", "mailto_prefix", "mailto:"],
    [p.publicEmail(), "ana@example.com;bo@example.com", "several_emails", "list"],
    [p.publicEmail(), "ana@example.com bo@example.com", "several_emails", "list"],
    [p.publicEmail(), "ana@example.com , Bo <bo@example.com>", "several_emails", "list"],
    [p.email({ displayName: Allow }), "Ana <ana@example.com> Bo <bo@example.com>", "several_emails", "list"],
    [p.publicEmail(), "a@b.com <a@b.com>", "display_name", "displayName"],
    [p.email({ displayName: Allow }), "a@b.com <a@b.com>", "unquoted_name", "quotes"],
    [p.email({ displayName: Allow }), "a@b.com via List <list@b.com>", "unquoted_name", "quotes"],
    [p.publicEmail(), "ana @example.com", "email_space", "space"],
    [p.publicEmail(), "ana@example,com", "email_comma", "comma"],
    [p.email({ displayName: Allow }), "Silva, Ana <ana@example.com>", "unquoted_name", "quotes"],
  ],
  URLs: [
    [p.url(), "postgres://app:pa#ss@db.example.com/main", "unescaped_password", "%23"],
    [p.httpUrl(), "https://app:pa/ss@example.com", "unescaped_password", "%2F"],
    [p.url(), "git@example.com:team/app.git", "scp_address", "ssh://"],
    [p.url(), "<https://example.com>", "angle_brackets", "<"],
    [p.httpUrl(), "https//example.com", "missing_colon", "colon"],
    [p.httpUrl(), "https://example.com/my file.pdf", "unescaped_space", "%20"],
    [p.httpUrl(), "www.example.com/a", "default_scheme", "defaultScheme"],
    [p.httpUrl(), "localhost:3000", "default_scheme", "defaultScheme"],
    [p.connectionUrl(), "postgres://app:pa#ss@db/main", "unescaped_password", "%23"],
    [p.connectionUrl(), "postgres://app:12/34@db/main", "unescaped_password", "%2F"],
    [p.connectionUrl(), "jdbc:postgresql://db/main", "jdbc_prefix", "jdbc:"],
    [p.connectionUrl(), "host=db dbname=main", "key_value_pairs", "key=value"],
    [p.connectionUrl(), `postgres://$\{DB_HOST}/main`, "unfilled_variable", "variable"],
    [p.connectionUrl(), "postgres://%2Fvar%2Frun/main", "socket_as_host", "socket"],
    [p.connectionUrl(), '"redis://cache"', "surrounding_quotes", "quotes"],
  ],
  identifiers: [
    [p.uuid(), `{${ID}}`, "wrapped", "option wrapped"],
    [p.uuid(), `URN:UUID:${ID}`, "wrapped", "option wrapped"],
    [p.uuid(), `“${ID}”`, "surrounding_quotes", "quotes"],
    [p.macAddress(), "08 00 27 b2 46 c3", "other_separator", "separatorChar"],
    [p.macAddress(), "08–00–27–b2–46–c3", "typographic_dash", "hyphens"],
    [p.macAddress(), "08:00:27:ff:fe:b2:46:c3", "other_width", "bits"],
    [p.macAddress(), "8:0:27:b2:46:c3", "short_groups", "two"],
    [p.ulid(), ID, "uuid_given", "UUID"],
    [p.ulid(), "user_01h455vb4pex5vsknk084sn02q", "prefixed_id", "prefix"],
    [p.typeId({ prefix: "user" }), ID, "uuid_given", "UUID"],
    [p.typeId({ prefix: "user" }), "user-01h455vb4pex5vsknk084sn02q", "prefix_separator", "underscore"],
    [p.creditCard(), "**** **** **** 4242", "masked_digits", "whole"],
    [p.creditCard(), "4.24242E+15", "rounded_number", "spreadsheet"],
  ],
  "phone numbers": [
    [phone(), "tel:+442079460123", "tel_prefix", "tel:"],
    [phone(), "+1 800 FLOWERS", "keypad_letters", "letters"],
    [phone(), "+442079460123, +442079460124", "several_numbers", "list"],
    [phone(), "0044 20 7946 0123", "exit_code", "00"],
    [phone(), "020 7946 0123", "national_number", "defaultCountry"],
    [phone(), "4.42079E+11", "rounded_number", "spreadsheet"],
  ],
  encodings: [
    [p.base64(), "data:image/png;base64,AQID", "data_url", "data:"],
    [p.base64(), `data:image/png;base64,${"AQID".repeat(1000)}`, "data_url", "data:"],
    [p.base64(), "-----BEGIN KEY-----\nAQID\n-----END KEY-----", "pem_lines", "PEM"],
    [p.base64(), `${"AQID".repeat(19)}\n`.repeat(50), "line_breaks", "lineBreaks"],
    [p.base64(), "AQ%3D%3D", "percent_escapes", "decode"],
    [p.base64(), "-_8", "base64_url_given", "base64Url"],
    [p.base64(), "AQ D", "plus_as_space", "+"],
    [p.base64Url(), "+/8=", "base64_given", "base64 takes"],
    [p.base64Url(), "eyJhbGciOiJub25lIn0.e30.", "dotted_token", "JWT"],
    [p.base32(), "MZXW 6YTB", "grouped_digits", "spaces"],
    [p.hex(), "0xff", "hex_prefix", "0x"],
    [p.hex(), "de:ad:be:ef", "grouped_digits", "colons"],
  ],
};

describe.each(Object.entries(SLIPS))("%s", (_, rows) => {
  test.each(rows.map(([type, input, hint, words]) => ({ type, input, hint, words })))("$hint in $input", (row) => {
    const { type, input, hint, words } = row;
    const issue = expectIssue(type, input, type.parse(input).error?.code, { hint });
    expect(issue.message).toContain(words);
    for (const locale of [ar, es, zh]) expect(p.localize([issue], locale)[0].message).not.toBe(issue.message);
  });
});

test.each([
  [p.email(), "not an address, really"],
  [p.publicEmail(), "ana@localhost"],
  [p.domain(), "example..com"],
  [p.ipv4(), "192.0.2.256"],
  [p.url(), "https://example.com:99999/@ana"],
  [p.httpUrl({ defaultScheme: "https" }), "example.com:99999"],
  [p.httpFtpUrl(), "example.com"],
  [p.uuid({ wrapped: Allow }), "{1234}"],
  [p.uuid(), " 1234 "],
  [p.base64({ lineBreaks: Allow }), "AQ\nI*"],
  [phone({ countries: ["US"] }), "020 7946 0123"],
])("row %# is no such slip, and has no hint", (type, input) => {
  expect(type.parse(input).error.params).not.toHaveProperty("hint");
});

test("a hint keeps the code and the reason", () => {
  expectIssue(p.domain(), "https://example.com", "invalid_domain", { reason: "port" });
  expectIssue(p.uuid(), `{${ID}}`, "invalid_uuid", { reason: "character" });
  expectIssue(p.email(), "Ana <ana@example.com>", "invalid_email", { reason: "local_character" });
  expectIssue(p.httpUrl(), "localhost:3000", "wrong_scheme", { expected: ["http", "https"] });
});

// Text outside Latin-1 is where a pattern keeps a place on the stack for each character.
const RUN = 5_000_000;
const LONG = [`中${"a".repeat(RUN)} `, `"${"1 ".repeat(RUN / 2)}中"`, `${"\u200b".repeat(RUN)}\0`];

test.each(Object.entries(CATALOGUE))("no hint of %s overflows the stack on megabytes", (name, { required }) => {
  const type = primitiveFactories()[name](required);
  expect(LONG.map((text) => type.parse(text).ok)).toEqual(LONG.map(type.accepts));
});
