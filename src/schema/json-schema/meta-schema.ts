import type { Path } from "../../core/issue.js";
import { MAX_ISSUES } from "../../core/limits.js";
import type { SchemaProblem } from "../document-type.js";
import { Catalog, type Place, type Unit } from "./catalog.js";
import { type Checks, checksOf } from "./checks.js";
import { type JsonSchemaDialect, type Keywords, META_SCHEMAS, standardDialect } from "./dialect.js";
import { link } from "./link.js";

const metaChecks: Partial<Record<JsonSchemaDialect, Checks>> = {};

/** The problems that its draft's meta-schema finds in a unit. */
export function checkUnit({ places, isBuiltIn }: Unit): SchemaProblem[] {
  if (isBuiltIn) return [];
  const top = places[0] as Place;
  const { draft } = top.resource.dialect;
  const catalog = (): Catalog => new Catalog({ $ref: META_SCHEMAS[draft] }, {}, standardDialect(draft));
  // Formats stay notes: references in the wild have spaces and brackets, and `link` validates patterns.
  metaChecks[draft] ??= checksOf(link(catalog(), { assertsFormats: false, checkUnit: () => [] }));
  const problems: SchemaProblem[] = [];
  metaChecks[draft].check(withoutOtherDrafts(top), {
    report: (problem, path) => problems.push({ problem, path: [...top.path, ...path] }),
    isFull: () => problems.length >= MAX_ISSUES,
  });
  return problems;
}

// An embedded schema of another draft answers to its own meta-schema (Core, section 9.3.3).
function withoutOtherDrafts({ schema, path, unit, resource }: Place): unknown {
  const children = unit.places.flatMap((place) => [...place.children.values()]);
  const others = children.filter((child) => child.resource.dialect.draft !== resource.dialect.draft);
  return others.reduce((rest, other) => blanked(rest, other.path.slice(path.length)), schema);
}

function blanked(value: unknown, [key, ...rest]: Path): unknown {
  if (key === undefined) return true;
  const part = blanked((value as Keywords)[key], rest);
  return Array.isArray(value) ? value.with(Number(key), part) : { ...(value as Keywords), [key]: part };
}
