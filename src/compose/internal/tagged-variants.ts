// What `tagged` has to learn about its variants.
import { once } from "../../core/once.js";
import { demand } from "../../core/options.js";
import { type Literal, parserOf } from "../../core/parser.js";
import { readersOf } from "../../core/readers.js";
import type { Field, Type } from "../../core/type.js";
import { literal } from "../alternatives/choice.js";
import { objectOf } from "../objects/object.js";
import { withObjectIn } from "./with-object.js";

/** A value of a `tagged` type, or part of one. */
export type Fields = Readonly<Record<string, unknown>>;

/** The field of an object that has the tag's name, in the value or on the wire. */
export function tagFieldOf(object: Type, tag: string): Field | undefined {
  return object.definition.fields?.find(({ name, wireName }) => name === tag || wireName === tag);
}

/** The values of a field that lists them. */
export function tagsIn({ type }: Field): readonly Literal[] | undefined {
  const [values, other] = readersOf([type]).map((reader) => parserOf(reader, "tagged").values);
  return other ? undefined : values;
}

/** Does a named variant hold its own tag? It must have no other field of that name. */
export function holdsOwnTag(object: Type, tag: string, name: string): boolean {
  const field = tagFieldOf(object, tag);
  const isOwn = field?.name === tag && field.wireName === tag && tagsIn(field)?.every((each) => each === name);
  demand(
    !field || isOwn,
    "tagged",
    `a variant must not have a field of the tag's name, "${tag}", unless it is literal("${name}")`,
  );
  return !!field;
}

/** A named variant with the tag among its fields. */
export function withTag(variant: Type, tag: string, name: string): Type {
  const change = (object: Type): Type => {
    if (holdsOwnTag(object, tag, name)) return object;
    const { fields = [], options } = object.definition;
    const shape = Object.fromEntries([[tag, literal(name)], ...fields.map((field) => [field.name, field.type])]);
    const rename = Object.fromEntries(fields.map((field) => [field.name, field.wireName]));
    return objectOf(shape, { ...options, rename });
  };
  return withObjectIn(variant, change, tag);
}

/** How a variant that stands apart from its tag goes into the value. */
export type Form = "unit" | "fields" | "ownTag" | "value";

/** The form of a variant. One that may be `lazy` is first looked at on first use. */
export function formOf(variant: Type | null, tag: string, name: string): () => Form {
  const form = once((): Form => {
    if (variant === null) return "unit";
    const view = parserOf(variant, "tagged").objectView();
    demand(view || tag !== "value", "tagged", 'a variant that is no object needs another tag than "value"');
    return !view ? "value" : holdsOwnTag(view.object, tag, name) ? "ownTag" : "fields";
  });
  if (variant === null || "shape" in Object(variant) || Number.isFinite(parserOf(variant, "tagged").depth)) form();
  return form;
}

/** The content of a variant, from its value. */
export function contentOf(form: Form, tag: string, value: Fields): unknown {
  if (form === "value") return value.value;
  const { [tag]: _, ...fields } = value;
  return form === "ownTag" ? value : fields;
}
