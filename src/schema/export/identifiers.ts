import type { LetterCase } from "../../core/letter-case.js";
import { Disallow } from "../../core/policy.js";
import type { Base32Options } from "../../types/encodings/base32.js";
import type { HexOptions } from "../../types/encodings/hex.js";
import type { PaddingOptions } from "../../types/encodings/padding.js";
import type { MacAddressOptions } from "../../types/identifiers/mac-address.js";
import type { PhoneOptions } from "../../types/identifiers/phone.js";
import type { TypeIdOptions } from "../../types/identifiers/type-id.js";
import type { UuidOptions } from "../../types/identifiers/uuid.js";
import { type Context, type Describers, type JsonSchema, omitOptions } from "./context.js";
import { escaped, matching, under } from "./patterns.js";

const HEX = { any: "[0-9A-Fa-f]", upper: "[0-9A-F]", lower: "[0-9a-f]" };
const BASE32 = { any: "[A-Za-z2-7]", upper: "[A-Z2-7]", lower: "[a-z2-7]" };

/** The schemas of identifiers and encodings. */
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
  hex: (options: HexOptions) => matching(`(?:${HEX[options.case ?? "any"]}{2})*`),
  base32: (options: Base32Options, context) =>
    blocks(BASE32[options.case ?? "upper"], 8, [2, 4, 5, 7], options, context),
  base64: (options: PaddingOptions, context) => blocks("[A-Za-z0-9+/]", 4, [2, 3], options, context),
  base64Url: (options: PaddingOptions, context) => blocks("[A-Za-z0-9_-]", 4, [2, 3], options, context),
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
  const length = gap === "." ? 4 : 2;
  return matching(`${hex}{${length}}(?:${escaped(gap)}${hex}{${length}}){${digits / length - 1}}`);
}

// RFC 4648: whole blocks, then perhaps one of the short lengths.
function blocks(
  char: string,
  length: number,
  shortLengths: number[],
  options: PaddingOptions,
  context: Context,
): JsonSchema {
  omitOptions(options, context, "trailingBits");
  const ends = shortLengths.map((short) => `${char}{${short}}${under(options.padding, "=".repeat(length - short))}`);
  return matching(`(?:${char}{${length}})*(?:${ends.join("|")})?`);
}
