// Unions (Core, section 3.5.1) and the keywords of Conditional Composition.

import { kindOf } from "../../core/inspect.js";
import type { Kind } from "../../core/kind.js";
import { wrongType } from "../../core/primitive.js";
import { ANY, allOf } from "../checks/parts.js";
import type { Check } from "../checks/walk.js";
import { AMBIGUOUS, NO_MATCH, NOT_ALLOWED } from "../problems.js";
import type { Context } from "./context.js";
import { typeNamesOf } from "./outline.js";
import { PRIMITIVES } from "./primitives.js";
import { type Schema, uses } from "./scope.js";

const KINDS: readonly Kind[] = ["string", "number", "boolean", "array", "object", "null"];

/** The check of a schema's composition keywords. They must be well formed even where the extension is off. */
export function composition(site: Schema, { compileRule }: Context): Check {
  const branch = (keyword: string): Check | undefined =>
    site.has(keyword) ? compileRule(site.at(keyword)) : undefined;
  const [banned, condition, ifSo = ANY, ifNot = ANY] = ["not", "if", "then", "else"].map(branch);
  const check = allOf([
    ...site.at("allOf").someItems().map(compileRule),
    site.has("anyOf") ? someOf(site.at("anyOf").someItems(), compileRule, false) : undefined,
    site.has("oneOf") ? someOf(site.at("oneOf").someItems(), compileRule, true) : undefined,
    banned && ((data, walk) => !banned(data, walk.quiet) || walk.reject(NOT_ALLOWED)),
    condition && ((data, walk) => (condition(data, walk.quiet) ? ifSo : ifNot)(data, walk)),
  ]);
  return uses(site, "ConditionalComposition") ? check : ANY;
}

/** Takes data that fits one of the schemas. If only one is for data of that kind, its problems are the ones to report. */
export function someOf(sites: readonly Schema[], compile: Context["compile"], isExclusive: boolean): Check {
  const members = sites.map((site) => ({ check: compile(site), kinds: typeNamesOf(site).flatMap(kindsOf) }));
  const checksFor = (kind: Kind): Check[] =>
    members.filter(({ kinds }) => kinds.includes(kind)).map(({ check }) => check);
  const byKind = new Map<string, Check[]>(KINDS.map((kind) => [kind, checksFor(kind)]));
  const ofNoKind = wrongType(...new Set(members.flatMap(({ kinds }) => kinds)));
  return (data, walk) => {
    const checks = byKind.get(kindOf(data)) as Check[];
    if (checks.length < 2) return checks[0]?.(data, walk) ?? walk.reject(ofNoKind);
    let matches = 0;
    for (const check of checks) {
      if (!check(data, walk.quiet)) continue;
      if (!isExclusive) return true;
      matches++;
    }
    return matches === 1 || walk.reject(matches === 0 ? NO_MATCH : AMBIGUOUS);
  };
}

function kindsOf(name: string): readonly Kind[] {
  if (name === "any") return KINDS;
  return [PRIMITIVES.get(name)?.kind ?? (["array", "set", "tuple"].includes(name) ? "array" : "object")];
}
