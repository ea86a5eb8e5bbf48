import type { Branded } from "../../core/brand.js";
import { inspect, wrapper } from "../../core/composite.js";
import { type Model, textOfModel } from "../../core/model.js";
import { parserOf } from "../../core/parser.js";
import { partsOf } from "../../core/readers.js";
import { REJECTED, step } from "../../core/run.js";
import type { Infer, Type, WrapperType } from "../../core/type.js";

/** The branded text of a model, under the model's own brands too. */
export type TextOf<Value extends Model> = Value extends { readonly "~brand": infer Names }
  ? Value["text"] & Branded<keyof Names & string>
  : Value["text"];

/**
 * A type that gives a model's canonical, branded text in place of the model: for `===`, `Map` keys and databases.
 * @example
 * asText(email()).parseOrThrow("Ana@EXAMPLE.com"); // => "Ana@example.com"
 */
export function asText<T extends Type<Model>>(type: T): WrapperType<T, TextOf<Infer<T>>>;
export function asText(type: Type): Type {
  return wrapper("asText", type, {}, (inner) => ({
    around: (changed) => asText(changed as Type<Model>),
    read(input, run) {
      const value = step(inner, input, run);
      return value === REJECTED ? value : (textOfModel(value) ?? value);
    },
    accepts: (input) => inner.accepts(input),
    is: (value, run) => textOfModel(value) === undefined && inner.is(modelOf(type, value), run),
    // A model's wire form need not be its text: a size may be its count, and `json` adds quotes.
    encode: (value) => (inner.ofText ? value : inner.encode(modelOf(type, value))),
  }));
}

// The model that has this text, from the innermost type that makes one. Anything else stays as it is.
function modelOf(type: Type, text: unknown): unknown {
  if (typeof text !== "string") return text;
  const model = partsOf(type.definition)
    .map((part) => modelOf(part, text))
    .find(textOfModel);
  if (model) return model;
  // A type may read a model by its text, and not that text as a string: `unixTime` takes only digits.
  const values = [text, { text, [Symbol.toStringTag]: "Model" }].map((input) =>
    inspect(parserOf(type, "asText"), input),
  );
  return (
    values.flatMap((result) => (result.ok ? [result.value] : [])).find((value) => textOfModel(value) === text) ?? text
  );
}
