// Names the problems in input that the engine has rejected, as our own types would: one issue for each.

import { loadEngine } from "#late/typebox";
import { duplicateWording } from "../../compose/internal/duplicate.js";
import { lengthWording } from "../../core/bounds.js";
import { getOwn, kindOf } from "../../core/inspect.js";
import type { Kind } from "../../core/kind.js";
import { wrongType } from "../../core/primitive.js";
import { type Problem, problem } from "../../core/problem.js";
import { integerWording } from "../../types/numbers/integer.js";
import { isObject, type Members, repeatsIn } from "../data.js";
import type { Reporter } from "../document-type.js";
import { AMBIGUOUS, MISSING, NO_MATCH, NOT_ALLOWED, UNKNOWN_KEY } from "../problems.js";
import { documentWording } from "../wording.js";
import { intendedBranch, kindsOf } from "./branches.js";
import { type Assertion, conjunctsOf, consequencesOf, type Holds, type Node, schemasOfKey } from "./node.js";
import { unevaluatedIndexes, unevaluatedKeys } from "./unevaluated.js";

/** A piece of the input, and what has been said of it, since several schemas may lead to the same piece. */
class Piece {
  readonly seen = new Set<Node>();
  readonly codes = new Set<string>();
  readonly #parts = new Map<string | number, Piece>();

  constructor(
    readonly data: unknown,
    readonly path: readonly (string | number)[],
  ) {}

  at(key: string | number): Piece {
    const part = this.#parts.get(key) ?? new Piece(getOwn(this.data as Members, key as string), [...this.path, key]);
    this.#parts.set(key, part);
    return part;
  }
}

/** Reports each problem of some data under a schema. */
export function explain(root: Node, input: unknown, holds: Holds, reporter: Reporter): void {
  // Like a primitive, a value without parts gets one issue, and so does one of the wrong kind.
  function note({ data, path, codes }: Piece, cause: Problem): void {
    const hasParts = typeof data === "object" && data !== null;
    if (hasParts ? codes.has(cause.code) || codes.has("wrong_type") : codes.size > 0) return;
    codes.add(cause.code);
    reporter.report(cause, path);
  }

  function visit(node: Node, piece: Piece): void {
    const { data, seen } = piece;
    if (reporter.isFull() || seen.has(node) || holds(node, data)) return;
    seen.add(node);
    const misfit = node.isNever ? NOT_ALLOWED : typeProblem(node.types, data);
    if (misfit) {
      note(piece, misfit);
      return;
    }
    for (const assertion of node.assertions ?? []) {
      const cause = problemWith(assertion, data);
      if (cause) note(piece, cause);
    }
    if (Array.isArray(data)) visitItems(node, data, piece);
    else if (isObject(data)) visitMembers(node, data, piece);
    for (const next of [...conjunctsOf(node), ...consequencesOf(node, data, holds)]) visit(next, piece);
    if (node.anyOf) visitBranches(node.anyOf, piece, Number.POSITIVE_INFINITY);
    if (node.oneOf) visitBranches(node.oneOf, piece, 1);
    if (node.not && holds(node.not, data)) note(piece, NOT_ALLOWED);
    visitUnevaluated(node, piece);
  }

  function visitUnevaluated(node: Node, piece: Piece): void {
    const { data } = piece;
    if (node.unevaluatedProperties && isObject(data)) {
      for (const key of unevaluatedKeys(node, data, holds)) visitMember(node.unevaluatedProperties, key, piece);
    }
    if (node.unevaluatedItems && Array.isArray(data)) {
      for (const index of unevaluatedIndexes(node, data, holds)) visitPart(node.unevaluatedItems, index, piece);
    }
  }

  function visitBranches(branches: readonly Node[], piece: Piece, most: number): void {
    const matches = branches.filter((branch) => holds(branch, piece.data)).length;
    if (matches > most) note(piece, AMBIGUOUS);
    if (matches > 0) return;
    const intended = intendedBranch(branches, piece.data, holds);
    if (intended) visit(intended, piece);
    else note(piece, NO_MATCH);
  }

  function visitMembers(node: Node, data: Members, piece: Piece): void {
    const { properties, required = [], names } = node;
    const needed = new Set(required);
    // In the order of the schema's fields, as `object` reports them.
    for (const key of new Set([...(properties?.keys() ?? []), ...required, ...Object.keys(data)])) {
      if (reporter.isFull()) return;
      if (!Object.hasOwn(data, key)) {
        if (needed.has(key)) note(piece.at(key), MISSING);
        continue;
      }
      if (names && !holds(names, key)) visitName(names, key, piece);
      for (const part of schemasOfKey(node, key)) visitMember(part, key, piece);
    }
  }

  function visitName(node: Node, key: string, piece: Piece): void {
    if (node.isNever) visitMember(node, key, piece);
    else visit(node, new Piece(key, [...piece.path, key]));
  }

  function visitMember(node: Node, key: string, piece: Piece): void {
    if (node.isNever) note(piece.at(key), UNKNOWN_KEY);
    else visitPart(node, key, piece);
  }

  // Most parts are valid, and need no record.
  function visitPart(node: Node, key: string | number, piece: Piece): void {
    if (!reporter.isFull() && !holds(node, (piece.data as Members)[key])) visit(node, piece.at(key));
  }

  function visitItems(node: Node, data: readonly unknown[], piece: Piece): void {
    const { firstItems = [], otherItems, contains } = node;
    const isClosed = otherItems?.isNever === true;
    if (isClosed && data.length > firstItems.length) {
      note(piece, problem(lengthWording, "too_long", { max: firstItems.length, unit: "item" }));
    }
    if (contains) {
      const { item, min, max = data.length } = contains;
      const count = data.filter((part) => holds(item, part)).length;
      if (count < min) note(piece, problem(documentWording, "too_few_matches", { min }));
      if (count > max) note(piece, problem(documentWording, "too_many_matches", { max }));
    }
    const repeats = new Map(node.isUnique ? repeatsIn(data) : []);
    for (let index = 0; index < data.length && !reporter.isFull(); index++) {
      const part = firstItems[index] ?? (isClosed ? undefined : otherItems);
      if (part) visitPart(part, index, piece);
      const first = repeats.get(index);
      if (first !== undefined) note(piece.at(index), problem(duplicateWording, "duplicate", { first }));
    }
  }

  visit(root, new Piece(input, []));
}

function typeProblem(types: readonly string[] | undefined, data: unknown): Problem | undefined {
  if (!types) return undefined;
  if (!kindsOf(types).includes(kindOf(data) as Kind)) return wrongType(...kindsOf(types));
  const isFraction = typeof data === "number" && !Number.isInteger(data) && !types.includes("number");
  return isFraction ? problem(integerWording, "invalid_integer", { reason: "fraction" }) : undefined;
}

function problemWith(assertion: Assertion, data: unknown): Problem | undefined {
  if ("check" in assertion) return assertion.check(data);
  return loadEngine().Check(assertion.keyword, data) ? undefined : assertion.problem;
}
