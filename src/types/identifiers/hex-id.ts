// What UUIDs and MAC addresses share: a fixed count of hexadecimal digits, in groups or not.
import { isBytes } from "../../core/inspect.js";
import type { PolicyCode, PolicyParams } from "../../core/policy.js";
import type { Wording } from "../../core/problem.js";
import type { Result } from "../../core/result.js";

declare module "../../core/issue.js" {
  interface IssueParams extends PolicyParams<"separator"> {}
}

/** The words for the `separator` policy. */
export const separatorWording: Wording<PolicyCode<"separator">> = {
  separator_required: "must have separators between its groups",
  separator_disallowed: "must not have separators",
};

/** The ways between an identifier and the number that it spells. */
export interface NumericId<Value, Code extends string> {
  /** Its bytes, most significant first, in a new array. */
  toBytes(this: void, value: Value): Uint8Array;
  /** The identifier of these bytes, judged by the type's rules. */
  fromBytes(this: void, bytes: Uint8Array): Result<Value, Code>;
  /** The unsigned number that it spells. */
  toBigInt(this: void, value: Value): bigint;
  /** The identifier of this number, judged by the type's rules. */
  fromBigInt(this: void, number: bigint): Result<Value, Code>;
}

/** The digits of an identifier, without separators. */
export function digitsOf(text: string): string {
  return text.replace(/[^\da-f]/gi, "");
}

/** The conversions of an identifier of `length` digits. `fromDigits` judges digits of any count, or a non-string. */
export function numericId<Value extends string, Code extends string>(
  length: number,
  fromDigits: (digits: string | undefined) => Result<Value, Code>,
): NumericId<Value, Code> {
  return {
    toBytes: (value) => Uint8Array.from(digitsOf(value).match(/../g) ?? [], (pair) => Number.parseInt(pair, 16)),
    fromBytes: (bytes) =>
      fromDigits(
        isBytes(bytes) ? bytes.reduce((all, byte) => all + byte.toString(16).padStart(2, "0"), "") : undefined,
      ),
    toBigInt: (value) => BigInt(`0x${digitsOf(value)}`),
    fromBigInt: (number) =>
      fromDigits(typeof number === "bigint" ? number.toString(16).padStart(length, "0") : undefined),
  };
}
