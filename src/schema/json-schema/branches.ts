// Which branch of an `anyOf` or `oneOf` the input was meant for.
import { kindOf } from "../../core/inspect.js";
import type { Kind } from "../../core/kind.js";
import { isObject, type Members } from "../data.js";
import { conjunctsOf, type Holds, type Node } from "./node.js";

/** The kinds of input that the names in a `type` stand for. */
export function kindsOf(types: readonly string[]): Kind[] {
  return [...new Set(types.map((type) => (type === "integer" ? "number" : type) as Kind))];
}

/** The only branch that fits the input's kind or, among several that do, the only one whose tag the input has. */
export function intendedBranch(branches: readonly Node[], data: unknown, holds: Holds): Node | undefined {
  let fitting = branches.filter((branch) => fitsKind(branch, kindOf(data) as Kind));
  if (fitting.length > 1 && isObject(data)) fitting = fitting.filter((branch) => fitsTags(branch, data, holds));
  return fitting.length === 1 ? fitting[0] : undefined;
}

function fitsKind(branch: Node, kind: Kind): boolean {
  return withConjuncts(branch).every(
    ({ isNever, types, values, anyOf, oneOf }) =>
      !isNever &&
      (!types || kindsOf(types).includes(kind)) &&
      (!values || values.some((value) => kindOf(value) === kind)) &&
      [anyOf, oneOf].every((inner) => !inner || inner.some((next) => fitsKind(next, kind))),
  );
}

// A tag is a property that can have just one value.
function fitsTags(branch: Node, data: Members, holds: Holds): boolean {
  const isTag = (node: Node): boolean => withConjuncts(node).some(({ values }) => values?.length === 1);
  const properties = withConjuncts(branch).flatMap((node) => [...(node.properties ?? [])]);
  return properties.every(([key, node]) => !Object.hasOwn(data, key) || !isTag(node) || holds(node, data[key]));
}

function withConjuncts(start: Node): Node[] {
  const nodes = new Set([start]);
  for (const node of nodes) for (const next of conjunctsOf(node)) nodes.add(next);
  return [...nodes];
}
