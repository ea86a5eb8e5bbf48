// The object type (Core, section 3.2.3.1), with what it inherits and the add-ins that it may take (section 3.10).

import { eachMember, unknownKey } from "../checks/members.js";
import { ANY, allOf } from "../checks/parts.js";
import { rejectRepeats } from "../checks/site.js";
import type { Check, Walk } from "../checks/walk.js";
import type { Members } from "../data.js";
import { AMBIGUOUS, MISSING, NO_MATCH } from "../problems.js";
import { composition } from "./branches.js";
import { entryRules, patternsOf } from "./collections.js";
import type { Context } from "./context.js";
import { uses } from "./extensions.js";
import { isComposed, keyOf, keysOf, lineageOf, nameOf, propertiesOf } from "./outline.js";
import { checkIdentifier, resolveAll, type Schema } from "./scope.js";

/** Some of the types in an object's lineage, compiled. */
interface Layers {
  readonly check: Check;
  /** Do they have a property or a pattern for this key? */
  readonly covers: (key: string) => boolean;
}

/** Gives the key of the property that a place names. */
type KeyReader = (site: Schema) => string;

// The core asks every object for a property, but the validation draft has objects that only these describe.
const ENTRY_KEYWORDS = ["patternProperties", "propertyNames", "has", "minProperties", "maxProperties"];

/** The check of data that is known to be an object. */
export function objectCheck(site: Schema, context: Context): Check {
  const lineage = lineageOf(site);
  checkProperties(site, context);
  const own = compileLayers(site, [], context);
  const addIns = context.addIns
    .filter((addIn) => !lineage.includes(addIn.site))
    .filter((addIn) => resolveAll(addIn.site.at("$extends")).some((base) => lineage.includes(base)))
    .map(({ site: addIn, isUsedBy }) => ({ isUsedBy, ...compileLayers(addIn, lineage, context) }));
  const isCovered = (key: string, walk: Walk): boolean =>
    own.covers(key) || addIns.some(({ covers, isUsedBy }) => covers(key) && isUsedBy(walk.root));
  return allOf([
    own.check,
    ...addIns.map(
      ({ check, isUsedBy }): Check =>
        (data, walk) =>
          !isUsedBy(walk.root) || check(data, walk),
    ),
    additional(lineage, isCovered, context),
  ]);
}

/** Complains of an object's or a tuple's own properties, and of what it extends. */
export function checkProperties(site: Schema, { isRule }: Context): void {
  const bases = lineageOf(site).slice(0, -1);
  if (bases.some((base) => nameOf(base) !== nameOf(site)))
    site.at("$extends").complain("must name a type of the same kind");
  const inherited = propertiesOf(bases);
  const keys = new Set(keysOf(bases));
  for (const [name, property] of site.at("properties").entries()) {
    checkIdentifier(name, property);
    if (inherited.has(name)) property.complain("must not redefine an inherited property");
    else if (keys.has(keyOf(name, property))) property.complain("must not have the JSON name of another property");
    keys.add(keyOf(name, property));
  }
  const isDescribed = isComposed(site) || ENTRY_KEYWORDS.some((keyword) => site.has(keyword));
  if (keys.size === 0 && !isRule && !isDescribed) site.at("properties").complain("must have at least one property");
}

// Compiles a type and its bases, but for those that are already `applied`.
function compileLayers(site: Schema, applied: readonly Schema[], context: Context): Layers {
  const layers = lineageOf(site).filter((layer) => !applied.includes(layer));
  const all = propertiesOf(lineageOf(site));
  const readKey: KeyReader = (place) => {
    const name = place.text();
    if (name !== undefined && !all.has(name) && !context.isRule) place.complain("must name one of the properties");
    return keyOf(name ?? "", all.get(name ?? ""));
  };
  const choices = layers.map((layer) => requiredSets(layer.at("required"), readKey));
  const required = new Set(choices.flatMap(commonKeys));
  const checks = new Map(
    [...propertiesOf(layers)].map(([name, schema]) => [keyOf(name, schema), context.compile(schema)]),
  );
  const fields = [...new Set([...checks.keys(), ...required])].map((key) => ({
    key,
    check: checks.get(key),
    ifAbsent: required.has(key) ? MISSING : undefined,
  }));
  const patterns = layers.filter((layer) => uses(layer, "Validation")).flatMap(patternsOf);
  return {
    check: allOf([
      eachMember({ fields }),
      ...choices.map(exactlyOneSet),
      ...layers.map((layer) => dependencies(layer, all)),
      ...layers.flatMap((layer) => [entryRules(layer, context), composition(layer, context)]),
    ]),
    covers: (key) => checks.has(key) || patterns.some(([pattern]) => pattern.test(key)),
  };
}

// A plain list of names is one set.
function requiredSets(site: Schema, readKey: KeyReader): string[][] {
  const items = site.items();
  const sets = items.some(({ value }) => Array.isArray(value)) ? items.map((item) => item.items()) : [items];
  for (const set of sets) rejectRepeats(set);
  return sets.map((set) => set.map((item) => readKey(item)));
}

function commonKeys([first = [], ...others]: readonly string[][]): string[] {
  return first.filter((key) => others.every((set) => set.includes(key)));
}

// The keys that all the sets share are left to the fields, which can say which one is missing.
function exactlyOneSet(sets: readonly string[][]): Check | undefined {
  if (sets.length < 2) return undefined;
  const common = commonKeys(sets);
  const rests = sets.map((set) => set.filter((key) => !common.includes(key)));
  return (data, walk) => {
    const { length } = rests.filter((keys) => keys.every((key) => Object.hasOwn(data as Members, key)));
    return length === 1 || walk.reject(length === 0 ? NO_MATCH : AMBIGUOUS);
  };
}

function dependencies(site: Schema, properties: ReadonlyMap<string, Schema>): Check {
  const keyNamed = (name = ""): string => keyOf(name, properties.get(name));
  const checks = site
    .at("dependentRequired")
    .entries()
    .map(([name, list]): Check => {
      const trigger = keyNamed(name);
      const keys = [...new Set(list.items().map((item) => keyNamed(item.text())))];
      const check = eachMember({ fields: keys.map((key) => ({ key, ifAbsent: MISSING })) });
      return (data, walk) => !Object.hasOwn(data as Members, trigger) || check(data, walk);
    });
  return uses(site, "Validation") ? allOf(checks) : ANY;
}

function additional(
  lineage: readonly Schema[],
  isCovered: (key: string, walk: Walk) => boolean,
  context: Context,
): Check {
  const owner = lineage.findLast((layer) => layer.has("additionalProperties"));
  const site = owner?.at("additionalProperties");
  if (!site || site.value === true) return ANY;
  if (owner?.at("abstract").value === true) site.complain("must not be used on an abstract type");
  const check = site.value === false ? unknownKey(keysOf(lineage)) : context.compile(site);
  return (data, walk) =>
    walk.every(
      Object.keys(data as Members),
      (key) => isCovered(key, walk) || walk.into(key, check, (data as Members)[key]),
    );
}
