// A schema with its references resolved and its dialect gone: what the engine compiles and what issues are read from.
import type { Problem } from "../../core/problem.js";

/** A rule on a value by itself. */
export type Assertion =
  /** A keyword that the engine validates, and the problem with a value that it rejects. */
  | { readonly keyword: object; readonly problem: Problem }
  /** A check of our own, which gives the problem, if any. */
  | { readonly check: (data: unknown) => Problem | undefined };

/** `if`, `then` and `else`, and the `dependent…` keywords in the same form. */
export interface Condition {
  readonly test: Node;
  readonly ifMet: Node | undefined;
  readonly ifNotMet?: Node | undefined;
}

/** One schema. An absent member asks nothing. */
export interface Node {
  /** Set for the schema `false`. */
  isNever?: boolean;
  /** Set where several places lead here, as some place does in any recursion. */
  isShared?: boolean;
  types?: readonly string[] | undefined;
  /** The values of `const`, or else of `enum`. One of the `assertions` validates them. */
  values?: readonly unknown[] | undefined;
  assertions?: readonly Assertion[];

  required?: readonly string[] | undefined;
  properties?: ReadonlyMap<string, Node>;
  patterns?: readonly (readonly [RegExp, Node])[];
  otherProperties?: Node | undefined;
  names?: Node | undefined;
  unevaluatedProperties?: Node | undefined;

  firstItems?: readonly Node[] | undefined;
  otherItems?: Node | undefined;
  contains?: { readonly item: Node; readonly min: number; readonly max: number | undefined } | undefined;
  isUnique?: boolean;
  unevaluatedItems?: Node | undefined;

  /** The targets of `$ref` and `$dynamicRef`. */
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

/** The branch of each condition that the data takes. */
export function consequencesOf({ conditions = [] }: Node, data: unknown, holds: Holds): Node[] {
  return conditions.flatMap(({ test, ifMet, ifNotMet }) => (holds(test, data) ? ifMet : ifNotMet) ?? []);
}

/** The schemas that `properties`, `patternProperties` and `additionalProperties` give one key. */
export function schemasOfKey({ properties, patterns = [], otherProperties }: Node, key: string): Node[] {
  const found = patterns.filter(([pattern]) => pattern.test(key)).map(([, node]) => node);
  const named = properties?.get(key) ?? (found.length === 0 ? otherProperties : undefined);
  return named ? [named, ...found] : found;
}
