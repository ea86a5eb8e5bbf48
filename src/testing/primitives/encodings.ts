import * as fc from "fast-check";
import type { CountOptions } from "../../compose/internal/count.js";
import type { ByteEncoding } from "../../compose/wrappers/as-bytes.js";
import { Allow, Disallow } from "../../core/policy.js";
import type { PaddingOptions } from "../../types/encodings/padding.js";
import type { LetterCase } from "../../types/letter-case.js";
import { byPolicy, feature, joined, oneOf } from "../draw.js";
import { lists } from "../lists.js";
import type { Scope } from "../scope.js";
import type { Generator, PrimitiveGenerators } from "./generator.js";

/** The generators of encodings. */
export const ENCODINGS = {
  hex: encoding(1, true),
  base32: encoding(8, true),
  base64: encoding(4, false),
  base64Url: encoding(4, false),
} satisfies PrimitiveGenerators;

/** Bytes of a count within bounds. */
export function byteStrings({ min = 0, max }: CountOptions, scope: Scope): fc.Arbitrary<Uint8Array> {
  const usual = scope.isPlausible ? Math.max(min, Math.min(max ?? 12, 12)) : min;
  return lists(fc.nat(255), { min: usual, max: max ?? min + 64 }, { ...scope, level: 0 }).map((bytes) =>
    Uint8Array.from(bytes),
  );
}

/** The text in the case that an option asks for, or in either. */
export function inCase(
  texts: fc.Arbitrary<string>,
  letterCase: LetterCase | undefined,
  scope: Scope,
): fc.Arbitrary<string> {
  const [upper, lower] = [texts.map((text) => text.toUpperCase()), texts.map((text) => text.toLowerCase())];
  return letterCase === "upper" ? upper : letterCase === "lower" ? lower : byPolicy(Allow, scope, upper, lower);
}

function encoding(block: number, hasCase: boolean): Generator<PaddingOptions & { readonly case?: LetterCase }> {
  return {
    valid(options, scope, type) {
      const bare = byteStrings({}, scope).map((bytes) => (type as ByteEncoding).fromBytes(bytes).replace(/=+$/, ""));
      const padded = bare.map((text) => text.padEnd(Math.ceil(text.length / block) * block, "="));
      const text = options.padding === Allow ? fc.oneof(padded, bare) : options.padding === Disallow ? bare : padded;
      return joined(
        hasCase ? inCase(text, options.case, scope) : text,
        feature(options.lineBreaks, scope, oneOf(["\n", "\r\n"])),
      );
    },
  };
}
