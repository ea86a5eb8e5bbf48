// What every encoding shares: its conversions, and the type around its rules.
import { isBytes } from "../../core/inspect.js";
import type { CommonOptions } from "../../core/options.js";
import { Allow, Disallow, type Permission } from "../../core/policy.js";
import { primitive, wrongType } from "../../core/primitive.js";
import type { Problem } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { slipExplainer } from "../slips.js";
import { type Alphabet, readBytes, writeBytes } from "./alphabet.js";
import { type EncodingSlips, encodingHints } from "./hints.js";

/** A type of text that spells bytes. `Format` is its value without a brand of your own. */
export interface EncodingType<Value, Code extends string, Format = Value> extends Type<Value, Code, string> {
  /** The bytes that a value spells, in a new array. */
  toBytes(this: void, value: Format): Uint8Array;
  /** The value that spells these bytes, as the type's options ask. It cannot fail. */
  fromBytes(this: void, bytes: Uint8Array): Value;
}

/** What makes one encoding differ from another. */
export interface EncodingSpec<Code extends string> {
  /** The factory's name. */
  readonly kind: string;
  /** The options from `factoryOptions`. */
  readonly options: CommonOptions<never> & { readonly lineBreaks?: Permission | undefined };
  readonly alphabet: Alphabet;
  /** `fromBytes` pads to a multiple of this many characters. */
  readonly padTo: number;
  /** Gives the problem, if any, with the text. */
  readonly check: (text: string) => Problem<Code> | undefined;
  /** The slips to look for in rejected text. */
  readonly slips: EncodingSlips;
}

/** The length of encoded text before its padding. */
export function unpaddedLength(text: string): number {
  const index = text.indexOf("=");
  return index < 0 ? text.length : index;
}

/** A type that keeps its text as given, but for any line breaks. */
export function encodingType<Value extends string, Code extends string>(
  spec: EncodingSpec<Code>,
): EncodingType<Value, Code | "wrong_type"> {
  const { kind, options, alphabet, padTo, check, slips } = spec;
  const takesLines = options.lineBreaks === Allow;
  const joined = (text: string): string => (takesLines ? text.replace(/\r?\n/g, "") : text);
  const accepts = (input: unknown): boolean => typeof input === "string" && check(joined(input)) === undefined;
  // The lines are named last, since the option would not be enough for text with another slip.
  const explain = slipExplainer(encodingHints, { ...slips, line_breaks: options.lineBreaks === Disallow && /\n/ });

  function validate(input: unknown): string | Problem {
    if (typeof input !== "string") return wrongType("string");
    const text = joined(input);
    return check(text) ?? text;
  }

  function toBytes(value: string): Uint8Array {
    const bytes = typeof value === "string" && readBytes(alphabet, value, unpaddedLength(value));
    if (!bytes) throw new TypeError(`${kind}: toBytes needs a parsed value`);
    return bytes;
  }

  function fromBytes(bytes: Uint8Array): string {
    if (!isBytes(bytes)) throw new TypeError(`${kind}: fromBytes needs a Uint8Array`);
    const text = writeBytes(alphabet, bytes);
    return text.padEnd(Math.ceil(text.length / padTo) * padTo, "=");
  }

  const type = primitive<EncodingType<string, string>>(
    { kind, options, validate, accepts, explain },
    { toBytes, fromBytes },
  );
  return type as unknown as EncodingType<Value, Code | "wrong_type">;
}
