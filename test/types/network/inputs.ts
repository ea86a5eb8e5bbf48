import fc from "fast-check";
import { Allow, DefinitionError, Disallow, Must } from "../../../src/index.js";

const label = fc.stringMatching(/^[a-zA-Z0-9]{1,8}(-[a-z0-9]{1,4})?$/);
const ending = fc.constantFrom("com", "ORG", "example", "local", "localhost", "internal", "home.arpa", "arpa");
const optionally = (texts) => fc.oneof(fc.constant(""), texts);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));

/** ASCII names of several labels. */
export const asciiNames = joined(
  fc.array(label, { minLength: 1, maxLength: 3 }).map((labels) => labels.join(".")),
  fc.constant("."),
  ending,
);

/** Valid names of any sort. */
export const names = fc.oneof(
  { weight: 4, arbitrary: asciiNames },
  fc.constantFrom("localhost", "intranet", "Bücher.example", "中文。com", "xn--fa-hia.de", "r3---sn.com", "ｅx.com"),
);

/** Valid ports with their colon, or nothing. */
export const ports = optionally(fc.oneof(fc.nat(65535), fc.constantFrom(0, 21, 80, 443, 8080)).map((n) => `:${n}`));

const group = fc.oneof(fc.constant(0), fc.nat(0xffff), fc.constantFrom(1, 0xffff, 0x2001, 0x2002, 0x2606));

/** IPv6 addresses, rich in zero groups, with and without "::", capitals, leading zeros and a dotted tail. */
export const ipv6s = fc.oneof(
  fc.ipV6(),
  fc.tuple(fc.array(group, { minLength: 8, maxLength: 8 }), fc.nat(8), fc.nat(8)).map(([values, start, count]) => {
    const groups = values.map((value) => value.toString(16));
    if (count === 0 || start === 8) return groups.join(":");
    return `${groups.slice(0, start).join(":")}::${groups.slice(start + count).join(":")}`;
  }),
);

export const domains = fc.oneof(joined(names, optionally(fc.constant(".")), ports), joined(fc.ipV4(), ports));
export const ipv4sWithPorts = joined(fc.ipV4(), ports);
export const ipv6sWithPorts = joined(fc.constant("["), ipv6s, fc.constant("]"), ports);
export const hosts = fc.oneof(joined(names, ports), joined(names, ports), ipv4sWithPorts, ipv6sWithPorts);

const atoms = fc.stringMatching(/^[a-zA-Z0-9'+_-]{1,8}(\.[a-z0-9!#/=?~]{1,8})?$/);
const comment = optionally(fc.constantFrom("()", "(a b)", "(\\))", '(@")'));

export const emails = fc.oneof(
  joined(atoms, fc.constant("@"), names),
  joined(
    comment,
    fc.oneof(atoms, fc.constantFrom('"a b"', '"a\\"@("', '""', "jürgen")),
    comment,
    fc.constant("@"),
    comment,
    fc.oneof(
      names,
      fc.ipV4().map((address) => `[${address}]`),
      ipv6s.map((address) => `[IPv6:${address}]`),
    ),
    comment,
  ),
);

const urlPieces = fc.constantFrom(..."/ / / a B1 . .. %2e %2E %41 % ? # = & @ : ' ~ - | ^ { ` é".split(" "));

export const httpUrls = joined(
  fc.constantFrom("http://", "https://", "https://", "https://ana:pw@", "HTTP://"),
  fc.oneof(
    hosts,
    joined(
      asciiNames.map((name) => name.toLowerCase()),
      ports,
    ),
  ),
  optionally(fc.array(urlPieces, { maxLength: 6 }).map((pieces) => `/${pieces.join("")}`)),
);

/** Types from a factory under any settings of these policies, but for those that nothing satisfies. */
export function underPolicies(factory, ...policies) {
  const setting = fc.constantFrom(Allow, Allow, Allow, Allow, Disallow, Disallow, Must);
  const make = (options) => {
    try {
      return factory(options);
    } catch (error) {
      if (error instanceof DefinitionError) return factory();
      throw error;
    }
  };
  return fc.record(Object.fromEntries(policies.map((policy) => [policy, setting]))).map(make);
}
