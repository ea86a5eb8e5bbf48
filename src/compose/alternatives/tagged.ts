import { acceptsByReading, composite, inspect } from "../../core/composite.js";
import { getOwn, isArray, isRecord } from "../../core/inspect.js";
import type { Messages } from "../../core/issue.js";
import { once } from "../../core/once.js";
import { demand, factoryOptions, type OptionRules, STRING } from "../../core/options.js";
import { AS_IS, NEVER, type Parser, parserOf } from "../../core/parser.js";
import { leafAnswers } from "../../core/questions.js";
import type { Definition, Type } from "../../core/type.js";
import { deepest } from "../internal/container.js";
import { onFirstUse } from "../internal/first-use.js";
import {
  adjacent,
  external,
  internal,
  type Style,
  selfTagged,
  type Tagging,
  type Variant,
} from "../internal/tagged-styles.js";
import type { Fields } from "../internal/tagged-variants.js";
import { soon } from "../internal/unresolved.js";
import { unknown } from "../wrappers/unknown.js";
import type { EnumVariants, TaggedListType, TaggedOptions, TaggedType, TagStyle, Variants } from "./tagged-types.js";

type AnyOptions = TaggedOptions<string, string, TagStyle, string, string>;

const STYLES = { internal, adjacent, external };
const RULES: OptionRules<AnyOptions> = {
  tag: STRING,
  style: ["internal", "adjacent", "external"],
  content: STRING,
  other: STRING,
};

/**
 * One of several objects, told apart by a tag, in any of serde's three styles. In each style the value is
 * `{ [tag]: name, ...fields }`.
 * @example
 * const Payment = tagged({ card: object({ last4: string() }), cash: object({}) });
 * Payment.parseOrThrow({ type: "cash" }); // => { type: "cash" }
 */
export function tagged<
  V extends Variants,
  const Tag extends string = "type",
  Style extends TagStyle = "internal",
  const Content extends string = "content",
  const Name extends string = never,
  const Other extends string = never,
>(
  variants: V,
  options?: TaggedOptions<Name, Tag, Style, Content, Other>,
): TaggedType<V, NoInfer<Tag>, NoInfer<Style>, NoInfer<Content>, NoInfer<Other>, NoInfer<Name>>;
/** Apart from its tag, a variant may be `null`, whose value is `{ type }`, or any type, which gives `{ type, value }`. */
export function tagged<
  V extends EnumVariants,
  Style extends "external" | "adjacent",
  const Tag extends string = "type",
  const Content extends string = "content",
  const Name extends string = never,
  const Other extends string = never,
>(
  variants: V,
  options: TaggedOptions<Name, Tag, Style, Content, Other> & { readonly style: Style },
): TaggedType<V, NoInfer<Tag>, NoInfer<Style>, NoInfer<Content>, NoInfer<Other>, NoInfer<Name>>;
/** In a list, each variant holds the tag as a `literal` field: a string, a number or a boolean. */
export function tagged<
  const Members extends readonly Type<object>[],
  const Tag extends string = "type",
  const Name extends string = never,
  const Other extends string = never,
>(
  variants: Members,
  options?: TaggedOptions<Name, Tag, "internal", never, Other>,
): TaggedListType<Members, NoInfer<Tag>, NoInfer<Other>, NoInfer<Name>>;
export function tagged(variants: EnumVariants | readonly Type[], options?: AnyOptions): Type {
  return taggedOf(variants, options);
}

function taggedOf(variants: EnumVariants | readonly (Type | null)[], given: AnyOptions | undefined): Type {
  const isList = isArray(variants);
  const named = isList || isRecord(variants) ? Object.entries(variants) : [];
  demand(named.length > 0, "tagged", "expected an object of variants, or a list");
  const options = factoryOptions("tagged", given, RULES, { tag: "type", style: "internal", content: "content" });
  const { other } = options;
  demand(given?.content === undefined || options.style === "adjacent", "tagged", 'content needs the style "adjacent"');
  demand(
    !isList || options.style === "internal",
    "tagged",
    "variants in a list hold their tag, so the style is internal",
  );
  demand(other === undefined || options.tag !== "value", "tagged", 'other needs another tag than "value"');
  const style = isList
    ? selfTagged([...variants] as Type[], options as Tagging)
    : STYLES[options.style](named, options as Tagging);
  if (other !== undefined)
    soon(() => demand(!style.table().variants.has(other), "tagged", "other must not be the name of a variant"));

  const again = (change: (variant: Type | null) => Type | null): Type => {
    const changed = named.map(([name, variant]) => [name, change(variant)] as const);
    return taggedOf(isList ? changed.map(([, variant]) => variant) : Object.fromEntries(changed), {
      ...options,
      content: given?.content,
    });
  };
  const members = Object.freeze(style.members);
  const delegates = other === undefined ? members : [...members, unknown()];
  const reading = { read: style.read, accepts: (input: unknown) => acceptsByReading(style, input) };
  const parser: Parser = {
    ...leafAnswers(options.messages as Messages, { empty: style.takesNames ? undefined : "object" }),
    ...valueAnswers(style, other),
    definition: { kind: "tagged", options, members } as unknown as Definition,
    role: "wrapper",
    depth: Math.max(1, deepest(members.map((member) => parserOf(member, "tagged")))),
    ...reading,
    ...(options.style === "internal" &&
      onFirstUse(
        () => parser,
        () => ({ form: "tagged", ...style.table(), ...reading }),
      )),
    fit: (kind) => (kind === "object" || (kind === "string" && style.takesNames) ? AS_IS : NEVER),
    delegates: () => delegates,
    tagging: style.tagging,
    variants: isList ? undefined : named,
    withVariants: again,
    rebuild: (change) => again((variant) => variant && change(variant)),
  };
  return composite(parser);
}

// All that starts from a value goes to the variant that its tag names.
function valueAnswers(style: Style, other: string | undefined): Pick<Parser, "is" | "encode" | "partAt" | "identify"> {
  const table = once(style.table);
  const nameOf = (value: unknown): unknown => (isRecord(value) ? getOwn(value, table().key) : undefined);
  const variantOf = (value: unknown): Variant | undefined => table().variants.get(nameOf(value));

  // Input with a known tag would read back as that variant.
  function isOther(value: unknown): boolean {
    if (other === undefined || nameOf(value) !== other) return false;
    const result = inspect(style, (value as Fields).value);
    return result.ok && nameOf(result.value) === other;
  }

  return {
    is(value, run) {
      const variant = variantOf(value);
      return variant ? variant.parser.is(variant.wrap(value as Fields), run) : isOther(value);
    },
    encode(value) {
      const variant = variantOf(value);
      if (variant) return demandTag(variant.parser.encode(variant.wrap(value as Fields)));
      if (isOther(value)) return (value as Fields).value;
      throw new TypeError("tagged: the value to encode has no known tag");
    },
    partAt: (key, value) => variantOf(value)?.partAt(key, value),
    identify(value, { of }) {
      const variant = variantOf(value);
      return variant ? of(variant.parser, variant.wrap(value as Fields)) : value;
    },
  };
}

// In the external style the tag is the content's key, and is left out with it.
function demandTag(wire: unknown): unknown {
  if (typeof wire === "string") return wire;
  for (const _ in wire as object) return wire;
  throw new TypeError("tagged: a variant whose content is absent cannot be written; make it nullable, not optional");
}
