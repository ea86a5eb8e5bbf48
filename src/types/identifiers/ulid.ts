import type { Brand, WithBrand } from "../../core/brand.js";
import { type CommonOptions, factoryOptions } from "../../core/options.js";
import { primitive, wrongType } from "../../core/primitive.js";
import { type HintWording, type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { slipExplainer } from "../slips.js";
import { CROCKFORD_128, type CrockfordReason, crockfordReason, readCrockford, writeCrockford } from "./crockford.js";
import { hexOf } from "./hex-id.js";
import { otherIdHints, UUID_TEXT } from "./hints.js";

/** A ULID in upper case, so that equal ones are `===` and `<` orders them by time. */
export type Ulid = Brand<string, "Ulid">;

/** The codes of `ulid`. */
export type UlidCode = "wrong_type" | "invalid_ulid";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_ulid: { readonly reason: CrockfordReason };
  }
  interface HintParams {
    prefixed_id: NoParams;
  }
}

/** The words for the code that only `ulid` has. */
export const ulidWording: Wording<"invalid_ulid"> = {
  invalid_ulid: {
    character: "must be a ULID, which has only digits and letters other than I, L, O and U",
    length: "must be a ULID of 26 characters",
    overflow: "must start with a digit from 0 to 7",
  },
};

/** The words for the slip that only `ulid` has. */
export const ulidHints: HintWording<"prefixed_id"> = {
  prefixed_id: "must not have a prefix; typeId takes an ID with one",
};

/** The options of `ulid`. */
export interface UlidOptions<Name extends string = string> extends CommonOptions<UlidCode, Name> {}

/** The type that `ulid` gives. */
export interface UlidType<Value = Ulid> extends Type<Value, UlidCode, string> {
  /** A new ULID. Values ascend, also within one millisecond. */
  generate(this: void): Value;
  /** The millisecond in which a ULID was made. */
  timeOf(this: void, value: Ulid): Date;
}

const PLAIN = new RegExp(`^${CROCKFORD_128.toUpperCase()}$`);
// Without the `u` flag, no character outside ASCII folds into it.
const ANY_CASE = new RegExp(PLAIN, "i");

/**
 * A ULID, read in any case and written in upper case.
 * @example
 * ulid().parseOrThrow("01arz3ndektsv4rrffq69g5fav"); // => "01ARZ3NDEKTSV4RRFFQ69G5FAV"
 */
export function ulid<const Name extends string = never>(options?: UlidOptions<Name>): UlidType<WithBrand<Ulid, Name>>;
export function ulid(given?: UlidOptions): UlidType {
  const options = factoryOptions("ulid", given, {});
  const explain = slipExplainer(
    { ...otherIdHints, ...ulidHints },
    { uuid_given: UUID_TEXT, prefixed_id: /^[a-z_]+_[\da-z]{26}$/i },
  );
  return primitive<UlidType>({ kind: "ulid", options, validate, accepts, explain }, { generate, timeOf });
}

function accepts(input: unknown): boolean {
  return typeof input === "string" && ANY_CASE.test(input);
}

function validate(input: unknown): Ulid | Problem<UlidCode> {
  if (typeof input !== "string") return wrongType("string");
  if (PLAIN.test(input)) return input as Ulid;
  if (ANY_CASE.test(input)) return input.toUpperCase() as Ulid;
  return problem(ulidWording, "invalid_ulid", { reason: crockfordReason(input) });
}

let last = 0n;

// 48 bits of time, then 80 random bits. Until the clock moves on, each ULID is the last one plus 1.
function generate(): Ulid {
  const now = BigInt(Date.now()) << 80n;
  last = now > last ? now | BigInt(`0x${hexOf(crypto.getRandomValues(new Uint8Array(10)))}`) : last + 1n;
  return writeCrockford(last).toUpperCase() as Ulid;
}

function timeOf(value: Ulid): Date {
  return new Date(Number(readCrockford(value.slice(0, 10))));
}
