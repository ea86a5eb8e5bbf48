// What can be told of a schema without compiling it. Past `nextSchemas`, it needs a document with no reference loop.
import { isLiteral } from "../../compose/alternatives/choice.js";
import type { Outline } from "../../compose/internal/meant-member.js";
import { isRecord } from "../../core/inspect.js";
import type { Literal } from "../../core/parser.js";
import { withAlternatives } from "../checks/outlines.js";
import { uses } from "./extensions.js";
import { resolve, resolveAll, type Schema } from "./scope.js";

/** The composition keywords that hold a list of schemas. */
export const BRANCH_LISTS = ["allOf", "anyOf", "oneOf"] as const;

/** The composition keywords that hold one schema. */
export const BRANCHES = ["not", "if", "then", "else"] as const;

/** Does the schema have composition keywords that count? */
export function isComposed(site: Schema): boolean {
  const hasKeyword = [...BRANCH_LISTS, ...BRANCHES].some((keyword) => site.has(keyword));
  return hasKeyword && uses(site, "ConditionalComposition");
}

/** The name of the built-in type that a schema has. In a union, the name stands alone. */
export function nameOf(site: Schema): string | undefined {
  const name = isRecord(site.value) ? site.at("type").value : site.value;
  return typeof name === "string" ? name : undefined;
}

/** The schemas that a reference or a union stands for. */
function alternativesOf(site: Schema): Schema[] {
  const target = resolve(site.at("$ref"));
  if (target) return [target];
  const type = site.at("type");
  return Array.isArray(type.value) ? type.items() : isRecord(type.value) ? [type] : [];
}

/** The named types that a schema applies to the very data that it is given, and not to a part of that. */
export function nextSchemas(site: Schema): Schema[] {
  const target = resolve(site.at("$ref"));
  const inline = [
    ...(site.has("$ref") ? [] : alternativesOf(site)),
    ...(isComposed(site) ? BRANCH_LISTS.flatMap((keyword) => site.at(keyword).items()) : []),
    ...(isComposed(site) ? BRANCHES.map((keyword) => site.at(keyword)).filter(({ exists }) => exists) : []),
    ...(site.has("selector") ? site.at("choices").entries() : []).map(([, variant]) => variant),
  ];
  return [...(target ? [target] : []), ...resolveAll(site.at("$extends")), ...inline.flatMap(nextSchemas)];
}

/** The schemas at the ends of a schema's references and unions: itself, if it is neither. */
function endsOf(site: Schema): Schema[] {
  const reached = new Set([site]);
  for (const next of reached) for (const alternative of alternativesOf(next)) reached.add(alternative);
  return [...reached].filter((next) => alternativesOf(next).length === 0);
}

/** The names of the built-in types that a schema's data may have. */
export function typeNamesOf(site: Schema): string[] {
  return endsOf(site).map((end) => nameOf(end) ?? "any");
}

/** A type and all that it extends, each after its own bases. */
export function lineageOf(site: Schema, found: Set<Schema> = new Set()): Schema[] {
  for (const base of resolveAll(site.at("$extends"))) if (!found.has(base)) lineageOf(base, found);
  return [...found.add(site)];
}

/** The properties that these types have between them, by name. Of two with one name, the first counts. */
export function propertiesOf(lineage: readonly Schema[]): Map<string, Schema> {
  const properties = new Map<string, Schema>();
  for (const [name, property] of lineage.flatMap((layer) => layer.at("properties").entries())) {
    if (!properties.has(name)) properties.set(name, property);
  }
  return properties;
}

/** A property's key in JSON data (Alternate Names, section 3.1). */
export function keyOf(name: string, property: Schema | undefined): string {
  return (property && uses(property, "AlternateNames") ? property.at("altnames").at("json").text() : undefined) ?? name;
}

/** The keys of the properties that these types have between them. */
export function keysOf(lineage: readonly Schema[]): string[] {
  return [...propertiesOf(lineage)].map(([name, property]) => keyOf(name, property));
}

/** Does the schema describe an object with a property under this key? */
export function declaresKey(site: Schema, key: string): boolean {
  return endsOf(site).some((end) => keysOf(lineageOf(end)).includes(key));
}

/** One outline for each object that a schema may be. */
export function outlinesOf(site: Schema): Outline[] {
  const objects = endsOf(site).filter((end) => ["object", "map", "choice", "any"].includes(nameOf(end) ?? "any"));
  return objects.flatMap((end) => withAlternatives(propertyOutline(end), choiceOutlines(end)));
}

function propertyOutline(site: Schema): Outline {
  const lineage = lineageOf(site);
  const properties = propertiesOf(lineage);
  const tags = [...properties].flatMap(([name, property]) =>
    onlyValueOf(property).map((value) => [keyOf(name, property), value] as const),
  );
  const names = lineage.flatMap((layer) => layer.at("required").items()).map(({ value }) => value);
  const required = names.filter((name) => typeof name === "string").map((name) => keyOf(name, properties.get(name)));
  return { tags: new Map(tags), required, known: keysOf(lineage) };
}

// A choice has its name in the selector or, without one, as its only key.
function choiceOutlines(site: Schema): Outline[] {
  const selector = site.at("selector").text();
  return site
    .at("choices")
    .entries()
    .map(([name]) => {
      const keys = [selector ?? name];
      return { tags: new Map(selector === undefined ? [] : [[selector, name]]), required: keys, known: keys };
    });
}

// The value of a type that has just one, unless it is written under another name.
function onlyValueOf(site: Schema): Literal[] {
  const [end, other] = endsOf(site);
  if (!end || other || end.has("altenums")) return [];
  const values = (end.has("const") ? [end.at("const")] : end.at("enum").items()).map(({ value }) => value);
  return values.length === 1 ? values.filter(isLiteral) : [];
}
