// The three ways in which serde marks an enum's variant on the wire.
import { wrapper } from "../../core/composite.js";
import { getOwn, isRecord, kindOf } from "../../core/inspect.js";
import type { Messages } from "../../core/issue.js";
import { once } from "../../core/once.js";
import { demand } from "../../core/options.js";
import { AS_IS, type Literal, type Parser, parserOf } from "../../core/parser.js";
import { wrongType } from "../../core/primitive.js";
import { problem } from "../../core/problem.js";
import { REJECTED, type Run, report, step } from "../../core/run.js";
import type { Type } from "../../core/type.js";
import { listed, literal } from "../alternatives/choice.js";
import { type AllObjectOptions, objectOf } from "../objects/object.js";
import type { ObjectOptions } from "../objects/object-types.js";
import { ANYTHING } from "../wrappers/unknown.js";
import { keyWording } from "./key-issues.js";
import { withSuggestion } from "./suggestion.js";
import { tagWording } from "./tag-issues.js";
import { contentOf, type Fields, type Form, formOf, tagFieldOf, tagsIn, withTag } from "./tagged-variants.js";
import { soon } from "./unresolved.js";

/** A `tagged` type's options, with their defaults. */
export interface Tagging {
  readonly tag: string;
  readonly content: string;
  readonly other?: string | undefined;
  readonly messages?: Messages | undefined;
}

/** One variant. */
export interface Variant {
  /** The parser of its whole wire form. */
  readonly parser: Parser;
  /** The value of that parser, from a tagged value. */
  readonly wrap: (value: Fields) => unknown;
  /** The way to a key of the tagged value. */
  readonly partAt: Parser["partAt"];
}

/** One style's reading of a set of variants. */
export interface Style {
  /** The type of each variant's whole wire form. */
  readonly members: readonly Type[];
  /** The key of the tag in the value, and the variants by their tags. */
  readonly table: () => Table;
  readonly read: Parser["read"];
  readonly tagging: NonNullable<Parser["tagging"]>;
  /** Is a variant ever written as a bare string? */
  readonly takesNames?: boolean;
}

interface Table {
  readonly key: string;
  readonly wireKey: string;
  /** Further keys that some variant reads its tag from. */
  readonly aliases?: readonly string[];
  readonly variants: ReadonlyMap<unknown, Variant>;
}

/** Variants by their names. */
export type Named = readonly (readonly [name: string, variant: Type | null])[];

const same = <Value>(value: Value): Value => value;

/** `{ "type": "card", "last4": "4821" }`, from variants by their names. */
export function internal(named: Named, tagging: Tagging): Style {
  const { tag } = tagging;
  const members = named.map(([name, variant]) => {
    demand(variant, "tagged", 'a variant must be an object, unless the style is "external" or "adjacent"');
    return withTag(variant, tag, name);
  });
  const variants = new Map(named.map(([name], index) => [name, asItIs(members[index] as Type)]));
  return amongFields(members, () => ({ key: tag, wireKey: tag, variants }), tagging);
}

/** The same, from variants that each hold the tag. */
export function selfTagged(members: readonly Type[], tagging: Tagging): Style {
  const { tag } = tagging;
  const table = soon((): Table => {
    const variants = new Map<unknown, Variant>();
    const fields = members.map((member) => {
      const view = parserOf(member, "tagged").objectView();
      const field = view && tagFieldOf(view.object, tag);
      const tags = field && parserOf(field.type, "tagged").absence().mayBeOmitted ? undefined : field && tagsIn(field);
      demand(
        field && tags && !tags.includes(null),
        "tagged",
        `each variant must be an object whose "${tag}" is a literal`,
      );
      for (const each of tags) {
        demand(!variants.has(each), "tagged", `two variants have the tag ${JSON.stringify(each)}`);
        variants.set(each, asItIs(member));
      }
      return field;
    });
    const { name: key = tag, wireName: wireKey = tag } = fields[0] ?? {};
    demand(
      fields.every(({ name, wireName }) => name === key && wireName === wireKey),
      "tagged",
      "the variants must not rename the tag differently",
    );
    return { key, wireKey, aliases: [...new Set(fields.flatMap(({ aliases = [] }) => aliases))], variants };
  });
  return amongFields(members, table, tagging);
}

