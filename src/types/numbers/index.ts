export { type BooleanCode, type BooleanOptions, type BooleanType, boolean } from "./boolean.js";
export type { NumberBoundCode, NumberBounds } from "./bounds.js";
export { type IntegerCode, type IntegerOptions, type IntegerType, integer } from "./integer.js";
