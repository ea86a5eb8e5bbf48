// A schema with its references resolved and its dialect gone, ready to be compiled.
import type { Span } from "../checks/shortcut.js";
import type { Check } from "../checks/walk.js";
import type { JsonKind } from "../data.js";

/** A rule on a value by itself. */
export interface Assertion {
  /** The only kind of data that it is run on, if it has one. */
  readonly kind?: JsonKind;
  readonly check: Check;
  /** The numbers, or the lengths of strings, that surely pass it. */
  readonly span?: Span;
}

/** `if`, `then` and `else`, and the `dependent…` keywords in the same form. */
export interface Condition {
  readonly test: Node;
  readonly ifMet: Node | undefined;
  readonly ifNotMet?: Node | undefined;
}

/** `contains` and its bounds. */
export interface Containment {
  readonly item: Node;
  readonly min: number;
  readonly max: number | undefined;
  /** Do the items that match count as evaluated? They do since 2020-12. */
  readonly evaluates: boolean;
}

/** One schema. An absent member asks nothing. */
export interface Node {
  /** Set for the schema `false`. */
  isNever?: boolean;
  types?: readonly string[] | undefined;
  /** The values of `const`, or else of `enum`. One of the `assertions` validates them. */
  values?: readonly unknown[] | undefined;
  assertions?: readonly Assertion[];

  required?: readonly string[] | undefined;
  properties?: ReadonlyMap<string, Node> | undefined;
  patterns?: readonly (readonly [RegExp, Node])[];
  otherProperties?: Node | undefined;
  names?: Node | undefined;
  unevaluatedProperties?: Node | undefined;

  firstItems?: readonly Node[] | undefined;
  otherItems?: Node | undefined;
  contains?: Containment | undefined;
  isUnique?: boolean;
  unevaluatedItems?: Node | undefined;

  /** The targets of `$ref`, `$recursiveRef` and `$dynamicRef`. */
  references?: readonly Node[];
  allOf?: readonly Node[] | undefined;
  anyOf?: readonly Node[] | undefined;
  oneOf?: readonly Node[] | undefined;
  not?: Node | undefined;
  conditions?: readonly Condition[];
}

/** The verdict of a schema on a piece of data. */
export type Holds = (node: Node, data: unknown) => boolean;

/** The schemas that apply to the same data whenever this one does. */
export function conjunctsOf({ references = [], allOf = [] }: Node): Node[] {
  return [...references, ...allOf];
}

/** The keys that a schema names and does not forbid. */
export function knownKeys({ properties }: Node): string[] {
  return [...(properties ?? [])].filter(([, { isNever }]) => !isNever).map(([key]) => key);
}

/** A function of a node that works its result out once for each. */
export function perNode<Value extends object>(compute: (node: Node) => Value): (node: Node) => Value {
  const known = new WeakMap<Node, Value>();
  return (node) => {
    const value = known.get(node) ?? compute(node);
    known.set(node, value);
    return value;
  };
}
