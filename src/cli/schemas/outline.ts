// Which fields a schema document has, and which kinds of value each takes. The three languages are close enough for
// one walk. It need not be exact: it only guides the reading of text, and the document itself gives the verdict.
import { isRecord, kindOf } from "../../core/inspect.js";
import type { InputKind } from "../../core/kind.js";
import { entriesOf, itemsOf } from "../../schema/typescript/context.js";
import type { Keywords, References } from "../../schema/typescript/references.js";

/** A schema for some value. */
export interface Candidate {
  readonly schema: unknown;
  /** Set for one of several alternatives, whose demands need not hold. */
  readonly isAlternative?: boolean;
}

/** The documents that schemas are in. */
export interface Source {
  readonly language: string;
  readonly references: References;
}

/** What some schemas for the same value say of it, taken together. */
export interface Outline {
  readonly kinds: ReadonlySet<InputKind>;
  /** The numbers that it takes are all whole. */
  readonly isWhole: boolean;
  readonly hasPattern: boolean;
  /** Its `format`, or else the name of a type that is text of some form. */
  readonly format: string | undefined;
  readonly fields: ReadonlyMap<string, readonly Candidate[]>;
  readonly required: ReadonlySet<unknown>;
  /** The schemas of an array's items. */
  readonly items: readonly Candidate[];
  /** The schemas of an object's other values. */
  readonly values: readonly Candidate[];
}

// JSON Structure writes its 64-bit and 128-bit integers and its decimals as strings.
const KINDS: readonly (readonly [RegExp, InputKind])[] = [
  [/^(?:number|integer|double|float(?:8|32|64)?|u?int(?:8|16|32))$/, "number"],
  [/^boolean$/, "boolean"],
  [/^null$/, "null"],
  [/^(?:array|set)$/, "array"],
  [/^(?:object|map|choice)$/, "object"],
];

const WHOLE_TYPE = /^(?:integer|u?int\d+)$/;
const FRACTIONAL_TYPE = /^(?:number|double|float\d*)$/;

const isText = (value: unknown): value is string => typeof value === "string";

/** The outline of some schemas, and of all that they refer to or combine. */
export function outlineOf(schemas: readonly Candidate[], source: Source): Outline {
  const kinds = new Set<InputKind>();
  const fields = new Map<string, Candidate[]>();
  const required = new Set<unknown>();
  const items: Candidate[] = [];
  const values: Candidate[] = [];
  const typeNames: string[] = [];
  let hasPattern = false;
  let format: string | undefined;
  for (const at of withAlternatives(schemas, source)) {
    const schema = at.schema as Keywords;
    const within = (parts: unknown[]): Candidate[] => parts.filter(isRecord).map((part) => ({ ...at, schema: part }));
    for (const kind of kindsOf(schema)) kinds.add(kind);
    hasPattern ||= "pattern" in schema;
    typeNames.push(...itemsOf(schema.type).filter(isText));
    for (const [name, part] of fieldsOf(schema)) fields.set(name, [...(fields.get(name) ?? []), ...within([part])]);
    const names = source.language === "jtd" ? entriesOf(schema.properties).map(([name]) => name) : schema.required;
    for (const name of at.isAlternative ? [] : itemsOf(names)) required.add(name);
    items.push(...within([schema.items, schema.elements]));
    const patterned = entriesOf(schema.patternProperties).map(([, part]) => part);
    values.push(...within([schema.additionalProperties, schema.values, ...patterned]));
    format ??= [schema.format, schema.enum && "enum", schema.type].filter(isText).find((name) => name !== "string");
  }
  const hasType = (pattern: RegExp): boolean => typeNames.some((name) => pattern.test(name));
  return {
    kinds,
    isWhole: hasType(WHOLE_TYPE) && !hasType(FRACTIONAL_TYPE),
    hasPattern,
    format,
    fields,
    required,
    items,
    values,
  };
}

function withAlternatives(schemas: readonly Candidate[], source: Source): Candidate[] {
  const found = new Map(schemas.map((at) => [at.schema, at]));
  for (const at of found.values()) {
    if (!isRecord(at.schema)) continue;
    const { allOf, anyOf, oneOf, then, else: otherwise, type, mapping, $ref, $root, $extends, ref } = at.schema;
    const variants = entriesOf(mapping).map(([, variant]) => variant);
    const alternatives = [anyOf, oneOf, then, otherwise, variants, Array.isArray(type) && type].flatMap(itemsOf);
    const parts = [
      ...[...itemsOf(allOf), type].map((schema) => ({ ...at, schema })),
      ...alternatives.map((schema) => ({ ...at, schema, isAlternative: true })),
    ];
    const references = [$ref, $root, $extends, isText(ref) && `#/definitions/${ref}`].flatMap(itemsOf).filter(isText);
    const targets = references.map((reference) => ({
      ...at,
      schema: source.references.follow(reference, at.schema as Keywords),
    }));
    for (const next of [...parts, ...targets]) {
      if (!found.has(next.schema)) found.set(next.schema, next);
    }
  }
  return [...found.values()].filter(({ schema }) => isRecord(schema));
}

function kindsOf(schema: Keywords): InputKind[] {
  const named = itemsOf(schema.type).filter((name) => isText(name) && name !== "any");
  return [
    ...named.map((name) => KINDS.find(([pattern]) => pattern.test(name as string))?.[1] ?? "string"),
    ...[...itemsOf(schema.enum), ...("const" in schema ? [schema.const] : [])].map(kindOf),
    ...(schema.nullable === true ? (["null"] as const) : []),
    ...(schema.elements ? (["array"] as const) : []),
  ];
}

function fieldsOf({ properties, optionalProperties, discriminator }: Keywords): [string, unknown][] {
  const tag: [string, unknown][] = isText(discriminator) ? [[discriminator, { type: "string" }]] : [];
  const named = [...tag, ...entriesOf(properties), ...entriesOf(optionalProperties)];
  return named.map(([name, schema]) => [[Object(schema).altnames?.json].find(isText) ?? name, schema]);
}
