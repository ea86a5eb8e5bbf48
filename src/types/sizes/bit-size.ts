import type { BoundCode } from "../../core/bounds.js";
import type { Brand, WithBrand } from "../../core/brand.js";
import { type CommonOptions, factoryOptions } from "../../core/options.js";
import type { InForce, Narrowing } from "../in-force.js";
import type { WholeWire, WholeWireOf } from "../numbers/whole-wire.js";
import type { Notation } from "./read.js";
import { Size } from "./size.js";
import { SIZE_RULES, type SizeOptions, type SizeType, sizeType } from "./size-type.js";

/** An exact number of bits. Sizes compare with `<`. */
export class BitSize extends Size<BitSize, Brand<string, "BitSize">> {
  /** The exact count. */
  declare readonly bits: bigint;

  constructor(count: bigint, notation: Notation) {
    super(count, notation);
    this.bits = count;
  }
}

/** The codes of `bitSize`. */
export type BitSizeCode = "wrong_type" | "invalid_bit_size" | BoundCode;

/** The options of `bitSize`. */
export interface BitSizeOptions<Name extends string = string> extends CommonOptions<BitSizeCode, Name>, SizeOptions {}

/** The type that `bitSize` gives. */
export interface BitSizeType<Value = BitSize, Wire = string> extends SizeType<Value, BitSizeCode, Wire> {}

/**
 * A size in bits, from text, a whole number or a bigint. `b` is a bit and `B` a byte.
 * @example
 * bitSize().parseOrThrow("1 KB").text; // => "8 Kb"
 */
export function bitSize<const Name extends string = never, Wire extends WholeWire = "string", Given = unknown>(
  ...options: Narrowing<BitSizeOptions<Name>, { wire: Wire }, Given>
): BitSizeType<WithBrand<BitSize, Name>, WholeWireOf<InForce<Given, "wire", NoInfer<Wire>, "string">>>;
export function bitSize(given?: BitSizeOptions): BitSizeType<BitSize, unknown> {
  const options = factoryOptions("bitSize", given, SIZE_RULES, { width: 64, wire: "string" });
  return sizeType(BitSize, options, { family: "bit", ignoreCase: false, kilo: 1000, width: options.width });
}
