import { Disallow } from "../../core/policy.js";
import { groupLength, type MacAddressOptions } from "../../types/identifiers/mac-address.js";
import type { PhoneOptions } from "../../types/identifiers/phone.js";
import type { TypeIdOptions } from "../../types/identifiers/type-id.js";
import type { UuidOptions } from "../../types/identifiers/uuid.js";
import type { LetterCase } from "../../types/letter-case.js";
import { type JsonSchema, omitOptions } from "../export/context.js";
import { escaped, matching, under } from "../export/patterns.js";
import { HEX } from "./encodings.js";
import { CASE, type Entries, PERMISSION, POLICY } from "./entry.js";

/** The entries of identifiers. */
export const IDENTIFIERS = {
  uuid: {
    examples: [
      "0190b7a2-5c3e-7d41-8f6a-1b2c3d4e5f60",
      "9B1DEB4D3B7D4BAD9BDD2B0D7B3DCB6D",
      "00000000-0000-0000-0000-000000000000",
    ],
    options: { case: CASE, separator: POLICY, separatorChar: [":"], version: [4, [1, 7]], nil: PERMISSION },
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
    jsonSchema: () => matching("[0-7][0-9A-HJKMNP-TV-Z]{25}"),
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
    jsonSchema: () => matching("[0-9]{12,19}"),
  },
  phone: {
    examples: [
      "+14155552671",
      "+44 (0)20 7946 0958",
      "(415) 555-2671 ext. 12",
      "+49 30 901820;ext=1",
      "+54 9 11 2345-6789",
    ],
    options: { countries: [["US"], ["GB", "DE", "AR"]], extension: POLICY },
    isFormat: true,
    jsonSchema(options: PhoneOptions, context) {
      omitOptions(options, context, "countries");
      return matching(`\\+[1-9][0-9]+${under(options.extension, ";ext=[0-9]+")}`);
    },
  },
} satisfies Entries;

// A value is in its type's own spelling, whatever case the input had.
const digitIn = (letterCase: LetterCase | undefined): string => (letterCase === "upper" ? HEX.upper : HEX.lower);

function uuid(options: UuidOptions): JsonSchema {
  const { version, separatorChar = "-" } = options;
  const gap = options.separator === Disallow ? "" : separatorChar;
  const hex = digitIn(options.case);
  const variant = options.case === "upper" ? "[89AB]" : "[89ab]";
  const middle = version
    ? [`[${[version].flat().join("")}]${hex}{3}`, `${variant}${hex}{3}`]
    : [`${hex}{4}`, `${hex}{4}`];
  const filled = (digit: string): string => [8, 4, 4, 4, 12].map((length) => digit.repeat(length)).join(gap);
  const special = [filled("0"), filled(options.case === "upper" ? "F" : "f")];
  return matching([`${hex}{8}`, `${hex}{4}`, ...middle, `${hex}{12}`].join(escaped(gap)), {
    format: gap === "-" ? "uuid" : undefined,
    not: options.nil === Disallow && !version ? { enum: special } : undefined,
  });
}

function macAddress(options: MacAddressOptions): JsonSchema {
  const digits = (options.bits ?? 48) / 4;
  const hex = digitIn(options.case);
  if (options.separator === Disallow) return matching(`${hex}{${digits}}`);
  const gap = [options.separatorChar].flat()[0] as string;
  const length = groupLength(gap);
  return matching(`${hex}{${length}}(?:${escaped(gap)}${hex}{${length}}){${digits / length - 1}}`);
}
