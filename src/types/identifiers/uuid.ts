import type { Brand, WithBrand } from "../../core/brand.js";
import { MAX_SCALAR_LENGTH } from "../../core/limits.js";
import { once } from "../../core/once.js";
import { type CommonOptions, demand, factoryOptions, type OptionRules } from "../../core/options.js";
import {
  Allow,
  Disallow,
  PERMISSION,
  type Permission,
  POLICY,
  type Policy,
  type PolicyCode,
  policyCheck,
} from "../../core/policy.js";
import { primitive, wrongType } from "../../core/primitive.js";
import { type Explainer, type HintWording, hinted, type Problem, problem, type Wording } from "../../core/problem.js";
import type { Result } from "../../core/result.js";
import type { Type } from "../../core/type.js";
import { checkCase, LETTER_CASE, type LetterCase } from "../letter-case.js";
import { versionWording } from "../version-issue.js";
import { GENERATORS } from "./generate.js";
import { digitsOf, hexRun, isSeparatorChar, type NumericId, numericId, separatorWording } from "./hex-id.js";

/** A UUID in its type's own spelling, so that equal ones are `===`. */
export type Uuid = Brand<string, "Uuid">;

/** The versions of RFC 9562, section 4.2. */
export type UuidVersion = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

/** The codes of `uuid`. */
export type UuidCode =
  "wrong_type" | "invalid_uuid" | "wrong_case" | PolicyCode<"separator"> | "wrong_version" | "nil_disallowed";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_uuid: { readonly reason: "character" | "length" | "grouping" };
    nil_disallowed: NoParams;
  }
  interface HintParams {
    wrapped: NoParams;
  }
}

/** The words for the codes that only `uuid` has. */
export const uuidWording: Wording<"invalid_uuid" | "nil_disallowed"> = {
  invalid_uuid: {
    character: "has a character that a UUID cannot have",
    length: "must be a UUID of 32 digits",
    grouping: "must have groups of 8, 4, 4, 4 and 12 digits",
  },
  nil_disallowed: "must not be the nil or max UUID",
};

/** The words for the slip that only `uuid` has. */
export const uuidHints: HintWording<"wrapped"> = {
  wrapped: "must not have braces or urn:uuid: around it; the option wrapped takes those",
};

/** The options of `uuid`. */
export interface UuidOptions<Name extends string = string> extends CommonOptions<UuidCode, Name> {
  /** The case of the input. The value is in lower case unless this is `"upper"`. Default `"any"`. */
  readonly case?: LetterCase | undefined;
  /** Separators between the groups. The value has them unless this is `Disallow`. */
  readonly separator?: Policy | undefined;
  /** One ASCII punctuation mark or a space. Default `"-"`. */
  readonly separatorChar?: string | undefined;
  /** The versions to take, of the RFC 9562 variant. Without it, any 128 bits are a UUID. */
  readonly version?: UuidVersion | readonly UuidVersion[] | undefined;
  /** The nil and max UUIDs. They have no version, so `version` rejects them too. */
  readonly nil?: Permission | undefined;
  /** Braces around it, or `urn:uuid:` before it. The value has neither. Default `Disallow`. */
  readonly wrapped?: Permission | undefined;
}

/** The type that `uuid` gives. */
export interface UuidType<Value = Uuid> extends Type<Value, UuidCode, string>, NumericId<Value, UuidCode> {
  /**
   * A new UUID of the type's first version, or of version 4. Version 7 values ascend.
   * @throws DefinitionError unless that version is 1, 4, 6 or 7.
   */
  generate(this: void): Value;
  /** The version, or `undefined` for bits that have none by RFC 9562. */
  versionOf(this: void, value: Uuid): UuidVersion | undefined;
  /** The millisecond in which a UUID of version 1, 6 or 7 was made, or `undefined` for any other. */
  timeOf(this: void, value: Uuid): Date | undefined;
}

const RULES: OptionRules<UuidOptions> = {
  case: LETTER_CASE,
  separator: POLICY,
  separatorChar: [isSeparatorChar, "a punctuation mark"],
  version: [
    (value: unknown) =>
      [value].flat().length > 0 && [value].flat().every((each) => [1, 2, 3, 4, 5, 6, 7, 8].includes(each as number)),
    "1 to 8, or a list of those",
  ],
  nil: PERMISSION,
  wrapped: PERMISSION,
};

const WRAPPED = /^\{(.*)\}$|^urn:uuid:(.*)/is;

/** The milliseconds from 15 October 1582, where versions 1 and 6 start counting, to 1970. */
const GREGORIAN_OFFSET = 12_219_292_800_000;

/**
 * A UUID (RFC 9562), as a branded string.
 * @example
 * const UserId = uuid({ brand: "UserId", version: 7 });
 * UserId.parseOrThrow("01890A5D-AC96-774B-BCCE-B302099A8057"); // => "01890a5d-ac96-774b-bcce-b302099a8057"
 */
