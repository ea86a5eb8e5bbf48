// From JSON text to a tree. `JSON.parse` makes the values, since nothing written in JavaScript comes near its speed.
import { getOwn } from "../../core/inspect.js";
import type { Source } from "../../core/run.js";
import type { Collection } from "../nodes.js";
import type { TextProblem } from "../places.js";
import { plainValueOf, Scalar } from "../scalar.js";
import { plainSource, treeSource } from "../tree.js";
import { closingQuote } from "./closing-quote.js";
import { spendOnJson, surelyFits } from "./cost.js";
import { firstProblemOf, repeatedKeysOf } from "./diagnose.js";
import { ALL_DIGITS, type Need, PLAIN_VALUES } from "./need.js";
import { type Scan, type Stop, scan } from "./scan.js";
import { isShortest, survey } from "./survey.js";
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

const SHORT_TEXT = 4_000_000;

/** The source for a JSON tree that may hold scalars. */
export function jsonSource(): Source {
  return treeSource(invalidJson("number_range"));
}

/** Parses text for a type that has this need of digits. */
export function parseJson(text: string, need: Need, rules: JsonRules): ParsedJson {
  // Only a short text is parsed before its depth is known, since `JSON.parse` has no limit of its own.
  const isShort = text.length <= SHORT_TEXT && surelyFits(text);
  spendOnJson(text, rules.maxDepth);
  const early = isShort ? parseNatively(text) : undefined;
  const surveyed = early && survey(early);
  if (surveyed && surveyed.depth <= rules.maxDepth && isShortest(text, surveyed)) {
    return { tree: early[0], source: plainSource() };
  }
  const scanned = scan(text, rules.maxDepth, need === ALL_DIGITS ? "decimals" : "wholes");
  const holder = scanned && (isShort ? early : parseNatively(text));
  if (!holder) return { problems: [firstProblemOf(text, rules.maxDepth)] };
  // `JSON.parse` keeps one of each repeated key, so the tree then has fewer keys than the text.
  const hasRepeats = (surveyed ?? survey(holder)).keyCount !== scanned.keyCount;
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
