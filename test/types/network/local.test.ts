import ipaddr from "ipaddr.js";
import { expect, test } from "vitest";
import { cidr, Disallow, ip } from "../../../src/index.js";

const Public = ip({ local: Disallow });

/** The address `step` places from this one. */
function beside(address, step) {
  const digits = (address.toBigInt() + step).toString(16).padStart(address.version === 4 ? 8 : 32, "0");
  return ipaddr.fromByteArray([...Buffer.from(digits, "hex")]).toString();
}

function verdicts(block) {
  const { first, last } = cidr().parseOrThrow(block);
  return [beside(first, -1n), first.text, last.text, beside(last, 1n)].map(Public.accepts);
}

test.each([
  "10.0.0.0/8",
  "100.64.0.0/10",
  "127.0.0.0/8",
  "169.254.0.0/16",
  "172.16.0.0/12",
  "192.0.0.0/24",
  "192.0.2.0/24",
  "192.88.99.2/32",
  "192.168.0.0/16",
  "198.18.0.0/15",
  "198.51.100.0/24",
  "203.0.113.0/24",
  "2001::/23",
  "2001:db8::/32",
  "3fff::/20",
  "::ffff:10.0.0.0/104",
  "64:ff9b::ac10:0/108",
  "2002:c0a8::/32",
])("%s is local, and its neighbours are not", (block) => expect(verdicts(block)).toEqual([true, false, false, true]));

test.each(["2001:3::/32", "2001:4:112::/48", "2001:20::/27"])("%s is reachable, and its neighbours are not", (block) =>
  expect(verdicts(block)).toEqual([false, true, true, false]),
);

test.each([
  ["0.255.255.255", "1.0.0.0"],
  ["224.0.0.0", "223.255.255.255"],
  ["255.255.255.255", "192.31.196.0"],
  ["192.0.0.8", "192.0.0.9"],
  ["192.0.0.11", "192.0.0.10"],
  ["2001:1::", "2001:1::1"],
  ["2001:1::4", "2001:1::3"],
  ["1fff:ffff::", "2000::"],
  ["4000::", "3fff:ffff::"],
  ["ff0e::1", "2620:4f:8000::"],
  ["::8.8.8.8", "::ffff:8.8.8.8"],
  ["64:ff9b:1::808:808", "64:ff9b::808:808"],
  ["2001:0:808:808::", "2002:808:808::"],
])("%s is local and %s is not", (...addresses) => expect(addresses.map(Public.accepts)).toEqual([false, true]));

test.each([
  ["8.0.0.0/6", "8.0.0.0/7"],
  ["0.0.0.0/0", "1.0.0.0/8"],
  ["192.0.0.10/31", "192.0.0.10/32"],
  ["2001:1::/126", "2001:1::2/127"],
  ["::/0", "2400::/6"],
  ["2000::/3", "2000::/16"],
  ["::ffff:0:0/96", "::ffff:8.0.0.0/104"],
  ["64:ff9b::/64", "64:ff9b::800:0/104"],
  ["2002::/15", "2002:808:808:1::/64"],
  ["2002:800::/22", "2002:800::/23"],
])("%s has a local address and %s has none", (...blocks) => {
  expect(blocks.map((block) => cidr().parseOrThrow(block).isLocal)).toEqual([true, false]);
});
