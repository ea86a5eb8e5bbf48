export { type AllOfType, allOf } from "./alternatives/all-of.js";
export { type ChoiceType, choice, literal } from "./alternatives/choice.js";
export { tagged } from "./alternatives/tagged.js";
export type {
  EnumVariants,
  TaggedCode,
  TaggedListType,
  TaggedOptions,
  TaggedType,
  TaggedValue,
  TaggedWire,
  TagStyle,
  Variants,
} from "./alternatives/tagged-types.js";
export { type UnionType, union } from "./alternatives/union.js";
export { type ArrayOptions, type ArrayType, array } from "./collections/array.js";
export { type RecordOf, type RecordOptions, type RecordType, record } from "./collections/record.js";
export { type SeparatedOptions, separated } from "./collections/separated.js";
export { type SetOptions, type SetType, set } from "./collections/set.js";
export { type TupleCode, type TupleType, tuple } from "./collections/tuple.js";
export { type FromValueOptions, fromValue } from "./from-value.js";
export type { AsyncType } from "./internal/async-type.js";
export type { ContainerCode } from "./internal/container.js";
export type { CountOptions } from "./internal/count.js";
export type {} from "./internal/duplicate.js";
export type { KeyCode } from "./internal/key-issues.js";
export type { ListCode } from "./internal/list.js";
export type {} from "./internal/no-match.js";
export type {} from "./internal/tag-issues.js";
export { extend } from "./objects/extend.js";
export { object } from "./objects/object.js";
export type {
  HasShape,
  ObjectCode,
  ObjectKeyOptions,
  ObjectOptions,
  ObjectType,
  RuleType,
  SameType,
  Shape,
  UnknownKeys,
} from "./objects/object-types.js";
export type { Casing, Rename } from "./objects/rename.js";
export { omit, partial, pick, required } from "./objects/reshape.js";
export { type CheckOptions, check, type Report } from "./rules/check.js";
export { checkAsync } from "./rules/check-async.js";
export { type Context, type ContextValue, context, withContext } from "./rules/context.js";
export { mustMatch } from "./rules/must-match.js";
export { type ParseAsyncOptions, parseAsync } from "./rules/parse-async.js";
export { type RefineOptions, refine } from "./rules/refine.js";
export { type Annotations, annotate } from "./wrappers/annotate.js";
export { type AsBytesOptions, asBytes, type ByteEncoding } from "./wrappers/as-bytes.js";
export { asText, type TextOf } from "./wrappers/as-text.js";
export { asWritten } from "./wrappers/as-written.js";
export { type AttemptType, attempt } from "./wrappers/attempt.js";
export { type ConvertOptions, convert } from "./wrappers/convert.js";
export { type FromStandardOptions, fromStandard, type StandardType } from "./wrappers/from-standard.js";
export { lazy } from "./wrappers/lazy.js";
export { type NullableType, nullable, nullish, type OptionalType, optional } from "./wrappers/optional.js";
export { type PreparedType, prepare } from "./wrappers/prepare.js";
export { type Secret, type SecretType, secret } from "./wrappers/secret.js";
export { strict } from "./wrappers/strict.js";
export { transform } from "./wrappers/transform.js";
export { trimmed } from "./wrappers/trimmed.js";
export { unknown } from "./wrappers/unknown.js";
export { type DefaultType, withDefault, withDefaultFrom } from "./wrappers/with-default.js";
export { type FallbackType, withFallback } from "./wrappers/with-fallback.js";
