import fc from "fast-check";
import { expect, test } from "vitest";
import { Allow, cidr, DefinitionError, Disallow, ip, Must } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, rejectsPadding } from "../../support/laws.js";
import { ipv6s } from "./inputs.js";

const Loose = cidr({ hostBits: Allow });
const networks = fc.oneof(fc.tuple(fc.ipV4(), fc.nat(32)), fc.tuple(ipv6s, fc.nat(128))).map((both) => both.join("/"));

test.each([
  ["10.1.2.3/32", "10.1.2.3/32", "10.1.2.3", "10.1.2.3"],
  ["10.1.2.3/23", "10.1.2.3/23", "10.1.2.0", "10.1.3.255"],
  ["2606:0:0::A/127", "2606::a/127", "2606::a", "2606::b"],
  ["::ffff:a00:0/104", "::ffff:10.0.0.0/104", "::ffff:10.0.0.0", "::ffff:10.255.255.255"],
  ["::1.2.3.4/120", "::102:304/120", "::102:300", "::102:3ff"],
])("reads %j", (input, text, ...ends) => {
  const { first, last } = expectValue(Loose, input, text);
  expect([first, last]).toStrictEqual(ends.map(ip().parseOrThrow));
});

test.each([
  ["10.0.0.0", "missing_prefix"],
  ["10.0/8", "ipv4"],
  ["[::]/0", "ipv6"],
  ["fe80::%eth0/10", "ipv6"],
  ["10.0.0.0/", "prefix"],
  ["10.0.0.0/08", "prefix"],
  ["10.0.0.0/33", "prefix"],
  ["10.0.0.0/255.0.0.0", "prefix"],
  ["::/129", "prefix"],
])("rejects %j for %s", (input, reason) => void expectIssue(cidr(), input, "invalid_cidr", { reason }));

test.each([
  [{ version: 6, local: Disallow }, "10.0.0.0/8", "wrong_version"],
  [{ version: 4 }, "::/0", "wrong_version"],
  [{ local: Disallow }, "10.0.0.1/8", "local_disallowed"],
  [{ local: Must }, "8.0.0.0/8", "local_required"],
  [{ version: 4 }, "10.0.0.1/31", "host_bits_disallowed"],
])("under %j rejects %j", (options, input, code) => void expectIssue(cidr(options), input, code));

test("host bits cannot be demanded", () => expect(() => cidr({ hostBits: Must })).toThrow(DefinitionError));

test("contains takes a parsed address of the same version, whatever its port", () => {
  const all = cidr().parseOrThrow("0.0.0.0/0");
  expect(["1.2.3.4:80", "::ffff:1.2.3.4"].map((text) => all.contains(ip().parseOrThrow(text)))).toEqual([true, false]);
  expect(() => all.contains("1.2.3.4")).toThrow(TypeError);
});

test("the ends, the size, contains and host bits agree", () => {
  const addresses = fc.oneof(fc.ipV4(), ipv6s).map(ip().parseOrThrow);
  const agree = ([text, other]) => {
    const network = Loose.parseOrThrow(text);
    const { first, last, size, prefix } = network;
    const isBetween = first.toBigInt() <= other.toBigInt() && other.toBigInt() <= last.toBigInt();
    expect(last.toBigInt() - first.toBigInt() + 1n).toBe(size);
    expect([network.contains(first), network.contains(last)]).toEqual([true, true]);
    expect(network.contains(other)).toBe(other.version === network.version && isBetween);
    expect(cidr().accepts(text)).toBe(network.text === `${first}/${prefix}`);
  };
  check(fc.tuple(networks, addresses), agree, 1000);
});

holdsLaws("cidr", Loose, networks);
rejectsPadding("cidr", Loose, networks);
