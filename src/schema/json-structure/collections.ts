// The validation keywords of arrays, sets, objects and maps (Validation, sections 3.3 and 3.4).

import { type CountOptions, countCheck } from "../../compose/internal/count.js";
import { isArray, isRecord } from "../../core/inspect.js";
import { eachMember } from "../checks/members.js";
import { ANY, allOf, noRepeats, someMatching } from "../checks/parts.js";
import { validated } from "../checks/validators.js";
import type { Check } from "../checks/walk.js";
import type { Members } from "../data.js";
import type { Context } from "./context.js";
import { uses } from "./extensions.js";
import { typeNamesOf } from "./outline.js";
import type { Schema } from "./scope.js";
import { readCounts, readPattern } from "./values.js";

/** The check of a schema's keywords for arrays. It passes data of other kinds. */
export function listRules(site: Schema, context: Context): Check {
  for (const keyword of ["minContains", "maxContains"]) {
    if (site.has(keyword) && !site.has("contains")) site.at(keyword).complain("needs contains");
  }
  const check = allOf([
    counted(readCounts(site, "minItems", "maxItems"), "item"),
    site.at("uniqueItems").flag() ? noRepeats : undefined,
    matching(site.at("contains"), readCounts(site, "minContains", "maxContains"), context),
  ]);
  return uses(site, "Validation") ? onlyFor(isArray, check) : ANY;
}

/** The check of a schema's keywords for the entries of objects and maps. It passes data of other kinds. */
export function entryRules(site: Schema, context: Context): Check {
  const check = allOf([
    counted(readCounts(site, "minProperties", "maxProperties"), "entry"),
    counted(readCounts(site, "minEntries", "maxEntries"), "entry"),
    keyRule(site.at("propertyNames"), context),
    keyRule(site.at("keyNames"), context),
    ...patternsOf(site).map(([pattern, schema]) => eachMember({ patterns: [[pattern, context.compile(schema)]] })),
    matching(site.at("has"), {}, context),
  ]);
  return uses(site, "Validation") ? onlyFor(isRecord, check) : ANY;
}

/** A schema's patterns for keys, each with the schema of their values. */
export function patternsOf(site: Schema): [RegExp, Schema][] {
  return [...site.at("patternProperties").entries(), ...site.at("patternKeys").entries()].flatMap(
    ([source, schema]) => {
      const pattern = readPattern(source, schema);
      return pattern ? [[pattern, schema] as [RegExp, Schema]] : [];
    },
  );
}

/** Runs a check only on data of one kind. */
export function onlyFor(isOfKind: (data: unknown) => boolean, check: Check): Check {
  return check === ANY ? ANY : (data, walk) => !isOfKind(data) || check(data, walk);
}

function counted(counts: CountOptions, unit: "item" | "entry"): Check | undefined {
  if (counts.min === undefined && counts.max === undefined) return undefined;
  const checkCount = countCheck("fromJsonStructure", counts, unit);
  return validated((data) => checkCount(isArray(data) ? data.length : Object.keys(data as Members).length));
}

function matching(site: Schema, { min, max }: CountOptions, context: Context): Check | undefined {
  return site.exists ? someMatching(context.compileRule(site), min, max) : undefined;
}

function keyRule(site: Schema, context: Context): Check | undefined {
  if (!site.exists) return undefined;
  if (!typeNamesOf(site).every((name) => name === "string" || name === "any")) site.complain("must be of type string");
  return eachMember({ names: context.compileRule(site) });
}
