export { type BitSize, type BitSizeCode, type BitSizeOptions, type BitSizeType, bitSize } from "./bit-size.js";
export { type ByteSize, type ByteSizeCode, type ByteSizeOptions, type ByteSizeType, byteSize } from "./byte-size.js";
export type { ExactUnitOptions, RecoverableUnitOptions, SizeFormatOptions } from "./method-options.js";
export { type ParseUnitOptions, parseUnit, type UnitCode } from "./parse-unit.js";
export type { SizeReason } from "./read.js";
export type { SizeAmount } from "./size.js";
export type { SizeBound } from "./size-type.js";
export type { BitUnit, ByteUnit, SizeBase, SizeUnit } from "./units.js";