function asItIs(member: Type): Variant {
  const parser = parserOf(member, "tagged");
  return { parser, wrap: same, partAt: parser.partAt };
}

function amongFields(members: readonly Type[], table: () => Table, tagging: Tagging): Style {
  return {
    members,
    table,
    read: byTag(table, tagging, (_, value) => value),
    tagging: (name, content) => ({ [table().wireKey]: name, ...(isRecord(content) && content) }),
  };
}

/** `{ "type": "card", "content": { "last4": "4821" } }` */
export function adjacent(named: Named, tagging: Tagging): Style {
  const { tag, content, messages } = tagging;
  demand(tag !== content, "tagged", "tag and content must differ");
  const { members, variants, toValue } = apart(named, tagging, {
    keyOf: () => content,
    member: (name, variant) =>
      objectOf({ [tag]: literal(name), ...(variant && { [content]: variant }) }, { messages } as ObjectOptions),
    wrap: (name, form, part) => ({ [tag]: name, ...(form !== "unit" && { [content]: part }) }),
  });
  const table = (): Table => ({ key: tag, wireKey: tag, variants });
  return {
    members,
    table,
    read: byTag(table, tagging, toValue),
    tagging: (name, part) => ({ [tag]: name, ...(part !== undefined && { [content]: part }) }),
  };
}

/** `{ "card": { "last4": "4821" } }`, or `"cash"` for a variant without content. */
export function external(named: Named, tagging: Tagging): Style {
  const { tag, other, messages } = tagging;
  const { members, variants, toValue } = apart(named, tagging, {
    keyOf: same,
    member: (name, variant) => (variant ? objectOf({ [name]: variant }, { unknownKeys: "reject" }) : literal(name)),
    wrap: (name, form, part) => (form === "unit" ? name : { [name]: part }),
  });
  const contents = Object.fromEntries(named.map(([name, variant]) => [name, boxed(variant ?? literal(null))]));
  const anyKeys = parserOf(objectOf(contents, { unknownKeys: "keep", messages } as ObjectOptions), "tagged");
  const expected = Object.freeze(named.map(([name]) => name));
  const units = new Set(named.flatMap(([name, variant]) => (variant ? [] : [name])));
  const takesNames = units.size > 0 || other !== undefined;

  function readName(name: string, run: Run): unknown {
    if (units.has(name)) return { [tag]: name };
    if (variants.has(name)) return report(run, wrongType("object"), messages);
    if (other !== undefined) return { [tag]: other, value: name };
    return report(run, withSuggestion(problem(tagWording, "unknown_tag", { expected }), name), messages);
  }

  function read(input: unknown, run: Run): unknown {
    if (takesNames && typeof input === "string") return readName(step(ANYTHING, input, run) as string, run);
    const value = step(anyKeys, input, run);
    if (value === REJECTED) return value;
    const [name, second] = Object.keys(value as Fields);
    const only = second === undefined ? name : undefined;
    if (only !== undefined && variants.has(only)) {
      const [content] = (value as Fields)[only] as [unknown];
      return toValue(only, { [only]: content }, run);
    }
    if (only !== undefined && other !== undefined) return { [tag]: other, value };
    return report(run, withSuggestion(problem(tagWording, "unknown_tag", { expected, asKey: true }), only), messages);
  }

  return {
    members,
    table: () => ({ key: tag, wireKey: tag, variants }),
    read,
    tagging: (name, part) =>
      part === undefined && (units.has(name) || !variants.has(name))
        ? name
        : { [name]: part === undefined ? {} : part },
    takesNames,
  };
}

// The key may be absent, but one that is given names the variant even if its content reads as absent, as `None` does.
function boxed(variant: Type): Type {
  return wrapper("optional", variant, {}, (inner) => ({
    around: boxed,
    read(input, run) {
      if (input === undefined) return undefined;
      const content = step(inner, input, run);
      return content === REJECTED ? content : [content];
    },
    absence: { isOptional: false, isNullable: false, empty: undefined },
    fit: (kind) => (kind === "undefined" ? AS_IS : inner.fit(kind)),
  }));
}

