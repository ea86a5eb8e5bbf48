import type { WithBrand } from "../../core/brand.js";
import { acceptsByReading, composite } from "../../core/composite.js";
import { getOwn, isRecord } from "../../core/inspect.js";
import type { Messages } from "../../core/issue.js";
import { type CommonOptions, demand, factoryOptions, type OptionRules, STRING } from "../../core/options.js";
import { AS_IS, NEVER, type Parser, parserOf } from "../../core/parser.js";
import { leafAnswers } from "../../core/questions.js";
import type { Definition, Infer, InferCode, InferWire, Type } from "../../core/type.js";
import { deepest } from "../internal/container.js";
import { adjacent, external, type Fields, internal, type TagStyle } from "../internal/tagged-styles.js";
import type { Flatten, ObjectCode } from "../objects/object-types.js";

/** The codes of `tagged`, beside those of its variants. */
export type TaggedCode = ObjectCode | "unknown_tag";

/** The object type of each variant, by its name. */
export type Variants = { readonly [name: string]: Type<object> };

/** The options of `tagged`. */
export interface TaggedOptions<
  Name extends string = string,
  Tag extends string = string,
  Style extends TagStyle = TagStyle,
  Content extends string = string,
> extends CommonOptions<TaggedCode, Name> {
  /** The key that holds the variant's name. Default `"type"`. */
  readonly tag?: Tag | undefined;
  /** Default `"internal"`. */
  readonly style?: Style | undefined;
  /** The key that holds the fields in the adjacent style. Default `"content"`. */
  readonly content?: Content | undefined;
}

/** The value of a `tagged` type: a union that its tag narrows. */
export type TaggedValue<V extends Variants, Tag extends string> = {
  [Key in keyof V & (string | number)]: Flatten<Record<Tag, `${Key}`> & Infer<V[Key]>>;
}[keyof V & (string | number)];

/** The wire form of a `tagged` type. */
export type TaggedWire<V extends Variants, Tag extends string, Style extends TagStyle, Content extends string> = {
  [Key in keyof V & (string | number)]: Flatten<
    Style extends "external"
      ? Record<Key, InferWire<V[Key]>>
      : Record<Tag, `${Key}`> & (Style extends "adjacent" ? Record<Content, InferWire<V[Key]>> : InferWire<V[Key]>)
  >;
}[keyof V & (string | number)];

const STYLES = { internal, adjacent, external };
const RULES: OptionRules<TaggedOptions> = { tag: STRING, style: ["internal", "adjacent", "external"], content: STRING };

/**
 * One of several objects, told apart by a tag, in any of serde's three styles. In each style the value is
 * `{ [tag]: name, ...fields }`.
 * @example
 * const Payment = tagged({ card: object({ last4: string() }), cash: object({}) });
 * Payment.parse({ type: "card", last4: "4821" });
 */
export function tagged<
  V extends Variants,
  const Tag extends string = "type",
  Style extends TagStyle = "internal",
  const Content extends string = "content",
  const Name extends string = never,
>(
  variants: V,
  options?: TaggedOptions<Name, Tag, Style, Content>,
): Type<
  WithBrand<TaggedValue<V, NoInfer<Tag>>, Name>,
  TaggedCode | InferCode<V[keyof V]>,
  TaggedWire<V, NoInfer<Tag>, NoInfer<Style>, NoInfer<Content>>
>;
export function tagged(givenVariants: Variants, given?: TaggedOptions): Type {
  demand(isRecord(givenVariants) && Object.keys(givenVariants).length > 0, "tagged", "expected an object of variants");
  const variants = Object.entries(givenVariants);
  const options = factoryOptions("tagged", given, RULES, { tag: "type", style: "internal", content: "content" });
  demand(given?.content === undefined || options.style === "adjacent", "tagged", 'content needs the style "adjacent"');
  const style = STYLES[options.style](Object.fromEntries(variants), options as Parameters<typeof internal>[1]);
  const members = Object.freeze(variants.map(([name, variant]) => style.wireType(name, variant)));
  const wireTypes = new Map(variants.map(([name], index) => [name, parserOf(members[index] as Type, "tagged")]));
  const nameOf = (value: Fields): string => getOwn(value, options.tag) as string;

  const parser: Parser = {
    ...leafAnswers(options.messages as Messages, { empty: "object" }),
    delegates: () => members,
    definition: { kind: "tagged", options, members } as unknown as Definition,
    role: "wrapper",
    depth: deepest([...wireTypes.values()]),
    read: style.reader(wireTypes),
    accepts: (input) => acceptsByReading(parser, input),
    is: (value, run) => isRecord(value) && !!wireTypes.get(nameOf(value))?.is(style.wrap(nameOf(value), value), run),
    encode(value) {
      const name = nameOf(value as Fields);
      const wireType = wireTypes.get(name);
      if (!wireType) throw new TypeError("tagged: the value to encode has no known tag");
      return wireType.encode(style.wrap(name, value as Fields));
    },
    fit: (kind) => (kind === "object" ? AS_IS : NEVER),
    rebuild(change) {
      const changed = Object.fromEntries(variants.map(([name, variant]) => [name, change(variant)]));
      return tagged(changed as Variants, { ...options, content: given?.content });
    },
  };
  return composite(parser);
}
