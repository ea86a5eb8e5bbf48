export { type BigIntegerCode, type BigIntegerOptions, type BigIntegerType, bigInteger } from "./big-integer.js";
export { type BooleanCode, type BooleanOptions, type BooleanType, boolean } from "./boolean.js";
export type { NumberBoundCode, NumberBounds } from "./bounds.js";
export { type Decimal, type DecimalCode, type DecimalOptions, type DecimalType, decimal } from "./decimal.js";
export { type IntegerCode, type IntegerOptions, type IntegerType, integer } from "./integer.js";
export { type NumberCode, type NumberOptions, type NumberType, number } from "./number.js";
export type { NumeralReason } from "./numeral.js";
export type { WholeWire, WholeWireOf } from "./whole-wire.js";
