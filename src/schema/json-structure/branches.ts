// Unions (Core, section 3.5.1) and the keywords of Conditional Composition.

import { once } from "../../core/once.js";
import { wrongType } from "../../core/primitive.js";
import { ifThenElse, not, someOf } from "../checks/branches.js";
import { ANY, allOf } from "../checks/parts.js";
import type { Check } from "../checks/walk.js";
import type { JsonKind } from "../data.js";
import type { Context } from "./context.js";
import { uses } from "./extensions.js";
import { outlinesOf, typeNamesOf } from "./outline.js";
import { PRIMITIVES } from "./primitives.js";
import type { Schema } from "./scope.js";

const KINDS: readonly JsonKind[] = ["string", "number", "boolean", "array", "object", "null"];

/** The check of a schema's composition keywords. They must be well formed even where the extension is off. */
export function composition(site: Schema, { compileRule }: Context): Check {
  const branch = (keyword: string): Check | undefined =>
    site.has(keyword) ? compileRule(site.at(keyword)) : undefined;
  const [banned, condition, ifSo, ifNot] = ["not", "if", "then", "else"].map(branch);
  const check = allOf([
    ...site.at("allOf").someItems().map(compileRule),
    site.has("anyOf") ? unionOf(site.at("anyOf").someItems(), compileRule, false) : undefined,
    site.has("oneOf") ? unionOf(site.at("oneOf").someItems(), compileRule, true) : undefined,
    banned && not(banned),
    condition && ifThenElse(condition, ifSo, ifNot),
  ]);
  return uses(site, "ConditionalComposition") ? check : ANY;
}

/** Takes data that fits one of the schemas. */
export function unionOf(sites: readonly Schema[], compile: Context["compile"], isExclusive: boolean): Check {
  const branches = sites.map((site) => ({
    check: compile(site),
    kinds: typeNamesOf(site).flatMap(kindsOf),
    outlines: once(() => outlinesOf(site)),
  }));
  return someOf(branches, { isExclusive, ofNoKind: wrongType(...new Set(branches.flatMap(({ kinds }) => kinds))) });
}

function kindsOf(name: string): readonly JsonKind[] {
  if (name === "any") return KINDS;
  return [PRIMITIVES.get(name)?.kind ?? (["array", "set", "tuple"].includes(name) ? "array" : "object")];
}
