import type { Brand, WithBrand } from "../../core/brand.js";
import { type CommonOptions, demand, factoryOptions, type OptionRules, rule } from "../../core/options.js";
import { primitive, wrongType } from "../../core/primitive.js";
import { type HintWording, type Problem, problem, type Wording } from "../../core/problem.js";
import { ok, type Result } from "../../core/result.js";
import type { Type } from "../../core/type.js";
import { slipExplainer } from "../slips.js";
import { CROCKFORD_128, type CrockfordReason, crockfordReason, readCrockford, writeCrockford } from "./crockford.js";
import { newUuid7 } from "./generate.js";
import { otherIdHints, UUID_TEXT } from "./hints.js";
import { parseAnySpelling, type Uuid, uuid } from "./uuid.js";

/** A TypeID. The prefix is in its brand too, so that a `TypeId<"user_role">` is not a `TypeId<"user">`. */
export type TypeId<Prefix extends string = string> = string extends Prefix
  ? Brand<string, "TypeId">
  : Brand<Prefix extends "" ? string : `${Prefix}_${string}`, "TypeId" | `TypeId:${Prefix}`>;

/** The codes of `typeId`. */
export type TypeIdCode = "wrong_type" | "invalid_type_id" | "wrong_prefix";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_type_id: { readonly reason: CrockfordReason | "upper_case" | "prefix" };
    wrong_prefix: { readonly expected: string };
  }
  interface HintParams {
    prefix_separator: NoParams;
  }
}

/** The words for the codes that only `typeId` has. */
export const typeIdWording: Wording<"invalid_type_id" | "wrong_prefix"> = {
  invalid_type_id: {
    upper_case: "must be in lower case",
    prefix: "has a prefix that is not 1 to 63 letters, with underscores only between them",
    character: "must have only digits and letters other than i, l, o and u after its prefix",
    length: "must have 26 characters after its prefix",
    overflow: "must have a digit from 0 to 7 right after its prefix",
  },
  wrong_prefix: ({ expected }) => (expected === "" ? "must not have a prefix" : `must have the prefix ${expected}_`),
};

/** The words for the slip that only `typeId` has. */
export const typeIdHints: HintWording<"prefix_separator"> = {
  prefix_separator: "must have an underscore after its prefix",
};

/** The options of `typeId`. */
export interface TypeIdOptions<Name extends string = string, Prefix extends string = string>
  extends CommonOptions<TypeIdCode, Name> {
  /** What the ID names: at most 63 lower-case letters, with underscores only between them. It may be `""`. */
  readonly prefix: Prefix;
}

/** The type that `typeId` gives. */
export interface TypeIdType<Value = TypeId> extends Type<Value, TypeIdCode, string> {
  /** A new ID from a version 7 UUID. Values ascend. */
  generate(this: void): Value;
  /** The UUID that an ID spells, in lower case with hyphens. */
  toUuid(this: void, value: TypeId): Uuid;
  /** The ID that spells a UUID of any version and spelling. */
  fromUuid(this: void, uuid: string): Result<Value, "wrong_type" | "invalid_uuid">;
}

// TypeID specification 0.3.0, "Type Prefix".
const PREFIX = /^[a-z](?:[a-z_]{0,61}[a-z])?$/;
const SUFFIX = new RegExp(`^${CROCKFORD_128}$`);

const RULES: OptionRules<TypeIdOptions> = {
  prefix: rule(
    (value) => value === "" || (typeof value === "string" && PREFIX.test(value)),
    "at most 63 lower-case letters, with underscores only between them",
  ),
};

/**
 * A TypeID: a prefix that says what it names, then a UUID in base32.
 * @example
 * const UserId = typeId({ prefix: "user" });
 * UserId.generate().startsWith("user_"); // => true
 */
export function typeId<const Name extends string = never, const Prefix extends string = string>(
  options: TypeIdOptions<Name, Prefix>,
): TypeIdType<WithBrand<TypeId<Prefix>, Name>>;
export function typeId(given: TypeIdOptions): TypeIdType {
  const options = factoryOptions("typeId", given, RULES);
  const { prefix } = options;
  demand(prefix !== undefined, "typeId", 'prefix is required; give "" for none');
  const start = prefix && `${prefix}_`;
  const pattern = new RegExp(`^${start}${CROCKFORD_128}$`);
  const uuids = uuid();

  const accepts = (input: unknown): input is TypeId => typeof input === "string" && pattern.test(input);
  const spell = (number: bigint): TypeId => (start + writeCrockford(number)) as TypeId;

  function validate(input: unknown): TypeId | Problem<TypeIdCode> {
    if (accepts(input)) return input;
    if (typeof input !== "string") return wrongType("string");
    const reason = causeOf(input);
    if (reason) return problem(typeIdWording, "invalid_type_id", { reason });
    return problem(typeIdWording, "wrong_prefix", { expected: prefix });
  }

  function fromUuid(text: string): ReturnType<TypeIdType["fromUuid"]> {
    const result = parseAnySpelling(text);
    return result.ok ? ok(spell(uuids.toBigInt(result.value))) : (result as ReturnType<TypeIdType["fromUuid"]>);
  }

  function toUuid(value: TypeId): Uuid {
    return uuids.parseOrThrow(readCrockford(value.slice(-26)).toString(16).padStart(32, "0"));
  }

  const generate = (): TypeId => spell(BigInt(`0x${newUuid7().replaceAll("-", "")}`));
  const explain = slipExplainer(
    { ...otherIdHints, ...typeIdHints },
    {
      uuid_given: UUID_TEXT,
      prefix_separator: prefix !== "" && new RegExp(`^${prefix}[-:. ]?${CROCKFORD_128}$`),
    },
  );
  return primitive<TypeIdType>({ kind: "typeId", options, validate, accepts, explain }, { generate, toUuid, fromUuid });
}

/** Why text is not a TypeID of any prefix. */
function causeOf(text: string): CrockfordReason | "upper_case" | "prefix" | undefined {
  if (/[A-Z]/.test(text)) return "upper_case";
  const split = text.lastIndexOf("_");
  if (split >= 0 && !PREFIX.test(text.slice(0, split))) return "prefix";
  const suffix = text.slice(split + 1);
  return SUFFIX.test(suffix) ? undefined : crockfordReason(suffix);
}
