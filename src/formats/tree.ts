// How types read the tree of a JSON, YAML, TOML or RSON document.
import { noteCopy } from "../compose/internal/counterparts.js";
import { readOrMiss } from "../compose/internal/key-issues.js";
import { kindOf } from "../core/inspect.js";
import type { InputKind } from "../core/kind.js";
import { NEVER, type Parser } from "../core/parser.js";
import type { Problem } from "../core/problem.js";
import { isOver, REJECTED, type Run, report, type Source, startRun } from "../core/run.js";
import { needsWatching, spend, watchHeap } from "./budget.js";
import { grafted } from "./graft.js";
import { reportsSecondTag, taggedInput } from "./named-variants.js";
import { type Collection, isCollection, keysOf, Named, shallowCopy, shallowValueOf, unnamed } from "./nodes.js";
import { NONE, plainValueOf, Scalar } from "./scalar.js";

/** A copy whose parts are still the tree's own, and the way back to the root. */
interface Pending {
  readonly copy: Collection;
  readonly parent?: Pending;
  readonly key?: string | number;
}

// A long list grows in steps too large for `watchHeap` to catch, so it is paid for first, in bytes of heap.
const LONG_LIST = 50_000;
const ITEM_COST = 20;
const UNIQUE_ITEM_COST = 120;

/** The source for a tree, to be made once that is built. `outOfRange` is the format's problem with a number like `1e999`. */
export function treeSource(outOfRange: Problem): Source {
  function read(parser: Parser, node: unknown, run: Run): unknown {
    if (typeof node !== "object" || node === null) return parser.read(node, run);
    if (parser.role === "wrapper") {
      if (node instanceof Named && reportsSecondTag(node, parser, run)) return REJECTED;
      return parser.read(forWrapper(parser, node), run);
    }
    if (node instanceof Scalar) return readScalar(parser, node, run);
    if (node instanceof Named) return read(parser, node.untagged, run);
    if (parser.role === "container" || parser.fit(kindOf(node)) === NEVER) return parser.read(node, run);
    const plain = plainCopy(node, run, outOfRange);
    if (run.tally) noteCopy(plain, node);
    return plain === REJECTED ? plain : parser.read(plain, run);
  }

  function readScalar(parser: Parser, scalar: Scalar, run: Run): unknown {
    const { content, written } = scalar;
    if (typeof content === "string" && parser.readNumeral) return parser.readNumeral(content, run);
    const value = plainValueOf(scalar);
    if (written !== undefined && wantsText(parser, written, value)) return parser.read(written, run);
    if (value !== undefined) return parser.read(value, run);
    // A type that takes no number has its own words for that.
    return parser.fit("number") === NEVER ? parser.read(Number(content), run) : report(run, outOfRange);
  }

  function plainFor(parser: Parser, node: unknown, run: Run): unknown {
    if (!(node instanceof Scalar)) return plainCopy(unnamed(node), run, outOfRange);
    const value = plainValueOf(node);
    if (node.written !== undefined && wantsText(parser, node.written, value)) return node.written;
    return value === undefined ? report(run, outOfRange) : value;
  }

  function rewrite(parser: Parser, given: unknown, change: (input: unknown) => unknown, run: Run): unknown {
    if (given instanceof Named && reportsSecondTag(given, parser, run)) return REJECTED;
    const node = given instanceof Named && parser.tagging ? taggedInput(given, parser.tagging) : given;
    const plain = plainFor(parser, node, run);
    if (plain === REJECTED) return plain;
    const changed = change(plain);
    const isSame = Object.is(changed, plain) && !isCollection(plain);
    const result = isSame ? node : grafted(changed, node);
    if (run.tally && !isSame && !(isCollection(plain) && noteCopy(result, unnamed(node)))) run.tally.conversions++;
    return readOrMiss(parser, result, run);
  }

  const source: Source = { read, rewrite, kindOf: kindOfNode, fieldsOf };
  return needsWatching() ? watched(source) : Object.assign(source, { onlyObjects: true } as const);
}

/** The source for a tree of plain data. Types read that fastest without one, which only a large document needs. */
export function plainSource(): Source | undefined {
  return needsWatching() ? watched({ read: (parser, node, run) => parser.read(node, run), kindOf }) : undefined;
}

function watched(source: Source): Source {
  function read(parser: Parser, node: unknown, run: Run): unknown {
    watchHeap();
    if (parser.role === "container" && Array.isArray(node) && node.length > LONG_LIST) {
      spend(node.length * (comparesItems(parser) ? UNIQUE_ITEM_COST : ITEM_COST));
    }
    return source.read(parser, node, run);
  }
  return { ...source, read };
}

// It has the option `unique`, or its values are sets.
function comparesItems(list: Parser): boolean {
  return !!list.definition.options.unique || list.is(new Set(), { ...startRun(), leniency: "rules" });
}

function fieldsOf(node: unknown): ReadonlyMap<string, unknown> {
  return new Map(Object.entries(unnamed(node) as Collection).map(([key, part]) => [key, shallowValueOf(part)]));
}

function kindOfNode(node: unknown): InputKind {
  if (!(node instanceof Scalar)) return kindOf(unnamed(node));
  return typeof node.content === "string" ? "number" : kindOf(node.content);
}

function forWrapper(parser: Parser, node: object): unknown {
  if (node instanceof Named) return parser.tagging ? taggedInput(node, parser.tagging) : node;
  if (!(node instanceof Scalar) || node.content !== null || parser.delegates().length !== 1) return node;
  const { isOptional, mayBeOmitted } = parser.absence();
  if (!isOptional) return node;
  // Where a value may be left out, `null` is too likely to mean just that to be taken for text.
  return node === NONE && (mayBeOmitted || parser.fit("null") === NEVER) ? undefined : null;
}

// Does it read only strings, or is it a choice that lists this text and not this value?
function wantsText(parser: Parser, written: string, value: unknown): boolean {
  const values: readonly unknown[] | undefined = parser.values;
  if (values) return values.includes(written) && !values.includes(value);
  return parser.fit("string") !== NEVER && parser.fit("number") === NEVER && parser.fit("boolean") === NEVER;
}

// A list of pending copies stands in for recursion, since `maxDepth` may be more than the stack holds.
function plainCopy(root: unknown, run: Run, outOfRange: Problem): unknown {
  if (!isCollection(root)) return root;
  const mark = run.problems.length;
  const top = shallowCopy(root);
  const queue: Pending[] = [{ copy: top }];
  for (const parent of queue) {
    const { copy } = parent;
    for (const key of keysOf(copy)) {
      watchHeap();
      const part = copy[key];
      if (typeof part !== "object" || part === null) continue;
      const value = shallowValueOf(part);
      const isInner = isCollection(value);
      copy[key] = isInner ? shallowCopy(value) : value;
      if (isInner) queue.push({ copy: copy[key] as Collection, parent, key });
      if (value !== undefined) continue;
      run.problems.push({ problem: outOfRange, path: [...pathOf(parent), key], messages: undefined });
      if (isOver(run)) return REJECTED;
    }
  }
  return run.problems.length === mark ? top : REJECTED;
}

function pathOf(pending: Pending): (string | number)[] {
  const path: (string | number)[] = [];
  for (let at = pending; at.parent; at = at.parent) path.push(at.key as string | number);
  return path.reverse();
}