/** How a style sets a variant's content apart from its tag. */
interface Layout {
  /** The key that holds the content. */
  readonly keyOf: (name: string) => string;
  readonly member: (name: string, variant: Type | null) => Type;
  readonly wrap: (name: string, form: Form, content: unknown) => unknown;
}

type ToValue = (name: string, wire: Fields, run: Run) => unknown;

function apart(
  named: Named,
  { tag, messages }: Tagging,
  layout: Layout,
): { members: Type[]; variants: Table["variants"]; toValue: ToValue } {
  const forms = new Map(named.map(([name, variant]) => [name, formOf(variant, tag, name)]));
  const members = named.map(([name, variant]) => layout.member(name, variant));
  const variants = new Map(
    named.map(([name, variant], index): [string, Variant] => {
      const form = forms.get(name) as () => Form;
      const partAt: Parser["partAt"] = (key, value) => {
        if (!variant || key === tag) return undefined;
        const parser = parserOf(variant, "tagged");
        const part =
          form() === "value" ? (key === "value" ? { parser, path: [] } : undefined) : parser.partAt(key, value);
        return part && { parser: part.parser, path: [layout.keyOf(name), ...part.path] };
      };
      const wrap = (value: Fields): unknown => layout.wrap(name, form(), contentOf(form(), tag, value));
      return [name, { parser: parserOf(members[index] as Type, "tagged"), wrap, partAt }];
    }),
  );

  // Lifts the content up beside the tag. A kept key with the tag's name has no room there.
  const toValue: ToValue = (name, wire, run) => {
    const form = (forms.get(name) as () => Form)();
    const key = layout.keyOf(name);
    if (form === "unit") return { [tag]: name };
    const content = getOwn(wire, key);
    if (form === "value") return { [tag]: name, value: content };
    const clashes = form === "fields" && Object.hasOwn(content as Fields, tag);
    return clashes
      ? report(run, problem(keyWording, "unknown_key"), messages, key, tag)
      : { [tag]: name, ...(content as Fields) };
  };
  return { members, variants, toValue };
}

// Finds the tag, then reads the whole input by the variant that it names.
function byTag(getTable: () => Table, { other, messages }: Tagging, toValue: ToValue): Parser["read"] {
  const table = once(getTable);
  const tagOnly = once((): Parser => {
    const { wireKey, aliases, variants } = table();
    const tags = [...variants.keys()] as Literal[];
    const unknown = problem(tagWording, "unknown_tag", { expected: Object.freeze(tags.map(String)) });
    const options = { messages, aliases: aliases?.length ? { [wireKey]: aliases } : undefined };
    return parserOf(
      objectOf({ [wireKey]: listed("choice", tags, { messages }, unknown) }, options as AllObjectOptions),
      "tagged",
    );
  });

  // A format decides how a tag is spelled, and the issues of a bad one are an object's.
  function readTag(input: unknown, run: Run): unknown {
    const { tally } = run;
    run.tally = undefined;
    const head = step(tagOnly(), input, run);
    run.tally = tally;
    return head === REJECTED ? head : getOwn(head as Fields, table().wireKey);
  }

  function readOther(input: unknown, run: Run): unknown {
    const { problem: cause } = run.problems.at(-1) ?? {};
    if (cause?.code !== "unknown_tag" || !["string", "number", "boolean"].includes(kindOf(cause.input)))
      return REJECTED;
    run.problems.pop();
    const value = step(ANYTHING, input, run);
    return value === REJECTED ? value : { [table().key]: other, value };
  }

  return (input, run) => {
    const { wireKey, variants } = table();
    const isPlain = (run.source === undefined || run.source.onlyObjects) && isRecord(input);
    let name = isPlain ? getOwn(input, wireKey) : undefined;
    if (!variants.has(name)) name = readTag(input, run);
    if (name === REJECTED) return other === undefined ? name : readOther(input, run);
    const value = step((variants.get(name) as Variant).parser, input, run);
    return value === REJECTED ? value : toValue(name as string, value as Fields, run);
  };
}
