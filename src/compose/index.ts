export { type ArrayOptions, array } from "./array.js";
export { type AsBytesOptions, asBytes, type ByteEncoding } from "./as-bytes.js";
export { asText, type TextOf } from "./as-text.js";
export { attempt } from "./attempt.js";
export { choice, type Literal, literal } from "./choice.js";
export type { ContainerCode } from "./container.js";
export { type ConvertOptions, convert } from "./convert.js";
export type { CountOptions } from "./count.js";
export type {} from "./duplicate.js";
export type { KeyCode } from "./key-issues.js";
export { lazy } from "./lazy.js";
export type { ListCode } from "./list.js";
export { mustMatch } from "./must-match.js";
export { object } from "./object.js";
export type { ObjectCode, ObjectOptions, ObjectType, Shape, UnknownKeys } from "./object-types.js";
export { nullable, type OptionalType, optional } from "./optional.js";
export { type RecordOf, type RecordOptions, record } from "./record.js";
export { type RefineOptions, refine } from "./refine.js";
export type { Casing, Rename } from "./rename.js";
export { extend, omit, partial, pick } from "./reshape.js";
export { type SetOptions, set } from "./set.js";
export { strict } from "./strict.js";
export {
  type TaggedCode,
  type TaggedOptions,
  type TaggedValue,
  type TaggedWire,
  tagged,
  type Variants,
} from "./tagged.js";
export type { TagStyle } from "./tagged-styles.js";
export { trimmed } from "./trimmed.js";
export { type TupleCode, tuple } from "./tuple.js";
export { union } from "./union.js";
export { unknown } from "./unknown.js";
export { type DefaultType, withDefault } from "./with-default.js";
