import { Allow, Disallow, Must, type Policy } from "../../core/policy.js";
import { groupLength, type MacAddressOptions } from "../../types/identifiers/mac-address.js";
import type { PhoneOptions } from "../../types/identifiers/phone.js";
import type { TypeIdOptions } from "../../types/identifiers/type-id.js";
import type { UuidOptions } from "../../types/identifiers/uuid.js";
import type { LetterCase } from "../../types/letter-case.js";
import { type Context, type JsonSchema, omitOptions } from "../export/context.js";
import { escaped, matching, under } from "../export/patterns.js";
import { anyCase, either } from "./alternatives.js";
import { HEX } from "./encodings.js";
import { CASE, type Entries, PERMISSION, POLICY } from "./entry.js";

/** The entries of identifiers. */
export const IDENTIFIERS = {
  uuid: {
    examples: [
      "0190b7a2-5c3e-7d41-8f6a-1b2c3d4e5f60",
      "9B1DEB4D3B7D4BAD9BDD2B0D7B3DCB6D",
      "00000000-0000-0000-0000-000000000000",
      "{C232AB00-9414-11EC-B3C8-9F6BDECED846}",
      "urn:uuid:1ec9414c-232a-6b00-b3c8-9f6bdeced846",
    ],
    options: {
      case: CASE,
      separator: POLICY,
      separatorChar: [":"],
      version: [4, [1, 7]],
      nil: PERMISSION,
      wrapped: PERMISSION,
    },
    isFormat: true,
    jsonSchema: uuid,
  },
  macAddress: {
    examples: ["08:00:27:b2:46:c3", "08-00-27-B2-46-C3-00-01", "0800.27b2.46c3", "080027b246c3"],
    options: { case: CASE, separator: POLICY, separatorChar: ["-", [".", ":"]], bits: [64] },
    isFormat: true,
    jsonSchema: macAddress,
  },
  ulid: {
    examples: ["01ARZ3NDEKTSV4RRFFQ69G5FAV", "7zzzzzzzzzzzzzzzzzzzzzzzzz"],
    options: {},
    isFormat: true,
    jsonSchema: (_, { io }) => matching(`[0-7][0-9A-HJKMNP-TV-Z${io === "input" ? "a-hjkmnp-tv-z" : ""}]{25}`),
  },
  typeId: {
    examples: ["user_01h455vb4pex5vsknk084sn02q", "01h455vb4pex5vsknk084sn02q"],
    options: { prefix: [""] },
    required: { prefix: "user" },
    isFormat: true,
    jsonSchema: ({ prefix }: TypeIdOptions) => matching(`${prefix && `${prefix}_`}[0-7][0-9a-hjkmnp-tv-z]{25}`),
  },
  creditCard: {
    examples: ["4111 1111 1111 1111", "3782-822463-10005", "5555555555554444"],
    options: {},
    isFormat: true,
    jsonSchema: (_, { io }) => matching(io === "input" ? "[0-9](?:[ -]?[0-9]){11,18}" : "[0-9]{12,19}"),
  },
  phone: {
    examples: [
      "+14155552671",
      "+44 (0)20 7946 0958",
      "(415) 555-2671 ext. 12",
      "+49 30 901820;ext=1",
      "+54 9 11 2345-6789",
      "\u202a+1\u00a0(202) 555\u20110143\u202c",
      "+٤٤٢٠٧٩٤٦٠١٢٣",
    ],
    options: { countries: [["US"], ["GB", "DE", "AR"]], defaultCountry: ["US", "GB"], extension: POLICY },
    isFormat: true,
    jsonSchema(options: PhoneOptions, context) {
      omitOptions(options, context, "countries");
      // ASCII, Arabic, Persian or full-width digits, among marks of too many kinds to list.
      if (context.io === "input")
        return { type: "string", pattern: "[0-9\\u0660-\\u0669\\u06f0-\\u06f9\\uff10-\\uff19]" };
      return matching(`\\+[1-9][0-9]+${under(options.extension, ";ext=[0-9]+")}`);
    },
  },
} satisfies Entries;

/** The class of a digit. A value is in its type's own case, whatever case the input had. */
function digitIn(letterCase: LetterCase = "any", { io }: Context): string {
  return HEX[io === "output" && letterCase === "any" ? "lower" : letterCase];
}

/** What may stand between groups, the value's own separator first. Input may also have any other, or none. */
function gapsOf(separators: readonly string[], separator: Policy | undefined, { io }: Context): readonly string[] {
  if (separator === Disallow) return [""];
  if (io === "output") return separators.slice(0, 1);
  return separator === Must ? separators : [...separators, ""];
}

function uuid(options: UuidOptions, context: Context): JsonSchema {
  const { version, separatorChar = "-" } = options;
  const gaps = gapsOf([separatorChar], options.separator, context);
  const hex = digitIn(options.case, context);
  const variant = { [HEX.any]: "[89ABab]", [HEX.upper]: "[89AB]", [HEX.lower]: "[89ab]" }[hex];
  const middle = version
    ? [`[${[version].flat().join("")}]${hex}{3}`, `${variant}${hex}{3}`]
    : [`${hex}{4}`, `${hex}{4}`];
  const bare = either(...gaps.map((gap) => [`${hex}{8}`, `${hex}{4}`, ...middle, `${hex}{12}`].join(escaped(gap))));
  const isWrapped = context.io === "input" && options.wrapped === Allow;
  const filled = (digit: string): string => [8, 4, 4, 4, 12].map((length) => digit.repeat(length)).join(gaps[0]);
  const special = [filled("0"), filled(options.case === "upper" ? "F" : "f")];
  return matching(isWrapped ? either(`(?:${anyCase("urn:uuid:")})?${bare}`, `\\{${bare}\\}`) : bare, {
    format: gaps[0] === "-" && !isWrapped ? "uuid" : undefined,
    not: options.nil === Disallow && !version ? { enum: special } : undefined,
  });
}

function macAddress(options: MacAddressOptions, context: Context): JsonSchema {
  const digits = (options.bits ?? 48) / 4;
  const hex = digitIn(options.case, context);
  const spelling = (gap: string): string => {
    const length = groupLength(gap);
    return gap ? `${hex}{${length}}(?:${escaped(gap)}${hex}{${length}}){${digits / length - 1}}` : `${hex}{${digits}}`;
  };
  return matching(either(...gapsOf([options.separatorChar ?? []].flat(), options.separator, context).map(spelling)));
}
