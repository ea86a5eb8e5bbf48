import type { LetterCase } from "../../core/letter-case.js";
import { Disallow } from "../../core/policy.js";
import { groupLength, type MacAddressOptions } from "../../types/identifiers/mac-address.js";
import type { PhoneOptions } from "../../types/identifiers/phone.js";
import type { TypeIdOptions } from "../../types/identifiers/type-id.js";
import type { UuidOptions } from "../../types/identifiers/uuid.js";
import { type Describers, type JsonSchema, omitOptions } from "./context.js";
import { HEX } from "./encodings.js";
import { escaped, matching, under } from "./patterns.js";

/** The schemas of identifiers. */
export const IDENTIFIERS: Describers = {
  uuid,
  macAddress,
  ulid: () => matching("[0-7][0-9A-HJKMNP-TV-Z]{25}"),
  typeId: ({ prefix }: TypeIdOptions) => matching(`${prefix && `${prefix}_`}[0-7][0-9a-hjkmnp-tv-z]{25}`),
  creditCard: () => matching("[0-9]{12,19}"),
  phone(options: PhoneOptions, context) {
    omitOptions(options, context, "countries");
    return matching(`\\+[1-9][0-9]+${under(options.extension, ";ext=[0-9]+")}`);
  },
};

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
