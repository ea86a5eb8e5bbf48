import type { BoundCode } from "../../core/bounds.js";
import type { Brand, WithBrand } from "../../core/brand.js";
import { type CommonOptions, demand, FLAG, factoryOptions, type OptionRules } from "../../core/options.js";
import type { InForce, Narrowing } from "../in-force.js";
import type { WholeWire, WholeWireOf } from "../numbers/whole-wire.js";
import type { Notation } from "./read.js";
import { Size } from "./size.js";
import { SIZE_RULES, type SizeOptions, type SizeType, sizeType } from "./size-type.js";

/** An exact number of bytes. Sizes compare with `<`. */
export class ByteSize extends Size<ByteSize, Brand<string, "ByteSize">> {
  /** The exact count. */
  declare readonly bytes: bigint;

  constructor(count: bigint, notation: Notation) {
    super(count, notation);
    this.bytes = count;
  }
}

/** The codes of `byteSize`. */
export type ByteSizeCode = "wrong_type" | "invalid_byte_size" | BoundCode;

/** The options of `byteSize`. */
export interface ByteSizeOptions<Name extends string = string> extends CommonOptions<ByteSizeCode, Name>, SizeOptions {
  /** Reads a lower-case `b` as bytes. `bit` always means bits. Default `true`. */
  readonly ignoreCase?: boolean | undefined;
  /** 1024 reads `KB` as `KiB`, as Docker and nginx do, and writes binary units only. Default 1000. */
  readonly kilo?: 1000 | 1024 | undefined;
  /** `"kubernetes"` reads and encodes a Quantity, such as `512Mi` or `129e6`, in which `m` is a thousandth. */
  readonly dialect?: "kubernetes" | undefined;
}

/** The type that `byteSize` gives. */
export interface ByteSizeType<Value = ByteSize, Wire = string> extends SizeType<Value, ByteSizeCode, Wire> {}

const RULES: OptionRules<ByteSizeOptions> = {
  ...SIZE_RULES,
  ignoreCase: FLAG,
  kilo: [1000, 1024],
  dialect: ["kubernetes"],
};

/**
 * A size in bytes, from text, a whole number or a bigint.
 * @example
 * byteSize({ max: "1 GiB" }).parseOrThrow("15.5 MB").bytes; // => 15500000n
 */
export function byteSize<const Name extends string = never, Wire extends WholeWire = "string", Given = unknown>(
  ...options: Narrowing<ByteSizeOptions<Name>, { wire: Wire }, Given>
): ByteSizeType<WithBrand<ByteSize, Name>, WholeWireOf<InForce<Given, "wire", NoInfer<Wire>, "string">>>;
export function byteSize(given?: ByteSizeOptions): ByteSizeType<ByteSize, unknown> {
  const options = factoryOptions("byteSize", given, RULES, { ignoreCase: true, kilo: 1000, width: 64, wire: "string" });
  const { ignoreCase, kilo, width } = options;
  const isQuantity = options.dialect === "kubernetes";
  demand(!isQuantity || kilo === 1000, "byteSize", 'kilo must be 1000 under the dialect "kubernetes"');
  return sizeType(ByteSize, options, { family: "byte", ignoreCase, kilo, width, isQuantity });
}
