export { choice, literal } from "./alternatives/choice.js";
export {
  type TaggedCode,
  type TaggedOptions,
  type TaggedValue,
  type TaggedWire,
  tagged,
  type Variants,
} from "./alternatives/tagged.js";
export { union } from "./alternatives/union.js";
export { type ArrayOptions, array } from "./collections/array.js";
export { type RecordOf, type RecordOptions, record } from "./collections/record.js";
export { type SetOptions, set } from "./collections/set.js";
export { type TupleCode, tuple } from "./collections/tuple.js";
export type { ContainerCode } from "./internal/container.js";
export type { CountOptions } from "./internal/count.js";
export type {} from "./internal/duplicate.js";
export type { KeyCode } from "./internal/key-issues.js";
export type { ListCode } from "./internal/list.js";
export type {} from "./internal/no-match.js";
export type { TagStyle } from "./internal/tagged-styles.js";
export { object } from "./objects/object.js";
export type { ObjectCode, ObjectOptions, ObjectType, Shape, UnknownKeys } from "./objects/object-types.js";
export type { Casing, Rename } from "./objects/rename.js";
export { extend, omit, partial, pick } from "./objects/reshape.js";
export { mustMatch } from "./rules/must-match.js";
export { type RefineOptions, refine } from "./rules/refine.js";
export { type Annotations, annotate } from "./wrappers/annotate.js";
export { type AsBytesOptions, asBytes, type ByteEncoding } from "./wrappers/as-bytes.js";
export { asText, type TextOf } from "./wrappers/as-text.js";
export { attempt } from "./wrappers/attempt.js";
export { type ConvertOptions, convert } from "./wrappers/convert.js";
export { lazy } from "./wrappers/lazy.js";
export { nullable, type OptionalType, optional } from "./wrappers/optional.js";
export { strict } from "./wrappers/strict.js";
export { trimmed } from "./wrappers/trimmed.js";
export { unknown } from "./wrappers/unknown.js";
export { type DefaultType, withDefault } from "./wrappers/with-default.js";
