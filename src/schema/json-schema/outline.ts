// What can be told of a schema without data: the kinds that it takes, and what it asks of an object.
import { isLiteral } from "../../compose/alternatives/choice.js";
import type { Outline } from "../../compose/internal/meant-member.js";
import { kindOf } from "../../core/inspect.js";
import { joinOutlines, withAlternatives } from "../checks/outlines.js";
import { JSON_KINDS, type JsonKind } from "../data.js";
import { conjunctsOf, knownKeys, type Node, perNode } from "./node.js";

/** The kinds of input that the names in a `type` stand for. */
export function kindsNamed(types: readonly string[]): JsonKind[] {
  return [...new Set(types.map((type) => (type === "integer" ? "number" : type) as JsonKind))];
}

/** The kinds of data that a schema may take. */
export const kindsOf: (node: Node) => readonly JsonKind[] = /* @__PURE__ */ perNode((node) => {
  const { isNever, types, values, anyOf, oneOf } = node;
  const limits: (readonly string[] | undefined)[] = [
    types && kindsNamed(types),
    values?.map(kindOf),
    anyOf?.flatMap(kindsOf),
    oneOf?.flatMap(kindsOf),
    ...conjunctsOf(node).map(kindsOf),
  ];
  return isNever ? [] : JSON_KINDS.filter((kind) => limits.every((kinds) => kinds?.includes(kind) ?? true));
});

/** A property that can have just one value. */
export interface Tag {
  readonly key: string;
  readonly node: Node;
  readonly value: unknown;
}

/** The tags of a schema, and of those that apply with it. */
export function tagsOf(start: Node): Tag[] {
  const properties = withConjuncts(start).flatMap((node) => [...(node.properties ?? [])]);
  return properties.flatMap(([key, node]) => {
    const values = withConjuncts(node).find(({ values }) => values?.length === 1)?.values;
    return values ? [{ key, node, value: values[0] }] : [];
  });
}

/** One outline for each object that a schema may be. */
export const outlinesOf: (node: Node) => readonly Outline[] = /* @__PURE__ */ perNode((start) => {
  const nodes = withConjuncts(start);
  const tags = new Map(tagsOf(start).flatMap(({ key, value }) => (isLiteral(value) ? [[key, value]] : [])));
  const own = nodes.map((node) => ({ tags: new Map(), required: node.required ?? [], known: knownKeys(node) }));
  const branches = nodes.flatMap(({ anyOf = [], oneOf = [] }) => [...anyOf, ...oneOf]);
  const alternatives = branches.filter((branch) => kindsOf(branch).includes("object")).flatMap(outlinesOf);
  return withAlternatives({ ...joinOutlines(own), tags }, alternatives);
});

function withConjuncts(start: Node): Node[] {
  const nodes = new Set([start]);
  for (const node of nodes) for (const next of conjunctsOf(node)) nodes.add(next);
  return [...nodes];
}
