import { isRecord } from "../../core/inspect.js";
import { demand } from "../../core/options.js";
import { isType, parserOf } from "../../core/parser.js";
import type { InferCode, Type } from "../../core/type.js";
import type { TaggedListType, TaggedType, TagStyle, Variants } from "../alternatives/tagged-types.js";
import type { Flatten, HasShape, ObjectCode, ObjectType, ObjectValue, ObjectWire, Shape } from "./object-types.js";
import { like } from "./reshape.js";

type Extended<T, More extends Shape> = T extends Type & HasShape<infer S, infer Renaming, infer Unknown>
  ? ObjectType<
      Flatten<Omit<S, keyof More> & More>,
      Renaming,
      Unknown,
      never,
      Exclude<InferCode<T>, ObjectCode | InferCode<S[keyof S]>>
    >
  : T extends Type<infer Value, infer Code, infer Wire>
    ? Type<Flatten<Value & ObjectValue<More>>, Code | InferCode<More[keyof More]>, Wire & ObjectWire<More>>
    : never;

/**
 * An object type with more fields. One that the base has already is replaced.
 * @example
 * Object.keys(extend(object({ name: line() }), { roles: set(string()) }).shape); // => ["name", "roles"]
 */
export function extend<S extends Shape, Renaming, Unknown, Name extends string = never, More extends Shape = Shape>(
  type: ObjectType<S, Renaming, Unknown, Name>,
  shape: More,
): ObjectType<Flatten<Omit<S, keyof More> & More>, Renaming, Unknown>;
/** An object keeps its rules, and so none of its fields can be replaced. */
export function extend<T extends Type & HasShape, More extends Shape>(type: T, shape: More): Extended<T, More>;
/** A `tagged` type gets the fields in every variant. */
export function extend<
  V extends Variants,
  Tag extends string,
  Style extends TagStyle,
  Content extends string,
  Other extends string,
  More extends Shape,
>(
  type: Type & { readonly "~tagged"?: [V, Tag, Style, Content, Other] },
  shape: More,
): TaggedType<{ [Key in keyof V]: Extended<V[Key], More> }, Tag, Style, Content, Other>;
export function extend<Members extends readonly Type[], Tag extends string, Other extends string, More extends Shape>(
  type: Type & { readonly "~tagged"?: [Members, Tag, Other] },
  shape: More,
): TaggedListType<{ [Index in keyof Members]: Extended<Members[Index], More> }, Tag, Other>;
export function extend(type: Type, shape: Shape): Type {
  const isBase = isType(type) && ("shape" in type || parserOf(type, "extend").withVariants);
  demand(isBase, "extend", "expected a type from object() or tagged()");
  demand(isRecord(shape), "extend", "expected an object of types, such as Other.shape");
  return extended(type, shape);
}

function extended(type: Type | null, shape: Shape): Type {
  demand(type, "extend", "every variant must be an object");
  const { withVariants, withObject, objectView } = parserOf(type, "extend");
  if (withVariants) return withVariants((variant) => extended(variant, shape));
  demand(withObject, "extend", "every variant must be an object");
  return withObject((object) => {
    const own = (object as Type & HasShape).shape;
    const replaced = Object.keys(shape).find((name) => Object.hasOwn(own, name));
    demand(
      replaced === undefined || !objectView()?.hasRules,
      "extend",
      `"${replaced}" cannot be replaced, since a rule may need it`,
    );
    return like(object, { ...own, ...shape });
  });
}
