import { wrapper } from "../../core/composite.js";
import { AS_IS } from "../../core/parser.js";
import { step } from "../../core/run.js";
import type { Infer, InferWire, Type, WrapperType } from "../../core/type.js";

/** The type that `optional` gives. */
export interface OptionalType<T extends Type>
  extends WrapperType<T, Infer<T> | undefined, never, InferWire<T> | undefined, undefined> {
  /** Marks the field as optional for the compiler. It is absent at run time. */
  readonly "~optional"?: true;
}

/** The type that `nullable` gives. */
export interface NullableType<T extends Type>
  extends WrapperType<T, Infer<T> | null, never, InferWire<T> | null, null> {}

/**
 * A value that may be absent. An absent field stays absent, in the value and on the wire.
 * @example
 * object({ bio: optional(text()) }).parseOrThrow({}); // => {}
 */
export function optional<T extends Type>(type: T): OptionalType<T> {
  return orElse("optional", type, undefined, optional);
}

/**
 * A value that may be `null`. As a field it must still be present.
 * @example
 * nullable(text()).parseOrThrow(null); // => null
 */
export function nullable<T extends Type>(type: T): NullableType<T> {
  return orElse("nullable", type, null, nullable);
}

/**
 * A value that may be absent or `null`: `optional(nullable(type))`.
 * @example
 * object({ bio: nullish(text()) }).parseOrThrow({ bio: null }); // => { bio: null }
 */
export function nullish<T extends Type>(type: T): OptionalType<NullableType<T>> {
  return optional(nullable(type));
}

function orElse<T extends Type>(kind: string, type: Type, empty: null | undefined, around: (inner: Type) => Type): T {
  const emptyKind = empty === null ? "null" : "undefined";
  return wrapper(kind, type, {}, (inner) => ({
    around,
    fast: () => ({ form: "either", given: empty, value: empty, inner }),
    withoutOptional: empty === undefined ? type : undefined,
    read: (input, run) =>
      input === empty || run.source?.kindOf(input) === emptyKind ? empty : step(inner, input, run),
    accepts: (input) => input === empty || inner.accepts(input),
    is: (value, run) => value === empty || inner.is(value, run),
    encode: (value) => (value === empty ? empty : inner.encode(value)),
    // A nullable object may hold itself, so stepping into an absent one would never end.
    absence: (below) =>
      empty === null
        ? { isNullable: true, empty: below.empty === "object" ? undefined : below.empty }
        : { isOptional: true, empty: undefined, mayBeOmitted: true },
    fit: (given) => (given === emptyKind ? AS_IS : inner.fit(given)),
  }));
}
