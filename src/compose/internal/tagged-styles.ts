// The three ways in which serde marks an enum's variant on the wire.

import type { Messages } from "../../core/issue.js";
import { demand } from "../../core/options.js";
import { type Parser, parserOf } from "../../core/parser.js";
import { problem, type Wording } from "../../core/problem.js";
import { REJECTED, type Run, report, step } from "../../core/run.js";
import type { Field, Type } from "../../core/type.js";
import { alternatives, listed, literal } from "../alternatives/choice.js";
import { objectOf } from "../objects/object.js";
import type { ObjectOptions, Shape } from "../objects/object-types.js";
import { optional } from "../wrappers/optional.js";
import { keyWording } from "./key-issues.js";
import { asking, type SuggestionParam } from "./suggestion.js";
import { withObjectIn } from "./with-object.js";

declare module "../../core/issue.js" {
  interface IssueParams {
    /** `asKey` is set where the tag is an object's only key. */
    unknown_tag: SuggestionParam & { readonly expected: readonly string[]; readonly asKey?: true };
  }
}

/** The words for a tag that names no variant. */
export const tagWording: Wording<"unknown_tag"> = {
  unknown_tag: ({ expected, asKey, suggestion }) =>
    asking(`must ${asKey ? "have exactly one key:" : "be"} ${alternatives(expected)}`, suggestion),
};

/** Where the tag stands: among the fields, beside them, or as the key around them. */
export type TagStyle = "internal" | "adjacent" | "external";

/** A `tagged` type's options, with their defaults. */
export interface Tagging {
  readonly tag: string;
  readonly content: string;
  readonly messages?: Messages | undefined;
}

/** A value of a `tagged` type, or part of one. */
export type Fields = Readonly<Record<string, unknown>>;

/** One style's reading of a set of variants. */
export interface Style {
  /** The type of a variant's whole wire form. */
  readonly wireType: (name: string, variant: Type) => Type;
  /** The value of that type, from a tagged value. */
  readonly wrap: (name: string, value: Fields) => Fields;
  /** Makes the reader, given each variant's wire type. */
  readonly reader: (wireTypes: ReadonlyMap<string, Parser>) => Parser["read"];
}

/** `{ "type": "card", "last4": "4821" }` */
export function internal(variants: Shape, tagging: Tagging): Style {
  const { tag } = tagging;
  return {
    wireType: (name, variant) => onObject(variant, tag, (type) => withTag(type, tag, name)),
    wrap: (_, value) => value,
    reader: (wireTypes) => byTag(variants, tagging, wireTypes, (_, value) => value),
  };
}

/** `{ "type": "card", "content": { "last4": "4821" } }` */
export function adjacent(variants: Shape, tagging: Tagging): Style {
  const { tag, content, messages } = tagging;
  demand(tag !== content, "tagged", "tag and content must differ");
  return {
    wireType: (name, variant) =>
      objectOf({ [tag]: literal(name), [content]: onObject(variant, tag) }, { messages } as ObjectOptions),
    wrap: (name, { [tag]: _, ...fields }) => ({ [tag]: name, [content]: fields }),
    reader: (wireTypes) =>
      byTag(variants, tagging, wireTypes, (name, value, run) => merge(tagging, name, value, content, run)),
  };
}

/** `{ "card": { "last4": "4821" } }` */
export function external(variants: Shape, tagging: Tagging): Style {
  const { tag, messages } = tagging;
  const optionals = Object.fromEntries(Object.entries(variants).map(([name, variant]) => [name, optional(variant)]));
  const anyKeys = parserOf(objectOf(optionals, { unknownKeys: "keep", messages } as ObjectOptions), "tagged");
  const expected = Object.freeze(Object.keys(variants));
  return {
    wireType: (name, variant) => objectOf({ [name]: onObject(variant, tag) }, { unknownKeys: "reject" }),
    wrap: (name, { [tag]: _, ...fields }) => ({ [name]: fields }),
    reader: () => (input, run) => {
      const value = step(anyKeys, input, run);
      if (value === REJECTED) return value;
      const [name, ...others] = Object.keys(value as Fields);
      if (name !== undefined && others.length === 0 && Object.hasOwn(variants, name)) {
        return merge(tagging, name, value as Fields, name, run);
      }
      return report(run, problem(tagWording, "unknown_tag", { expected, asKey: true }), messages);
    },
  };
}

// Reads the tag alone, then the whole input by the variant that it names.
function byTag(
  variants: Shape,
  { tag, messages }: Tagging,
  wireTypes: ReadonlyMap<string, Parser>,
  toValue: (name: string, value: Fields, run: Run) => unknown,
): Parser["read"] {
  const expected = Object.freeze(Object.keys(variants));
  const names = listed("choice", expected, { messages }, problem(tagWording, "unknown_tag", { expected }));
  const tagOnly = parserOf(objectOf({ [tag]: names }, { messages } as ObjectOptions), "tagged");
  return (input, run) => {
    const head = step(tagOnly, input, run);
    if (head === REJECTED) return head;
    const name = (head as Fields)[tag] as string;
    const value = step(wireTypes.get(name) as Parser, input, run);
    return value === REJECTED ? value : toValue(name, value as Fields, run);
  };
}

// Lifts the fields under `key` up beside the tag. A kept key with the tag's name has no room there.
function merge({ tag, messages }: Tagging, name: string, value: Fields, key: string, run: Run): unknown {
  const fields = value[key] as Fields;
  if (Object.hasOwn(fields, tag)) return report(run, problem(keyWording, "unknown_key"), messages, key, tag);
  return { [tag]: name, ...fields };
}

// Checks that a variant is an object, perhaps inside wrappers that keep its value, and changes that object.
function onObject(type: Type, tag: string, change: (object: Type) => Type = (object) => object): Type {
  const checked = (object: Type): Type => {
    const isTag = ({ name, wireName }: Field): boolean => name === tag || wireName === tag;
    demand(
      !object.definition.fields?.some(isTag),
      "tagged",
      `a variant must not have a field of the tag's name, "${tag}"`,
    );
    return change(object);
  };
  return withObjectIn(type, checked, tag);
}

function withTag({ definition: { fields = [], options } }: Type, tag: string, name: string): Type {
  const shape = Object.fromEntries([[tag, literal(name)], ...fields.map((field) => [field.name, field.type])]);
  const rename = Object.fromEntries(fields.map((field) => [field.name, field.wireName]));
  return objectOf(shape, { ...options, rename });
}
