// From JSON text to a tree. `JSON.parse` makes the values, since nothing written in JavaScript comes near its speed.
import { getOwn } from "../../core/inspect.js";
import type { Source } from "../../core/run.js";
import type { Collection } from "../nodes.js";
import type { TextProblem } from "../places.js";
import { plainValueOf, Scalar } from "../scalar.js";
import { plainSource, treeSource } from "../tree.js";
import { closingQuote } from "./closing-quote.js";
import { spendOnJson } from "./cost.js";
import { firstProblemOf, repeatedKeysOf } from "./diagnose.js";
import { ALL_DIGITS, type Need, PLAIN_VALUES } from "./need.js";
import { type Scan, type Stop, scan } from "./scan.js";
import { invalidJson } from "./wording.js";

/** What a document may be like. */
export interface JsonRules {
  readonly maxDepth: number;
  readonly maxIssues: number;
  readonly duplicateKeys: "reject" | "last";
}

/** A document's tree and, unless that is plain data, the source to read it through. Or else its problems. */
export type ParsedJson =
  | { readonly tree: unknown; readonly source: Source | undefined; readonly problems?: undefined }
  | { readonly problems: readonly TextProblem[] };

/** The source for a JSON tree that may hold scalars. */
export function jsonSource(): Source {
  return treeSource(invalidJson("number_range"));
}

/** Parses text for a type that has this need of digits. */
export function parseJson(text: string, need: Need, rules: JsonRules): ParsedJson {
  spendOnJson(text, rules.maxDepth);
  const scanned = scan(text, rules.maxDepth, need === ALL_DIGITS ? "decimals" : "wholes");
  const holder = scanned && parseNatively(text);
  if (!holder) return { problems: [firstProblemOf(text, rules.maxDepth)] };
  // `JSON.parse` keeps one of each repeated key, so the tree then has fewer keys than the text.
  const hasRepeats = countKeys(holder) !== scanned.keyCount;
  if (hasRepeats && rules.duplicateKeys === "reject") return { problems: repeatedKeysOf(text, rules.maxIssues) };
  if (scanned.tour.length === 0) return { tree: holder[0], source: plainSource() };
  // A numeral under a repeated key may land on the number that replaced it, whose own digits must then follow.
  const tour = hasRepeats ? survivors(holder, (scan(text, rules.maxDepth, "all") as Scan).tour, text) : scanned.tour;
  const hasScalars = restoreNumerals(holder, tour, text, need === PLAIN_VALUES);
  return { tree: holder[0], source: hasScalars ? jsonSource() : plainSource() };
}

function parseNatively(text: string): [unknown] | undefined {
  try {
    return [JSON.parse(text)];
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function countKeys(root: object): number {
  const pending = [root];
  let count = 0;
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (Array.isArray(node)) {
      for (const item of node) if (typeof item === "object" && item !== null) pending.push(item);
      continue;
    }
    for (const key in node) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: inside for-in, V8 answers this form without a lookup
      if (!Object.prototype.hasOwnProperty.call(node, key)) continue;
      count++;
      const part = (node as Collection)[key];
      if (typeof part === "object" && part !== null) pending.push(part);
    }
  }
  return count;
}

// Puts each numeral in the tree, and tells whether any stands there as a scalar.
function restoreNumerals(holder: unknown[], tour: readonly Stop[], text: string, isPlain: boolean): boolean {
  const branches: unknown[] = [holder];
  let hasScalars = false;
  for (const { depth, slot, numeral } of tour) {
    const branch = branches[depth] as Collection;
    if (numeral === undefined) {
      branches[depth + 1] = branch[keyOf(slot, text)];
      continue;
    }
    const scalar = new Scalar(numeral);
    const plain = isPlain ? plainValueOf(scalar) : undefined;
    branch[keyOf(slot, text)] = plain ?? scalar;
    hasScalars ||= plain === undefined;
  }
  return hasScalars;
}

// The stops that lead somewhere in a tree from which repeated keys have dropped some values.
function survivors(holder: unknown[], tour: readonly Stop[], text: string): Stop[] {
  const branches: unknown[] = [holder];
  return tour.filter(({ depth, slot, numeral }) => {
    const branch = branches[depth] as Collection;
    const isBranch = typeof branch === "object" && branch !== null && Array.isArray(branch) === slot >= 0;
    const part = isBranch ? getOwn(branch, String(keyOf(slot, text))) : undefined;
    if (numeral !== undefined) return typeof part === "number";
    branches[depth + 1] = part;
    return part !== undefined;
  });
}

function keyOf(slot: number, text: string): string | number {
  if (slot >= 0) return slot;
  const written = text.slice(~slot + 1, closingQuote(text, ~slot));
  return written.includes("\\") ? JSON.parse(`"${written}"`) : written;
}
