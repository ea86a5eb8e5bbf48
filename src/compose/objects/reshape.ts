// Object types made from others. Each keeps its base's options but not its brand, which vouches for the whole.

import { wrapper } from "../../core/composite.js";
import { isArray } from "../../core/inspect.js";
import { demand } from "../../core/options.js";
import { callable, isType, NEVER, parserOf } from "../../core/parser.js";
import { problem } from "../../core/problem.js";
import { report, step } from "../../core/run.js";
import type { Definition, Field, Infer, InferCode, InferWire, Type } from "../../core/type.js";
import { keyWording } from "../internal/key-issues.js";
import { type OptionalType, optional } from "../wrappers/optional.js";
import { type AllObjectOptions, objectOf } from "./object.js";
import type { Flatten, ObjectType, Shape } from "./object-types.js";

type AnyObjectType = Type & { readonly shape: Shape };

/** What `aliases` and `rest` add to an object's codes. A rule's code is not among them, so its object does not fit. */
type KeyOptionCode<Unknown> = "duplicate_key" | (Unknown extends Type ? InferCode<Unknown> : never);

/** A field's type without its `optional`. */
type Present<T extends Type> =
  T extends OptionalType<infer Inner> ? ("~optional" extends keyof T ? Present<Inner> : Defined<T>) : Defined<T>;
type Defined<T extends Type> =
  unknown extends Infer<T>
    ? T
    : undefined extends Infer<T>
      ? Type<Exclude<Infer<T>, undefined>, InferCode<T>, Exclude<InferWire<T>, undefined>>
      : T;

/**
 * An object type with only these fields.
 * @example
 * Object.keys(pick(object({ id: uuid(), name: line() }), ["id"]).shape); // => ["id"]
 */
export function pick<
  S extends Shape,
  Renaming,
  Unknown,
  Name extends string = never,
  const Key extends keyof S & string = never,
  Code extends KeyOptionCode<Unknown> = never,
>(
  type: ObjectType<S, Renaming, Unknown, Name, Code>,
  keys: readonly Key[],
): ObjectType<Flatten<Pick<S, Key>>, Renaming, Unknown, never, Code>;
export function pick(type: AnyObjectType, keys: readonly string[]): Type {
  return select("pick", type, keys, true);
}

/**
 * An object type without these fields.
 * @example
 * Object.keys(omit(object({ id: uuid(), name: line() }), ["id"]).shape); // => ["name"]
 */
export function omit<
  S extends Shape,
  Renaming,
  Unknown,
  Name extends string = never,
  const Key extends keyof S & string = never,
  Code extends KeyOptionCode<Unknown> = never,
>(
  type: ObjectType<S, Renaming, Unknown, Name, Code>,
  keys: readonly Key[],
): ObjectType<Flatten<Omit<S, Key>>, Renaming, Unknown, never, Code>;
export function omit(type: AnyObjectType, keys: readonly string[]): Type {
  return select("omit", type, keys, false);
}

/** An object type in which every field may be absent, as in a patch. An absent field gets no default. */
export function partial<
  S extends Shape,
  Renaming,
  Unknown,
  Name extends string = never,
  Code extends KeyOptionCode<Unknown> = never,
>(
  type: ObjectType<S, Renaming, Unknown, Name, Code>,
): ObjectType<{ [Key in keyof S]: OptionalType<S[Key]> }, Renaming, Unknown, never, Code>;
export function partial(type: AnyObjectType): Type {
  const fields = fieldsOf("partial", type);
  return like(type, Object.fromEntries(fields.map((field) => [field.name, optional(field.type)])));
}

/**
 * An object type in which no field is optional: the reverse of `partial`. A field with a default keeps it.
 * @example
 * required(partial(object({ name: line() }))).parse({}).issues?.[0]?.code; // => "missing"
 */
export function required<
  S extends Shape,
  Renaming,
  Unknown,
  Name extends string = never,
  Code extends KeyOptionCode<Unknown> = never,
>(
  type: ObjectType<S, Renaming, Unknown, Name, Code>,
): ObjectType<{ [Key in keyof S]: Present<S[Key]> }, Renaming, Unknown, never, Code>;
export function required(type: AnyObjectType): Type {
  const fields = fieldsOf("required", type);
  return like(type, Object.fromEntries(fields.map((field) => [field.name, present(field.type)])));
}

function present(type: Type): Type {
  const { withoutOptional, role } = parserOf(type, "required");
  if (withoutOptional) return present(withoutOptional);
  if (role !== "wrapper" && !type.definition.options.custom) return type;
  // An `optional` may lie further in: under a rule, in a union, or behind a `lazy`.
  const rejecting = wrapper("required", type, {}, (inner) => {
    const isOptional = (): boolean => !!inner.absence().isOptional && !!inner.absence().mayBeOmitted;
    return {
      around: present,
      // `prepare` or `transform` may make an absent value of one that was given.
      read(input, run) {
        const value = step(inner, input, run);
        return value === undefined ? report(run, problem(keyWording, "missing"), inner.absence().messages) : value;
      },
      is: (value, run) => value !== undefined && inner.is(value, run),
      absence: () => (isOptional() ? { isOptional: false, mayBeOmitted: false } : {}),
      fit: (kind) => (kind === "undefined" && isOptional() ? NEVER : inner.fit(kind)),
    };
  });
  return callable({ ...type, ...rejecting });
}

/** The object type with other fields, and the options of `base` that still apply. */
export function like(base: Type, shape: Shape): Type {
  const { brand: _, rename, aliases, ...options } = objectIn("object", base).options as AllObjectOptions;
  const forFields = <Option>(option: Option): Option =>
    typeof option === "object"
      ? (Object.fromEntries(Object.entries(option as object).filter(([name]) => Object.hasOwn(shape, name))) as Option)
      : option;
  return objectOf(shape, { ...options, rename: forFields(rename), aliases: forFields(aliases) });
}

// Annotations, like a brand, are about the whole, so they are not kept.
function objectIn(owner: string, type: Type): Definition {
  const view = isType(type) && "shape" in type && parserOf(type, owner).objectView();
  demand(view, owner, "expected a type from object()");
  demand(!view.hasRules, owner, "expected a type from object() without a rule, which may need any of its fields");
  return view.object.definition;
}

function fieldsOf(owner: string, type: AnyObjectType): readonly Field[] {
  return objectIn(owner, type).fields ?? [];
}

function select(owner: string, type: AnyObjectType, keys: readonly string[], isWanted: boolean): Type {
  const fields = fieldsOf(owner, type);
  demand(isArray(keys), owner, "expected a list of field names");
  for (const key of keys) demand(Object.hasOwn(type.shape, key), owner, `"${key}" is not a field`);
  const kept = fields.filter(({ name }) => keys.includes(name) === isWanted);
  return like(type, Object.fromEntries(kept.map((field) => [field.name, field.type])));
}
