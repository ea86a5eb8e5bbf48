import { expect, test } from "vitest";
import { Disallow, email, host, Must, publicEmail } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, rejectsPadding } from "../../support/laws.js";
import { emails } from "./inputs.js";

const name189 = `${"b".repeat(63)}.`.repeat(2) + "c".repeat(61);

test.each([
  ["O'Neil+x@Mail.Example.NET", { text: "O'Neil+x@mail.example.net", localPart: "O'Neil+x", needsQuotes: false }],
  ["用户@例子.中国", { text: "用户@xn--fsqu00a.xn--fiqs8s", host: { unicode: "例子.中国" } }],
  ['"x\\y"@a.net', { address: '"x\\y"@a.net', localPart: "xy", needsQuotes: false }],
  ['"x@(\\\\"@a.net', { localPart: "x@(\\", needsQuotes: true, host: { text: "a.net" } }],
  ['""@a.net', { localPart: "", needsQuotes: true }],
  ["x@[10.0.0.1]", { host: { text: "10.0.0.1", kind: "ipv4", isLocal: true } }],
  ["x@[ipv6:0::A]", { text: "x@[IPv6:::a]", host: { text: "[::a]", kind: "ipv6" } }],
  ["x(@)@A.net(Ü \\))", { text: "x(@)@a.net(Ü \\))", address: "x@a.net", comments: { afterDomain: "Ü \\)" } }],
  ["()x@(y)a.net", { comments: { beforeLocalPart: "", afterLocalPart: undefined, beforeDomain: "y" } }],
  [`(not counted)${"a".repeat(64)}@${name189}`, { host: { name: name189 } }],
  [`${"😀".repeat(16)}@a.net`, { needsQuotes: false }],
])("reads %j", (input, parts) => expect(expectValue(email(), input)).toMatchObject(parts));

test.each([
  ["", "missing_at"],
  ['"x@a.net"', "missing_at"],
  ["x\t@a.net", "invisible"],
  ["x\u00a0y@a.net", "invisible"],
  ["x@a\u00ad.net", "invisible"],
  ["x@a.net(\u2028)", "invisible"],
  ["(x@a.net", "comment"],
  ["((y))x@a.net", "comment"],
  ["x(y)z@a.net", "comment"],
  ["x@a(y).net", "comment"],
  ["x@a.net(y)(z)", "comment"],
  ["x@a.net(y\\)", "comment"],
  ['"x@a.net', "quotes"],
  ['"x"y@a.net', "quotes"],
  ['"\\é"@a.net', "quotes"],
  ["@a.net", "local_empty"],
  ["(y)@a.net", "local_empty"],
  ["x y@a.net", "local_character"],
  ["x,y@a.net", "local_character"],
  ["x.@a.net", "local_dot"],
  ["x..y@a.net", "local_dot"],
  [`${"a".repeat(65)}@a.net`, "local_length"],
  [`"${"a".repeat(63)}"@a.net`, "local_length"],
  [`${"😀".repeat(16)}a@a.net`, "local_length"],
  [`${"a".repeat(64)}@${name189}c`, "length"],
  [`${"a".repeat(64)}@${"ü.".repeat(24)}de`, "length"],
  ["x@", "empty"],
  ["x@y@a.net", "character"],
  ["x@a_b.net", "character"],
  ["x@a.net:25", "character"],
  ["x@a.net.", "final_dot"],
  ["x@1.2.3.4", "bare_ip"],
  ["x@::1", "bare_ip"],
  ["x@[::1]", "bare_ip"],
  ["x@[1.2.3.04]", "ipv4"],
  ["x@[IPv6:1.2.3.4]", "ipv6"],
])("rejects %j for %s", (input, reason) => void expectIssue(email(), input, "invalid_email", { reason }));

test("a message names the part at fault", () => {
  expect(email().parse("x@a..net").error.message).toBe("the part after the @ has two dots in a row");
});

test.each([
  ["comment", "comment", "x@()a.net", '"(y)"@a.net'],
  ["quoted", "quoted", '"x"@a.net', 'x("y")@a.net'],
  ["nonAscii", "non_ascii", '"é"@a.net', "x(é)@ü.net"],
  ["ip", "ip", "x@[IPv6:::1]", "x@a.net"],
  ["local", "local", "x@a.LOCAL", "x@a.net"],
  ["atLeastTwoLabels", "at_least_two_labels", "x@a.net", "x.y@net"],
  ["idn", "idn", "x@ü.net", "é@a.net"],
])("%s tells its feature from its absence", (option, code, having, lacking) => {
  expectValue(email({ [option]: Must }), having);
  expectValue(email({ [option]: Disallow }), lacking);
  expectIssue(email({ [option]: Must }), lacking, `${code}_required`);
  expectIssue(email({ [option]: Disallow }), having, `${code}_disallowed`);
});

test.each([
  ['(y)"x"@localhost', "comment_disallowed"],
  ['"x"@localhost', "quoted_disallowed"],
  ["x@[10.0.0.1]", "ip_disallowed"],
  ["x@localhost", "local_disallowed"],
  ["x@net", "at_least_two_labels_required"],
])("publicEmail rejects %s", (input, code) => void expectIssue(publicEmail(), input, code));

test.each([
  ["x\\y", "A.net", '"x\\\\y"@a.net'],
  ["x(y)", "a.net", '"x(y)"@a.net'],
  ["x", "1.2.3.4", "x@[1.2.3.4]"],
  ["x", host().parseOrThrow("::1"), "x@[IPv6:::1]"],
  ["", "a.net", "invalid_email"],
  ["x", "a.net(y)", "invalid_email"],
  ["x", host().parseOrThrow("a.net:25"), "invalid_email"],
  [7, "a.net", "wrong_type"],
])("fromParts joins %j and %j", (localPart, name, expected) => {
  const result = email().fromParts({ localPart, host: name });
  expect(result.value?.text ?? result.error.code).toBe(expected);
});

test("fromParts takes back the parts of any address", () => {
  check(
    emails.map(email().parseOrThrow).filter(({ localPart }) => localPart !== ""),
    ({ localPart, host }) => {
      const { value } = email().fromParts({ localPart, host });
      expect([value.localPart, value.host]).toStrictEqual([localPart, host]);
    },
  );
});

test("a comment of megabytes overflows nothing", () => {
  expect(email().accepts(`(${"\\a".repeat(2e6)})x@a.net`)).toBe(true);
});

holdsLaws("email", email(), emails);
rejectsPadding("email", email(), emails);
