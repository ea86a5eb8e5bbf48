import * as fc from "fast-check";
import type { CountryCode } from "libphonenumber-js/max";
import EXAMPLES from "libphonenumber-js/mobile/examples";
import { loadPhoneLibrary } from "#late/libphonenumber";
import { Allow, Disallow, Must, type Policy } from "../../core/policy.js";
import { writeCrockford } from "../../types/identifiers/crockford.js";
import { groupLength, type MacAddressOptions } from "../../types/identifiers/mac-address.js";
import type { PhoneOptions } from "../../types/identifiers/phone.js";
import type { TypeIdOptions } from "../../types/identifiers/type-id.js";
import type { UuidOptions } from "../../types/identifiers/uuid.js";
import { across, anyOf, byPolicy, chars, DIGITS, feature, HEX, joined, mostly, oneOf } from "../draw.js";
import type { Inputs, Scope } from "../scope.js";
import { inCase } from "./encodings.js";
import type { PrimitiveGenerators } from "./generator.js";

// The numbers that regulators keep for drama and documentation.
const FICTIONAL: Partial<Record<CountryCode, fc.Arbitrary<string>>> = {
  US: joined("+1", oneOf(["202", "212", "312", "415", "617"]), "55501", chars(DIGITS, 2)),
  CA: joined("+1", oneOf(["416", "604", "613"]), "55501", chars(DIGITS, 2)),
  GB: joined("+442079460", chars(DIGITS, 3)),
};

// Fixed lines of the regions that share their mobile numbers with a larger country, which the examples then belong to.
const FIXED_LINES: Partial<Record<CountryCode, string>> = {
  AX: "181234567",
  BL: "590271234",
  CC: "891621234",
  CX: "891641234",
  IM: "1624756789",
  MF: "590771234",
  SJ: "79123456",
  VA: "0669812345",
};

/** The generators of identifiers. */
export const IDENTIFIERS = {
  uuid: { valid: uuids },
  macAddress: { valid: macAddresses },
  ulid: { valid: (_, scope) => timeOrdered(scope).map((text) => text.toUpperCase()) },
  typeId: { valid: ({ prefix }: TypeIdOptions, scope) => joined(prefix && `${prefix}_`, timeOrdered(scope)) },
  creditCard: { valid: (_, scope) => cardNumbers(scope) },
  phone: { valid: phones },
} satisfies PrimitiveGenerators;

/** The 32 digits of a UUID. A plausible version 7 has a time in the 2020s. */
function uuidDigits(version: number, { isPlausible }: Scope): fc.Arbitrary<string> {
  const start = isPlausible && version === 7 ? joined("01", chars("789", 1), chars(HEX, 9)) : chars(HEX, 12);
  return joined(start, `${version}`, chars(HEX, 3), chars("89ab", 1), chars(HEX, 15));
}

function gaps(separators: readonly string[], policy: Policy | undefined): fc.Arbitrary<string> {
  if (policy === Disallow) return fc.constant("");
  return policy === Must ? oneOf(separators) : mostly(oneOf(separators), fc.constant(""));
}

function uuids(options: UuidOptions, scope: Scope): Inputs {
  const { version, nil, separatorChar = "-" } = options;
  const versions = version ? [version].flat() : scope.isPlausible ? [4] : [4, 1, 2, 3, 5, 6, 7, 8];
  const versioned = anyOf(versions.map((each) => uuidDigits(each, scope)));
  const any = version ? versioned : byPolicy(Allow, scope, joined(chars(HEX, 31), "1"), versioned);
  const special = oneOf(["0", "f"]).map((digit) => digit.repeat(32));
  const digits = byPolicy(version ? Disallow : (nil as Policy), scope, mostly(special, any, 2), any);
  const grouped = fc
    .tuple(digits, gaps([separatorChar], options.separator))
    .map(([text, gap]) => [0, 8, 12, 16, 20].map((at, index, all) => text.slice(at, all[index + 1])).join(gap));
  const bare = inCase(grouped, options.case, scope);
  return byPolicy(options.wrapped, scope, fc.oneof(joined("{", bare, "}"), joined("urn:uuid:", bare)), bare);
}

function macAddresses(options: MacAddressOptions, scope: Scope): Inputs {
  const length = (options.bits ?? 48) / 4;
  // RFC 9542, sections 2.1.4 and 2.2.3, keeps these for documentation.
  const documented = joined(length === 12 ? "00005e0053" : "00005eef100000", chars(HEX, 2));
  const any = across([0n, 16n ** BigInt(length) - 1n]).map((number) => number.toString(16).padStart(length, "0"));
  const grouped = fc
    .tuple(scope.isPlausible ? documented : any, gaps([options.separatorChar ?? ":"].flat(), options.separator))
    .map(([digits, gap]) => digits.match(new RegExp(`.{${groupLength(gap)}}`, "g"))?.join(gap) as string);
  return inCase(grouped, options.case, scope);
}

function timeOrdered(scope: Scope): fc.Arbitrary<string> {
  const plausible = uuidDigits(7, scope).map((digits) => BigInt(`0x${digits}`));
  return (scope.isPlausible ? plausible : fc.oneof(plausible, across([0n, 2n ** 128n - 1n]))).map(writeCrockford);
}

function cardNumbers({ isPlausible }: Scope): Inputs {
  const testRange = joined(oneOf(["400000000000", "555555555555"]), chars(DIGITS, 3));
  const ofNetwork = joined(oneOf(["4", "51", "2221", "6011", "3528", "62", "81", "2200"]), chars(DIGITS, 14)).map(
    (digits) => digits.slice(0, 15),
  );
  const bodies = isPlausible
    ? testRange
    : fc.oneof(ofNetwork, joined(oneOf(["34", "37"]), chars(DIGITS, 12)), chars(DIGITS, 11, 18));
  return bodies.map((body) => {
    const terms = [...body].reverse().map((digit, index) => (index % 2 === 0 ? "0246813579"[Number(digit)] : digit));
    return body + ((10 - (terms.reduce((total, term) => total + Number(term), 0) % 10)) % 10);
  });
}

// The metadata has an example for each country, and most numbers near it are valid too.
function phones({ countries, defaultCountry, extension }: PhoneOptions, scope: Scope): Inputs {
  const listed = countries ?? ((scope.isPlausible ? [defaultCountry ?? "US"] : Object.keys(EXAMPLES)) as CountryCode[]);
  const fictional = scope.isPlausible ? listed.map((country) => FICTIONAL[country]).filter(Boolean) : [];
  const nearExample = fc.tuple(oneOf(listed), chars(DIGITS, 0, 4)).map(([country, end]) => {
    const national = FIXED_LINES[country] ?? EXAMPLES[country];
    const example = loadPhoneLibrary().parsePhoneNumberFromString(national, country)?.number ?? "";
    return example.slice(0, example.length - end.length) + end;
  });
  return joined(
    fictional.length > 0 ? anyOf(fictional) : nearExample,
    feature(extension, scope, joined(";ext=", chars(DIGITS, 1, 6))),
  );
}
