// The keywords that apply further schemas (Core, section 10), in one form for all drafts.
import type { Path } from "../../core/issue.js";
import type { JsonSchemaDialect, Keywords } from "./dialect.js";
import type { Condition, Node } from "./node.js";

/** The node of the schema at a path inside the one being read, if there is one. */
export type Child = (...path: Path) => Node | undefined;

/** The applicators of a schema that its meta-schema has accepted, other than references and `patternProperties`. */
export function applicatorsOf(keywords: Keywords, draft: JsonSchemaDialect, child: Child): Node {
  const list = (keyword: string): Node[] | undefined =>
    (keywords[keyword] as unknown[] | undefined)?.map((_, index) => child(keyword, index) as Node);
  const names = keywords.properties ? Object.keys(keywords.properties) : undefined;
  // The drafts before 2020-12 spell `prefixItems` and `items` as `items` and `additionalItems`.
  const isOldTuple = Array.isArray(keywords.items);
  const item = child("contains");
  const max = keywords.maxContains === undefined ? undefined : Number(keywords.maxContains);
  return {
    properties: names && new Map(names.map((name) => [name, child("properties", name) as Node])),
    otherProperties: child("additionalProperties"),
    names: child("propertyNames"),
    unevaluatedProperties: child("unevaluatedProperties"),
    firstItems: list(isOldTuple ? "items" : "prefixItems"),
    otherItems: child(isOldTuple ? "additionalItems" : "items"),
    contains: item && { item, min: Number(keywords.minContains ?? 1), max, evaluates: draft === "draft-2020-12" },
    unevaluatedItems: child("unevaluatedItems"),
    allOf: list("allOf"),
    anyOf: list("anyOf"),
    oneOf: list("oneOf"),
    not: child("not"),
    conditions: conditionsOf(keywords, child),
  };
}

function conditionsOf(keywords: Keywords, child: Child): Condition[] {
  const test = child("if");
  const dependents = ["dependentRequired", "dependentSchemas", "dependencies"].flatMap((keyword) =>
    Object.entries(keywords[keyword] ?? {}).map(([name, dependent]) => ({
      test: { types: ["object"], required: [name] },
      ifMet: Array.isArray(dependent) ? { required: [...dependent] } : child(keyword, name),
    })),
  );
  return test ? [{ test, ifMet: child("then"), ifNotMet: child("else") }, ...dependents] : dependents;
}
