// Object types made from others. Each keeps its base's options but not its brand, which vouches for the whole.

import { isArray, isRecord } from "../../core/inspect.js";
import { demand } from "../../core/options.js";
import { isType, parserOf } from "../../core/parser.js";
import type { Definition, Field, Type } from "../../core/type.js";
import { type OptionalType, optional } from "../wrappers/optional.js";
import { objectOf } from "./object.js";
import type { Flatten, ObjectOptions, ObjectType, Shape } from "./object-types.js";

type AnyObjectType = Type & { readonly shape: Shape };

/**
 * An object type with only these fields.
 * @example
 * pick(User, ["id", "name"]);
 */
export function pick<S extends Shape, Renaming, Unknown, Name extends string, const Key extends keyof S & string>(
  type: ObjectType<S, Renaming, Unknown, Name>,
  keys: readonly Key[],
): ObjectType<Flatten<Pick<S, Key>>, Renaming, Unknown>;
export function pick(type: AnyObjectType, keys: readonly string[]): Type {
  return select("pick", type, keys, true);
}

/**
 * An object type without these fields.
 * @example
 * omit(User, ["passwordHash"]);
 */
export function omit<S extends Shape, Renaming, Unknown, Name extends string, const Key extends keyof S & string>(
  type: ObjectType<S, Renaming, Unknown, Name>,
  keys: readonly Key[],
): ObjectType<Flatten<Omit<S, Key>>, Renaming, Unknown>;
export function omit(type: AnyObjectType, keys: readonly string[]): Type {
  return select("omit", type, keys, false);
}

/** An object type in which every field may be absent, as in a patch. An absent field gets no default. */
export function partial<S extends Shape, Renaming, Unknown, Name extends string>(
  type: ObjectType<S, Renaming, Unknown, Name>,
): ObjectType<{ [Key in keyof S]: OptionalType<S[Key]> }, Renaming, Unknown>;
export function partial(type: AnyObjectType): Type {
  const fields = fieldsOf("partial", type);
  return like(type, Object.fromEntries(fields.map((field) => [field.name, optional(field.type)])));
}

/**
 * An object type with more fields. One that the base has already is replaced.
 * @example
 * extend(User, { roles: set(string()) });
 */
export function extend<S extends Shape, Renaming, Unknown, Name extends string, More extends Shape>(
  type: ObjectType<S, Renaming, Unknown, Name>,
  shape: More,
): ObjectType<Flatten<Omit<S, keyof More> & More>, Renaming, Unknown>;
export function extend(type: AnyObjectType, shape: Shape): Type {
  fieldsOf("extend", type);
  demand(isRecord(shape), "extend", "expected an object of types, such as Other.shape");
  return like(type, { ...type.shape, ...shape });
}

// Annotations, like a brand, are about the whole, so they are not kept.
function objectIn(owner: string, type: AnyObjectType): Definition {
  const view = isType(type) && type.shape && parserOf(type, owner).objectView();
  demand(view && !view.hasRules, owner, "expected a type from object()");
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

function like(base: AnyObjectType, shape: Shape): Type {
  const { unknownKeys, messages, rename: given } = objectIn("object", base).options as ObjectOptions;
  const rename =
    typeof given === "object"
      ? Object.fromEntries(Object.entries(given).filter(([name]) => Object.hasOwn(shape, name)))
      : given;
  return objectOf(shape, { unknownKeys, messages, rename } as ObjectOptions);
}
