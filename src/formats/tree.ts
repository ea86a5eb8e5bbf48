// How types read the tree of a JSON, YAML or TOML document.
import { kindOf } from "../core/inspect.js";
import type { InputKind } from "../core/kind.js";
import { NEVER, type Parser } from "../core/parser.js";
import type { Problem } from "../core/problem.js";
import { isOver, REJECTED, type Run, report, type Source } from "../core/run.js";
import { needsWatching, spend, watchHeap } from "./budget.js";
import { plainValueOf, Scalar } from "./scalar.js";

/** An array or an object of a tree. */
export type Collection = Record<string | number, unknown>;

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

/**
 * The source for a tree with `Scalar` leaves, made once the tree is built. `outOfRange` is the format's problem with a
 * number like `1e999`.
 */
export function treeSource(outOfRange: Problem): Source {
  function read(parser: Parser, node: unknown, run: Run): unknown {
    if (typeof node !== "object" || node === null) return parser.read(node, run);
    if (parser.role === "wrapper") return parser.read(meansNoValue(parser, node) ? null : node, run);
    if (node instanceof Scalar) return readScalar(parser, node, run);
    if (parser.role === "container" || parser.fit(kindOf(node)) === NEVER) return parser.read(node, run);
    const plain = plainCopy(node, run, outOfRange);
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

  return needsWatching() ? watched(read) : { read, kindOf: kindOfNode, fieldsOf, onlyObjects: true };
}

/** The source for a tree of plain data. Types read that fastest without one, which only a large document needs. */
export function plainSource(): Source | undefined {
  return needsWatching() ? watched((parser, node, run) => parser.read(node, run)) : undefined;
}

// Without `onlyObjects`, every value passes through here.
function watched(read: Source["read"]): Source {
  function readWatched(parser: Parser, node: unknown, run: Run): unknown {
    watchHeap();
    if (parser.role === "container" && Array.isArray(node) && node.length > LONG_LIST) {
      const { kind, options } = parser.definition;
      spend(node.length * (options.unique || kind === "set" ? UNIQUE_ITEM_COST : ITEM_COST));
    }
    return read(parser, node, run);
  }
  return { read: readWatched, kindOf: kindOfNode, fieldsOf };
}

function fieldsOf(node: unknown): ReadonlyMap<string, unknown> {
  const entries = Object.entries(node as Collection);
  return new Map(entries.map(([key, part]) => [key, part instanceof Scalar ? plainValueOf(part) : part]));
}

function kindOfNode(node: unknown): InputKind {
  if (!(node instanceof Scalar)) return kindOf(node);
  return typeof node.content === "string" ? "number" : kindOf(node.content);
}

// Where a value may be left out, `null` is too likely to mean just that to be taken for text.
function meansNoValue(parser: Parser, node: object): boolean {
  return (
    node instanceof Scalar && node.content === null && !!parser.absence().isOptional && parser.delegates().length === 1
  );
}

// Does it read only strings, or is it a choice that lists this text and not this value?
function wantsText(parser: Parser, written: string, value: unknown): boolean {
  const values: readonly unknown[] | undefined = parser.values;
  if (values) return values.includes(written) && !values.includes(value);
  return parser.fit("string") !== NEVER && parser.fit("number") === NEVER && parser.fit("boolean") === NEVER;
}

// A list of pending copies stands in for recursion, since `maxDepth` may be more than the stack holds.
function plainCopy(root: object, run: Run, outOfRange: Problem): unknown {
  const mark = run.problems.length;
  const top = shallowCopy(root);
  const queue: Pending[] = [{ copy: top }];
  for (const parent of queue) {
    const { copy } = parent;
    for (const key of Array.isArray(copy) ? copy.keys() : Object.keys(copy)) {
      watchHeap();
      const part = copy[key];
      if (part instanceof Scalar) {
        copy[key] = plainValueOf(part);
        if (copy[key] !== undefined) continue;
        run.problems.push({ problem: outOfRange, path: [...pathOf(parent), key], messages: undefined });
        if (isOver(run)) return REJECTED;
      } else if (typeof part === "object" && part !== null) {
        copy[key] = shallowCopy(part);
        queue.push({ copy: copy[key] as Collection, parent, key });
      }
    }
  }
  return run.problems.length === mark ? top : REJECTED;
}

// Spreading defines each key, `__proto__` too, so that a later assignment finds an own property.
function shallowCopy(node: object): Collection {
  return (Array.isArray(node) ? [...node] : { ...node }) as Collection;
}

function pathOf(pending: Pending): (string | number)[] {
  const path: (string | number)[] = [];
  for (let at = pending; at.parent; at = at.parent) path.push(at.key as string | number);
  return path.reverse();
}
