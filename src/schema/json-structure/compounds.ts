// The compound types (Core, section 3.2.3).

import { countCheck } from "../../compose/internal/count.js";
import { withSuggestion } from "../../compose/internal/suggestion.js";
import { tagWording } from "../../compose/internal/tag-issues.js";
import { isRecord } from "../../core/inspect.js";
import { problem } from "../../core/problem.js";
import { eachMember } from "../checks/members.js";
import { ANY, allOf, byTag, eachItem, noRepeats, unknownTag } from "../checks/parts.js";
import { rejectRepeats } from "../checks/site.js";
import { validated } from "../checks/validators.js";
import type { Check } from "../checks/walk.js";
import type { Members } from "../data.js";
import { MISSING } from "../problems.js";
import type { Context } from "./context.js";
import { checkProperties, objectCheck } from "./object.js";
import { declaresKey, lineageOf, propertiesOf, typeNamesOf } from "./outline.js";
import type { Schema } from "./scope.js";

/** A built-in type with parts. */
export interface Compound {
  /** The kind of JSON value that holds it. */
  readonly kind: "array" | "object";
  /** Makes the check of data of that kind. */
  readonly check: (site: Schema, context: Context) => Check;
}

/** The compound types by name. */
export const COMPOUNDS: ReadonlyMap<string | undefined, Compound> = /* @__PURE__ */ new Map<string, Compound>([
  ["object", { kind: "object", check: objectCheck }],
  ["map", { kind: "object", check: (site, context) => eachMember({ other: partCheck(site.at("values"), context) }) }],
  ["choice", { kind: "object", check: choiceCheck }],
  ["array", { kind: "array", check: arrayCheck }],
  ["set", { kind: "array", check: (site, context) => allOf([arrayCheck(site, context), noRepeats]) }],
  ["tuple", { kind: "array", check: tupleCheck }],
]);

/** Has a check ignore those of an object's `keys` for which its schema has no property. */
export function ignoring(keys: readonly string[], site: Schema, check: Check): Check {
  const ignored = keys.filter((key) => !declaresKey(site, key));
  return (data, walk) => {
    if (!isRecord(data) || !ignored.some((key) => Object.hasOwn(data, key))) return check(data, walk);
    return check(Object.fromEntries(Object.entries(data).filter(([key]) => !ignored.includes(key))), walk);
  };
}

function partCheck(site: Schema, { compile, isRule }: Context): Check {
  return compile(isRule ? site : site.required());
}

function arrayCheck(site: Schema, context: Context): Check {
  return eachItem(partCheck(site.at("items"), context));
}

function tupleCheck(site: Schema, context: Context): Check {
  checkProperties(site, context);
  const lineage = lineageOf(site);
  const properties = propertiesOf(lineage);
  const checks = orderOf(site, lineage, [...properties.keys()]).flatMap((name) => {
    const property = properties.get(name.text() ?? "") ?? name.complain("must name one of the properties");
    return property ? [context.compile(property)] : [];
  });
  const checkCount = countCheck("fromJsonStructure", { min: checks.length, max: checks.length }, "item");
  return allOf([validated((data) => checkCount((data as unknown[]).length)), eachItem(ANY, checks)]);
}

// A tuple that extends another may list all its elements, or only its own, which then follow the inherited ones.
function orderOf(site: Schema, lineage: readonly Schema[], names: readonly string[]): Schema[] {
  const lists = lineage.map((layer) => layer.at("tuple").items());
  for (const list of lists) rejectRepeats(list);
  const order = lists.reduce((inherited, own) => [
    ...inherited.filter(({ value }) => own.every((name) => name.value !== value)),
    ...own,
  ]);
  const listed = new Set(order.map(({ value }) => value));
  if (names.some((name) => !listed.has(name))) site.at("tuple").complain("must list every property, in order");
  return order;
}

function choiceCheck(site: Schema, context: Context): Check {
  const choices = site.at("choices").entries();
  if (choices.length === 0) site.at("choices").complain("must have at least one choice");
  const selector = (site.has("$extends") ? site.at("selector").required() : site.at("selector")).text();
  if (selector !== undefined) return inlineUnion(site, selector, context);
  const variants = new Map(choices.map(([name, variant]) => [name, context.compile(variant)]));
  const rejection = problem(tagWording, "unknown_tag", { expected: Object.freeze([...variants.keys()]), asKey: true });
  return (data, walk) => {
    const [name = "", ...others] = Object.keys(data as Members);
    const check = others.length === 0 && Object.hasOwn(data as Members, name) && variants.get(name);
    if (check) return walk.into(name, check, (data as Members)[name]);
    return walk.reject(others.length === 0 ? withSuggestion(rejection, name) : rejection);
  };
}

function inlineUnion(site: Schema, selector: string, { compile }: Context): Check {
  const shadowed = propertiesOf(lineageOf(site)).get(selector);
  if (shadowed && typeNamesOf(shadowed).some((name) => name !== "string")) {
    site.at("selector").complain("must not name a property that is not a string");
  }
  const choices = site.at("choices").entries();
  const variants = new Map(choices.map(([name, variant]) => [name, ignoring([selector], variant, compile(variant))]));
  const unknown = unknownTag([...variants.keys()]);
  return byTag(selector, variants, (name) => (name === undefined ? MISSING : unknown));
}
