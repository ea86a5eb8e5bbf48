// What UUIDs and MAC addresses share: a fixed count of hexadecimal digits, in groups or not.
import { isBytes } from "../../core/inspect.js";
import type { Messages } from "../../core/issue.js";
import type { CommonOptions } from "../../core/options.js";
import type { PolicyCode, PolicyParams } from "../../core/policy.js";
import { toResult, wrongType } from "../../core/primitive.js";
import type { Problem, Wording } from "../../core/problem.js";
import type { Result } from "../../core/result.js";
import type { LetterCase } from "../letter-case.js";

declare module "../../core/issue.js" {
  interface IssueParams extends PolicyParams<"separator"> {}
}

/** The words for the `separator` policy. */
export const separatorWording: Wording<PolicyCode<"separator">> = {
  separator_required: "must have separators",
  separator_disallowed: "must not have separators",
};

/** The ways between an identifier and the number that it spells. */
export interface NumericId<Value, Code extends string> {
  /** Its bytes, most significant first, in a new array. */
  toBytes(this: void, value: Value): Uint8Array;
  /** The identifier of these bytes, validated by the type's rules. */
  fromBytes(this: void, bytes: Uint8Array): Result<Value, Code>;
  /** The unsigned number that it spells. */
  toBigInt(this: void, value: Value): bigint;
  /** The identifier of this number, validated by the type's rules. */
  fromBigInt(this: void, number: bigint): Result<Value, Code>;
}

/** The digits of an identifier, without separators. */
export function digitsOf(text: string): string {
  return text.replace(/[^\da-f]/gi, "");
}

/**
 * The source of a pattern for so many digits. It makes two passes whose branches always go the same way, where a class
 * of digits and letters would have the processor guess at each (35 against 120 ns for an unfamiliar UUID).
 */
export function hexRun(count: number, letters: LetterCase): string {
  // The characters from 0 to f are the digits, but for these.
  const others = letters === "lower" ? "[^:-`]" : letters === "upper" ? "[^:-@G-f]" : "[^:-@G-`]";
  return `(?=${others.repeat(count)})${"[0-f]".repeat(count)}`;
}

/** The lower-case digits of a few bytes. */
export function hexOf(bytes: Uint8Array): string {
  return bytes.reduce((digits, byte) => digits + byte.toString(16).padStart(2, "0"), "");
}

/** Can this stand between groups of digits? It must be one ASCII punctuation mark or a space. */
export function isSeparatorChar(value: unknown): value is string {
  return typeof value === "string" && /^[ -/:-@[-`{-~]$/.test(value);
}

/** The conversions of an identifier of `length` digits. `validate` gets lower-case digits of any count. */
export function numericId<Value extends string, Code extends string>(
  length: number,
  validate: (digits: string) => Value | Problem<Code>,
  { messages }: CommonOptions<Code>,
): NumericId<Value, Code> {
  const settle = (outcome: Value | Problem): Result<Value, Code> =>
    toResult(outcome, messages as Messages) as Result<Value, Code>;
  return {
    toBytes: (value) => Uint8Array.from(digitsOf(value).match(/../g) ?? [], (pair) => Number(`0x${pair}`)),
    fromBytes: (bytes) => settle(isBytes(bytes) ? validate(hexOf(bytes)) : wrongType("bytes")),
    toBigInt: (value) => BigInt(`0x${digitsOf(value)}`),
    fromBigInt: (number) =>
      settle(typeof number === "bigint" ? validate(number.toString(16).padStart(length, "0")) : wrongType("number")),
  };
}
