// The rules of formats that have only text. The type drives the reading: each of its parts takes from the tree the
// shape that it needs.

import { duplicateKeyWording, readOrMiss } from "../../compose/internal/key-issues.js";
import { tooDeep } from "../../core/depth.js";
import { kindOf, setOwn } from "../../core/inspect.js";
import type { InputKind } from "../../core/kind.js";
import { messagesOf, NEVER, type Parser } from "../../core/parser.js";
import { Problem, problem } from "../../core/problem.js";
import type { Result } from "../../core/result.js";
import { finish, type Run, report, type Source, startRun } from "../../core/run.js";
import { isStackOverflow } from "../../core/stack.js";
import { noteOrigin } from "../../core/tally.js";
import type { Definition, Field } from "../../core/type.js";
import { watchHeap } from "../budget.js";
import { isCollection } from "../nodes.js";
import type { Limits } from "../reader.js";
import { absentNode, isFreeText, nodeFor, type Omission, sentNode } from "./absent.js";
import { Branch, isBlank, isIndex, kindOfBranch, partsOf, simplified } from "./branch.js";
import { isMixed, plainOf, regrown } from "./plain.js";
import { invalidKey, type KeyReason } from "./wording.js";

/** How one format differs from the others. */
export interface FieldFormat extends Omission {
  /** The items in one piece of text. By default, the text is the only one. */
  readonly split?: (text: string) => string[];
  /** Rewrites trimmed text into the spelling of a built-in type of this kind. */
  readonly respell?: (kind: string, text: string) => string | Problem;
  /** What a ticked box sends, which is `true` to a type that lists that value. */
  readonly tick?: string;
}

/** A tree, and the count of the keys that it grew from, which no numbered list may exceed. */
export interface Fields {
  readonly root: Branch;
  readonly keyCount: number;
}

/** How many places all the numbered lists of one tree may skip, so that many short keys cannot make many long lists. */
const MAX_GAPS = 10_000;

/** Reads a tree by a type. */
export function readFields(parser: Parser, fields: Fields, format: FieldFormat, limits: Limits): Result<unknown> {
  return readBy(new FieldSource(format, fields.keyCount), parser, fields.root, limits);
}

/** Reads a tree through a source, such as one around a `FieldSource`. */
export function readBy(source: Source, parser: Parser, root: unknown, limits: Limits): Result<unknown> {
  const run = startRun(limits.maxDepth, limits.maxIssues, source);
  try {
    return finish(run, source.read(parser, root, run));
  } catch (error) {
    // Under a raised `maxDepth`, the stack may run out first.
    if (isStackOverflow(error)) return finish(run, tooDeep(run));
    throw error;
  }
}

/** Gives each part of a type what it needs of one tree. */
export class FieldSource implements Source {
  readonly onlyText = true;
  readonly #format: FieldFormat;
  readonly #keyCount: number;
  #gaps = 0;
  /** The numbered lists whose gaps are counted, since a union may read one again. */
  #counted: Set<Branch> | undefined;
  /** Text makes one level of list, or a list type that holds itself would wrap it for ever. */
  #isInText = false;

  constructor(format: FieldFormat, keyCount: number) {
    this.#format = format;
    this.#keyCount = keyCount;
  }

  kindOf(node: unknown): InputKind {
    return node instanceof Branch ? kindOfBranch(node) : kindOf(node);
  }

  fieldsOf(node: unknown): ReadonlyMap<string, unknown> {
    const textOf = (part: unknown): unknown => (typeof part === "string" ? part.trim() : part);
    return new Map(node instanceof Branch ? partsOf(node).map(([key, child]) => [key, textOf(simplified(child))]) : []);
  }

  read(parser: Parser, node: unknown, run: Run): unknown {
    watchHeap();
    if (node === undefined && parser.fit("undefined") === NEVER) return readOrMiss(parser, node, run);
    if (parser.role === "wrapper") return parser.read(node, run);
    if (parser.role === "leaf") return this.#readLeaf(parser, node, run);
    return parser.fit("array") === NEVER ? this.#readObject(parser, node, run) : this.#readList(parser, node, run);
  }

  rewrite(parser: Parser, node: unknown, change: (input: unknown) => unknown, run: Run): unknown {
    const branch = node instanceof Branch ? node : undefined;
    if (branch && isMixed(branch)) return reject(parser, "mixed", run);
    const changed = change(plainOf(node, { trims: false }));
    const result = changed === undefined ? absentNode(parser, undefined, this.#format) : regrown(changed, branch);
    if (run.tally && branch && result instanceof Branch) noteOrigin(result, branch);
    else if (run.tally && changed !== node) run.tally.conversions++;
    return readOrMiss(parser, result, run);
  }

  #readLeaf(parser: Parser, node: unknown, run: Run): unknown {
    if (typeof node === "string") return this.#readText(parser, node, run);
    if (!(node instanceof Branch)) return parser.read(node, run);
    const takesParts = parser.fit(kindOfBranch(node)) !== NEVER;
    if (takesParts ? isMixed(node) : node.hasValue && node.hasParts) return reject(parser, "mixed", run);
    if (takesParts) {
      const plain = plainOf(node);
      if (run.tally && isCollection(plain)) noteOrigin(plain, node);
      return parser.read(plain, run);
    }
    if (node.hasValue && node.values.length > 1) {
      return report(run, problem(duplicateKeyWording, "duplicate_key"), messagesOf(parser.definition));
    }
    // Left to reject a list or an object itself, the type says what it wants instead.
    return parser.read(node.hasValue ? [] : {}, run);
  }

