import type { Branded } from "../core/brand.js";
import { innermost, wrapper } from "../core/composite.js";
import { type Model, textOfModel } from "../core/model.js";
import { REFUSED, step } from "../core/run.js";
import type { Infer, InferCode, InferWire, Type } from "../core/type.js";

/** The branded text of a model, under the model's own brands too. */
export type TextOf<Value extends Model> = Value extends { readonly "~brand": infer Names }
  ? Value["text"] & Branded<keyof Names & string>
  : Value["text"];

/**
 * A type that gives a model's canonical, branded text in place of the model: for `===`, `Map` keys and databases.
 * @example
 * asText(email()).parse("Ana@EXAMPLE.com"); // "Ana@example.com"
 */
export function asText<T extends Type<Model>>(type: T): Type<TextOf<Infer<T>>, InferCode<T>, InferWire<T>>;
export function asText(type: Type): Type {
  const text: Type = wrapper("asText", type, {}, (inner) => ({
    around: (changed) => asText(changed as Type<Model>),
    read(input, run) {
      const value = step(inner, input, run);
      return value === REFUSED ? value : (textOfModel(value) ?? value);
    },
    accepts: (input) => inner.accepts(input),
    is(value) {
      const result = text.parse(value);
      return result.ok && result.value === value;
    },
    // Nearly every model is its text on the wire, but a size may be its count.
    encode: (value) => (innermost(type).options.wire === "number" ? inner.encode(type.parseOrThrow(value)) : value),
  }));
  return text;
}
