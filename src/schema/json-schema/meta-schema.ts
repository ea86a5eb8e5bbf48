// Validates a document by the meta-schema of its draft.
import type { Path } from "../../core/issue.js";
import { MAX_ISSUES } from "../../core/limits.js";
import { type Check, type Reporter, ReportingWalk, Walk } from "../checks/walk.js";
import type { SchemaProblem } from "../documents.js";
import { Catalog } from "./catalog.js";
import { checkOf, isRepeat } from "./compile.js";
import { type JsonSchemaDialect, type Keywords, META_SCHEMAS, openApiDialect } from "./dialect.js";
import { link } from "./link.js";
import type { Place, Unit } from "./place.js";

const metaChecks: Partial<Record<JsonSchemaDialect, Check>> = {};

/** The problems that its draft's meta-schema finds in a unit. */
export function checkUnit({ places, isBuiltIn }: Unit): SchemaProblem[] {
  if (isBuiltIn) return [];
  const top = places[0] as Place;
  const check = metaCheckOf(top.resource.dialect.draft);
  const schema = withNumericBounds(withoutOtherDrafts(top), top);
  if (check(schema, new Walk(schema))) return [];
  const problems: SchemaProblem[] = [];
  const reporter: Reporter = {
    report: (problem, path) => problems.push({ problem, path: [...top.path, ...path] }),
    isFull: () => problems.length >= MAX_ISSUES,
  };
  check(schema, new ReportingWalk(schema, reporter, { isRepeat, messages: undefined }));
  return problems;
}

// Formats stay notes: references in the wild have spaces and brackets, and `link` validates patterns.
function metaCheckOf(dialect: JsonSchemaDialect): Check {
  const options = { assertsFormats: false, checkUnit: () => [], warn: () => {} };
  metaChecks[dialect] ??= checkOf(link(new Catalog({ $ref: META_SCHEMAS[dialect] }, { dialect }), options));
  return metaChecks[dialect];
}

// An embedded schema of another draft answers to its own meta-schema (Core, section 9.3.3).
function withoutOtherDrafts({ schema, path, unit, resource }: Place): unknown {
  const children = unit.places.flatMap((place) => [...place.children.values()]);
  const others = children.filter((child) => child.resource.dialect.draft !== resource.dialect.draft);
  return others.reduce((rest, other) => replacedAt(rest, other.path.slice(path.length), true), schema);
}

// In OpenAPI 3.0, as in draft-04, a flag makes `minimum` or `maximum` exclusive.
function withNumericBounds(schema: unknown, { path, unit, resource }: Place): unknown {
  if (resource.dialect !== openApiDialect()) return schema;
  const flags = unit.places.flatMap((place) =>
    ["exclusiveMinimum", "exclusiveMaximum"]
      .filter((keyword) => place.resource.dialect === resource.dialect && typeof place.keywords[keyword] === "boolean")
      .map((keyword) => [...place.path.slice(path.length), keyword]),
  );
  return flags.reduce((rest, flag) => replacedAt(rest, flag, 0), schema);
}

function replacedAt(value: unknown, [key, ...rest]: Path, replacement: unknown): unknown {
  if (key === undefined) return replacement;
  const part = replacedAt((value as Keywords)[key], rest, replacement);
  return Array.isArray(value) ? value.with(Number(key), part) : { ...(value as Keywords), [key]: part };
}
