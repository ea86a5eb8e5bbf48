import { isIPv4, isIPv6 } from "node:net";
import fc from "fast-check";
import ipaddr from "ipaddr.js";
import { expect, test } from "vitest";
import { Allow, Disallow, ip, ipv4, ipv6, Must } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, nearly, rejectsPadding } from "../../support/laws.js";
import { ipv4sWithPorts, ipv6s, ipv6sWithPorts } from "./inputs.js";

const Zoned = ip({ zone: Allow });

test.each([
  ["0.0.0.0:0", { text: "0.0.0.0:0", address: "0.0.0.0", version: 4, port: 0, authority: "0.0.0.0:0", isLocal: true }],
  ["[::]", { text: "::", address: "::", version: 6, port: undefined, zone: undefined, authority: "[::]" }],
  ["[0:0::A]:80", { text: "[::a]:80", address: "::a", port: 80, authority: "[::a]:80" }],
  ["FE80::1%Eth0.1", { text: "fe80::1%Eth0.1", address: "fe80::1", zone: "Eth0.1", authority: "[fe80::1%Eth0.1]" }],
  ["[fe80::1%2]:80", { text: "[fe80::1%2]:80", zone: "2", port: 80 }],
  ["0:0:0:0:0:FFFF:102:304", { text: "::ffff:1.2.3.4", version: 6 }],
  ["::ffff:0:0", { text: "::ffff:0.0.0.0" }],
  ["::1.2.3.4", { text: "::102:304" }],
  ["1:0:0:2:0:0:0:3", { text: "1:0:0:2::3" }],
  ["1:2:3:4:5:6::8", { text: "1:2:3:4:5:6:0:8" }],
  ["ffff:ffff:ffff:ffff:ffff:ffff:255.255.255.255", { version: 6 }],
])("reads %j", (input, parts) => expect(expectValue(Zoned, input)).toMatchObject(parts));

test.each([
  [ip(), "", "invalid_ip", "address"],
  [ip(), "example.net:80", "invalid_ip", "address"],
  [ip(), "1.2.3.4%eth0", "invalid_ip", "address"],
  [ip(), "1.2.3", "invalid_ip", "ipv4"],
  [ip(), "[1.2.3.4]", "invalid_ip", "ipv6"],
  [ip(), "::g%eth0", "invalid_ip", "ipv6"],
  [ip(), "::1%a b", "invalid_ip", "zone"],
  [ip(), "1.2.3.4:65536", "invalid_ip", "port"],
  [ipv4(), "1.2.3.00", "invalid_ipv4", "ipv4"],
  [ipv4(), "1.2.3.4:", "invalid_ipv4", "port"],
  [ipv6(), ":::", "invalid_ipv6", "ipv6"],
  [ipv6(), "1.2.3.4::", "invalid_ipv6", "ipv6"],
  [ipv6(), "::1%", "invalid_ipv6", "zone"],
  [ipv6(), "[::1]:x", "invalid_ipv6", "port"],
])("rejection %#", (type, input, code, reason) => void expectIssue(type, input, code, { reason }));

test.each([
  [{ local: Must }, "8.8.8.8", "local_required"],
  [{ local: Disallow, port: Must }, "::1", "local_disallowed"],
  [{ port: Must }, "2606::1", "port_required"],
  [{ port: Disallow }, "[::1%a]:1", "port_disallowed"],
  [{ zone: Must }, "8.8.8.8", "zone_required"],
  [{}, "::1%a", "zone_disallowed"],
])("under %j rejects %j", (options, input, code) => void expectIssue(ip(options), input, code));

test("IPv4 syntax agrees with node:net", () => {
  const texts = fc.oneof(fc.ipV4(), fc.ipV4Extended(), nearly(fc.ipV4()));
  check(texts, (text) => expect(ipv4({ port: Disallow }).accepts(text)).toBe(isIPv4(text)), 2000);
});

test("IPv6 syntax agrees with node:net", () => {
  const { accepts, parse } = ipv6();
  const texts = fc.oneof(ipv6s, nearly(ipv6s)).filter((text) => !/[%[]/.test(text));
  check(texts, (text) => expect([accepts(text), parse(text).ok]).toEqual([isIPv6(text), isIPv6(text)]), 5000);
});

test("IPv6 text agrees with URL, and bytes with ipaddr.js", () => {
  const { parseOrThrow } = ipv6();
  const agrees = (text) => {
    const value = parseOrThrow(text);
    const hex = new URL(`http://[${text}]`).hostname.slice(1, -1);
    const reference = ipaddr.IPv6.parse(hex);
    expect(value.text).toBe(reference.isIPv4MappedAddress() ? `::ffff:${reference.toIPv4Address()}` : hex);
    expect([...value.toBytes()]).toEqual(reference.toByteArray());
    expect(value.toBigInt()).toBe(BigInt(`0x${Buffer.from(value.toBytes()).toString("hex")}`));
  };
  check(ipv6s, agrees, 5000);
});

holdsLaws("ip", ip(), fc.oneof(ipv4sWithPorts, ipv6s, ipv6sWithPorts));
holdsLaws("ipv4", ipv4(), ipv4sWithPorts);
holdsLaws(
  "ipv6",
  ipv6({ zone: Allow }),
  fc.oneof(
    ipv6sWithPorts,
    ipv6s.map((address) => `${address}%en0`),
  ),
);
rejectsPadding("ip", ip(), fc.oneof(ipv4sWithPorts, ipv6s));