  #readText(parser: Parser, text: string, run: Run): unknown {
    const { kind, options } = parser.definition;
    if (isFreeText(parser.definition)) return parser.read(text, run);
    const { respell, tick } = this.#format;
    const spelling = respell && !options.custom ? respell(kind, text.trim()) : text.trim();
    if (spelling instanceof Problem) return report(run, spelling, messagesOf(parser.definition));
    if (!parser.readSpelling) return parser.read(spelling, run);
    const isTick = spelling === tick && parser.values?.includes(true) && !parser.values.includes(tick);
    return parser.readSpelling(isTick ? "true" : spelling, run);
  }

  #readObject(parser: Parser, node: unknown, run: Run): unknown {
    if (!(node instanceof Branch)) return parser.read(node, run);
    if (node.hasValue) return node.hasParts ? reject(parser, "mixed", run) : parser.read([], run);
    const { fields = [], rest, item = rest, options } = parser.definition;
    const input: Record<string, unknown> = {};
    for (const field of fields) this.#addField(input, field, node);
    for (const [key, child] of options.unknownKeys === "strip" && !run.tally ? [] : (node.children ?? [])) {
      if (Object.hasOwn(input, key)) continue;
      const part = item ? sentNode(item, child, this.#format) : child.isBlank ? undefined : simplified(child);
      if (part !== undefined) setOwn(input, key, part);
    }
    if (run.tally) noteOrigin(input, node);
    return this.#readParts(parser, input, run);
  }

  // Each of a field's names that is filled is handed on, so that the object itself reports a repeat.
  #addField(input: Record<string, unknown>, { wireName, aliases, type }: Field, { children }: Branch): void {
    if (!aliases) {
      setOwn(input, wireName, nodeFor(type, children?.get(wireName), this.#format));
      return;
    }
    const names = [wireName, ...aliases];
    const sent = names.filter((name) => children?.has(name));
    const filled = sent.filter((name) => !children?.get(name)?.isBlank);
    const used = filled.length > 0 ? filled : [sent[0] ?? wireName];
    for (const name of names) {
      setOwn(input, name, used.includes(name) ? nodeFor(type, children?.get(name), this.#format) : undefined);
    }
  }

  // Everything here is text, so what is converted inside a list or an object says nothing of which member was meant.
  #readParts(parser: Parser, input: unknown, run: Run): unknown {
    const conversions = run.tally?.conversions ?? 0;
    const outcome = parser.read(input, run);
    if (run.tally) run.tally.conversions = conversions;
    return outcome;
  }

  #readList(parser: Parser, node: unknown, run: Run): unknown {
    const { definition } = parser;
    if (typeof node === "string") return this.#isInText ? parser.read(node, run) : this.#readItemsIn(parser, node, run);
    if (!(node instanceof Branch)) return parser.read(kindOf(node) === "file" ? [node] : node, run);
    if (node.hasValue && node.hasParts) return reject(parser, "mixed", run);
    if (node.hasValue || !node.children) return this.#readParts(parser, this.#listed(definition, node.values), run);
    if (!partsOf(node).every(([key]) => isIndex(key))) return parser.read({}, run);
    const items = this.#numbered(definition, node);
    return items ? this.#readParts(parser, items, run) : reject(parser, "gap", run);
  }

  #readItemsIn(parser: Parser, text: string, run: Run): unknown {
    this.#isInText = true;
    const outcome = this.#readParts(parser, this.#listed(parser.definition, this.#format.split?.(text) ?? [text]), run);
    this.#isInText = false;
    return outcome;
  }

  // Items in the order given. A blank one is left out, unless its type keeps it or it has a place in a tuple.
  #listed(definition: Definition, values: readonly unknown[]): unknown[] {
    const items: unknown[] = [];
    for (const value of values) {
      if (value instanceof Branch ? !value.isBlank : !isBlank(value)) {
        items.push(value);
        continue;
      }
      const blank = value instanceof Branch ? value : new Branch();
      const hasPlace = this.#isItem(definition, items.length, blank) || items.length < (definition.items?.length ?? 0);
      if (hasPlace) items.push(this.#itemAt(definition, items.length, blank));
    }
    return items;
  }

  // Items by their numbers, so that a path names the key that was sent. Blank ones at the end are left out.
  #numbered(definition: Definition, branch: Branch): unknown[] | undefined {
    const children = branch.children as ReadonlyMap<string, Branch>;
    let length = 0;
    for (const [key, child] of children) {
      if (isIndex(key) && this.#isItem(definition, Number(key), child)) length = Math.max(length, Number(key) + 1);
    }
    if (length > this.#keyCount || !this.#allowsGaps(branch, length - children.size)) return undefined;
    return Array.from({ length: Math.max(length, definition.items?.length ?? 0) }, (_, index) =>
      this.#itemAt(definition, index, children.get(String(index))),
    );
  }

  #allowsGaps(branch: Branch, gaps: number): boolean {
    if (gaps <= 0 || this.#counted?.has(branch)) return true;
    if (this.#gaps + gaps > MAX_GAPS) return false;
    this.#gaps += gaps;
    this.#counted = (this.#counted ?? new Set<Branch>()).add(branch);
    return true;
  }

  #isItem({ item, items }: Definition, index: number, branch: Branch): boolean {
    const type = item ?? items?.[index];
    return type ? sentNode(type, branch, this.#format) !== undefined : !branch.isBlank;
  }

  #itemAt({ item, items }: Definition, index: number, branch: Branch | undefined): unknown {
    const type = item ?? items?.[index];
    return type && nodeFor(type, branch, this.#format);
  }
}

function reject(parser: Parser, reason: KeyReason, run: Run): unknown {
  return report(run, invalidKey(reason), messagesOf(parser.definition));
}