export function uuid<const Name extends string = never>(options?: UuidOptions<Name>): UuidType<WithBrand<Uuid, Name>>;
export function uuid(given?: UuidOptions): UuidType {
  const options = factoryOptions("uuid", given, RULES, {
    case: "any",
    separator: Allow,
    separatorChar: "-",
    nil: Allow,
    wrapped: Disallow,
  });
  const { separatorChar, version, nil, wrapped } = options;
  const versions = version && Object.freeze([version].flat());
  const checkSeparator = policyCheck(separatorWording, "separator", options.separator);
  const gap = options.separator === Disallow ? "" : separatorChar;
  const isUpper = options.case === "upper";
  const plain = plainPattern(isUpper ? "upper" : "lower", gap, versions, nil);
  const plainInAnyCase = plainPattern(options.case, gap, versions, nil);

  const spell = (digits: string): string => group(isUpper ? digits.toUpperCase() : digits.toLowerCase(), gap);

  function validate(input: unknown): Uuid | Problem<UuidCode> {
    if (typeof input !== "string") return wrongType("string");
    if (plain.test(input)) return input as Uuid;
    if (plainInAnyCase.test(input)) return input.toLowerCase() as Uuid;
    if (input.length > MAX_SCALAR_LENGTH) return invalid("length");
    const text = wrapped === Allow ? input.replace(WRAPPED, "$1$2") : input;
    const digits = text.replaceAll(separatorChar, "");
    if (/[^\da-f]/i.test(digits)) return invalid("character");
    if (digits.length !== 32) return invalid("length");
    if (text !== digits && text !== group(digits, separatorChar)) return invalid("grouping");
    return (
      checkCase(digits, options.case) ?? checkSeparator(text !== digits) ?? checkBits(digits) ?? (spell(digits) as Uuid)
    );
  }

  function checkBits(digits: string): Problem<UuidCode> | undefined {
    if (versions && !versions.includes(versionOf(digits) as UuidVersion)) {
      return problem(versionWording, "wrong_version", { expected: versions, of: "UUID" });
    }
    return nil === Disallow && /^(0+|f+)$/i.test(digits) ? problem(uuidWording, "nil_disallowed") : undefined;
  }

  function generate(): Uuid {
    const generator = GENERATORS[versions?.[0] ?? 4];
    demand(generator, "uuid", "generate needs version 1, 4, 6 or 7");
    return spell(digitsOf(generator())) as Uuid;
  }

  const explain: Explainer = (input, cause) =>
    wrapped === Disallow && typeof input === "string" && WRAPPED.test(input)
      ? hinted(cause, uuidHints, "wrapped")
      : undefined;
  return primitive<UuidType>(
    { kind: "uuid", options, validate, explain },
    { generate, versionOf, timeOf, ...numericId(32, (digits) => validate(spell(digits)), options) },
  );
}

/** Parses a UUID that may come from a type with another separator. */
export function parseAnySpelling(text: string): Result<Uuid, UuidCode> {
  const char = typeof text === "string" && text[8];
  const type = char !== "-" && isSeparatorChar(char) ? uuid({ separatorChar: char }) : defaultType();
  return type.parse(text);
}

const defaultType: () => UuidType = /* @__PURE__ */ once(() => uuid());

function invalid(reason: "character" | "length" | "grouping"): Problem<"invalid_uuid"> {
  return problem(uuidWording, "invalid_uuid", { reason });
}

function group(digits: string, gap: string): string {
  return /^(.{8})(.{4})(.{4})(.{4})(.*)$/.exec(digits)?.slice(1).join(gap) ?? digits;
}

// RFC 9562, sections 4.1 and 4.2: the version means something only under the variant 10xx.
function versionOf(text: string): UuidVersion | undefined {
  const digits = digitsOf(text);
  return /^.{12}[1-8]...[89ab]/i.test(digits) ? (Number(digits[12]) as UuidVersion) : undefined;
}

// RFC 9562, sections 5.1, 5.6 and 5.7. Versions 1 and 6 count steps of 100 ns, and version 1 has the low bits first.
function timeOf(value: Uuid): Date | undefined {
  const version = versionOf(value);
  const digits = digitsOf(value);
  if (version === 7) return new Date(Number(`0x${digits.slice(0, 12)}`));
  if (version !== 1 && version !== 6) return undefined;
  const steps =
    version === 1 ? digits.replace(/(.{8})(.{4}).(...).*/, "$3$2$1") : digits.slice(0, 12) + digits.slice(13, 16);
  return new Date(Number(BigInt(`0x${steps}`) / 10_000n) - GREGORIAN_OFFSET);
}

/** Matches the UUIDs in this case that the type takes, with its own separator. */
function plainPattern(
  letters: LetterCase,
  gap: string,
  versions: readonly number[] | undefined,
  nil: Permission,
): RegExp {
  const [version, variant] = versions ? [`(?=[${versions.join("")}])`, "(?=[89abAB])"] : ["", ""];
  const four = hexRun(4, letters);
  const groups = [four + four, four, version + four, variant + four, four + four + four];
  // The nil and max UUIDs are left to the slow path, with the few others that start as they do.
  return new RegExp(`^${nil === Disallow ? "(?![0fF]{4})" : ""}${groups.join(gap && `\\${gap}`)}$`);
}
