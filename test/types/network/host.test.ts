import { expect, test } from "vitest";
import { Allow, Disallow, host, ip, Must, publicHost } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { holdsLaws, rejectsPadding } from "../../support/laws.js";
import { hosts } from "./inputs.js";

test.each([
  ["Ü.net:1", { text: "xn--tda.net:1", kind: "domain", name: "xn--tda.net", unicode: "ü.net", port: 1 }],
  ["beef:80", { text: "beef:80", kind: "domain", name: "beef", port: 80, isLocal: false }],
  ["10.0.0.1:0", { text: "10.0.0.1:0", kind: "ipv4", name: "10.0.0.1", port: 0, isLocal: true }],
  ["2606:0::A:80", { text: "[2606::a:80]", kind: "ipv6", name: "2606::a:80", port: undefined, isLocal: false }],
  ["[::ffff:7f00:1]:80", { text: "[::ffff:127.0.0.1]:80", kind: "ipv6", port: 80, isLocal: true }],
])("reads %j", (input, parts) => expect(expectValue(host(), input)).toMatchObject(parts));

test.each([
  [":80", "empty"],
  ["https://example.net:1/", "character"],
  ["example.net.", "final_dot"],
  ["example.net。:80", "final_dot"],
  ["1.2.3.400", "ipv4"],
  ["[1.2.3.4]", "ipv6"],
  ["[::1]80", "ipv6"],
  ["::1]:80", "ipv6"],
  ["[[::1]]", "ipv6"],
  ["fe80::1%eth0", "ipv6"],
  ["[::1]:", "port"],
])("rejects %j for %s", (input, reason) => void expectIssue(host(), input, "invalid_host", { reason }));

test.each([
  [{ ip: Must }, "a.net", "ip_required"],
  [{ ip: Disallow, local: Disallow }, "::1", "ip_disallowed"],
  [{ local: Disallow, port: Must }, "::1", "local_disallowed"],
  [{ port: Must }, "a.net", "port_required"],
  [{ atLeastTwoLabels: Disallow }, "::1", "at_least_two_labels_disallowed"],
  [{ idn: Must }, "a.net", "idn_required"],
  [{}, "a_b.net", "underscore_disallowed"],
])("under %j rejects %j", (options, input, code) => void expectIssue(host(options), input, code));

test("publicHost takes only what others can reach", () => {
  expectValue(publicHost(), "8.8.8.8:53");
  expectValue(publicHost({ underscore: Allow }), "a_b.net");
  expectIssue(publicHost(), "localhost", "local_disallowed");
  expectIssue(publicHost(), "intranet", "at_least_two_labels_required");
});

test("reads another model by its text", () => void expectValue(host(), ip().parseOrThrow("::1"), "[::1]"));

test.each([
  [{ name: "A.net" }, "a.net"],
  [{ name: "::1", port: 0 }, "[::1]:0"],
  [{ name: "[::1]", port: 80 }, "[::1]:80"],
  [{ name: "a.net:80" }, "invalid_host"],
  [{ name: "[::1]:80" }, "invalid_host"],
  [{ name: "a.net", port: 1.5 }, "invalid_host"],
  [{ name: "a.net", port: -1 }, "invalid_host"],
  [{ name: undefined }, "wrong_type"],
])("fromParts(%j) gives %s", (parts, expected) => {
  const result = host().fromParts(parts);
  expect(result.value?.text ?? result.error.code).toBe(expected);
});

holdsLaws("host", host(), hosts);
rejectsPadding("host", host(), hosts);
