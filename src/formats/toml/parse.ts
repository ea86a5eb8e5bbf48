import { parse, TomlError } from "smol-toml";
import { setOwn } from "../../core/inspect.js";
import { isStackOverflow } from "../../core/stack.js";
import { date } from "../../types/time/date.js";
import { dateTime } from "../../types/time/date-time.js";
import { time } from "../../types/time/time.js";
import { spend, watchHeap } from "../budget.js";
import { nestedTooDeep } from "../document-issues.js";
import type { Collection } from "../nodes.js";
import { type Place, ProblemFound, type TextProblem } from "../places.js";
import type { Limits } from "../reader.js";
import { replaced } from "../replace.js";
import { numeralOf, Scalar } from "../scalar.js";
import { offsetOf, reasonOf, syntaxProblem } from "./diagnose.js";
import { type Entry, type Outline, outline } from "./outline.js";

/** A document's tree and its places, or else its problems. */
export type ParsedToml =
  | { readonly tree: unknown; readonly place: Place; readonly problems?: undefined }
  | { readonly problems: readonly TextProblem[] };

const LINE_COST = 40;

const TEMPORAL = /^(?:\d{4}-|\d\d:)/;
const NO_SECONDS = /(?<=^(?:.{11})?\d\d:\d\d)(?=[Zz+-])/;
const DATE = /* @__PURE__ */ date();
const TIME = /* @__PURE__ */ time({ offset: "disallow" });
const DATE_TIME = /* @__PURE__ */ dateTime({ offset: "allow" });

/** Parses text whose lines end in LF. A date or time becomes its text, and a number keeps its digits. */
export function parseToml(text: string, { maxDepth, maxIssues }: Limits): ParsedToml {
  try {
    const found = outline(text, maxDepth, maxIssues);
    const parsed = parseValues(text, found);
    return parsed.problems ? parsed : { tree: treeOf(parsed.values, found.root), place: found.root };
  } catch (error) {
    if (error instanceof ProblemFound) return { problems: [error.textProblem] };
    if (isStackOverflow(error)) return { problems: [nestedTooDeep(maxDepth, 0, [])] };
    throw error;
  }
}

// smol-toml would move 30 February into March and reject a leap second, so it sees a zero for every real date.
function parseValues(
  text: string,
  { bareEntries, repeatedKeys }: Outline,
): { readonly values: unknown; readonly problems?: undefined } | { readonly problems: readonly TextProblem[] } {
  let blanked = "";
  let badDate: Entry | undefined;
  for (const entry of bareEntries) {
    const { start, bare = "" } = entry;
    if (!TEMPORAL.test(bare)) continue;
    if (!isReal(withSeconds(bare))) badDate ??= entry;
    blanked += text.slice(blanked.length, start) + "0".padEnd(bare.length);
  }
  // With its dates blanked, the text is copied. Before an error, smol-toml splits it into lines.
  spend((blanked === "" ? 0 : 2 * text.length) + LINE_COST * lineCount(text));
  try {
    const values = parse(blanked + text.slice(blanked.length), { integersAsBigInt: true, maxDepth: Infinity });
    return badDate ? { problems: [syntaxProblem(text, "date", badDate.start, bareEntries)] } : { values };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = reasonOf(error);
    const offset = offsetOf(text, error);
    const isRepeat = reason === "redefined" && repeatedKeys.length > 0;
    return {
      problems: isRepeat ? repeatedKeys : [syntaxProblem(text, reason, offset, bareEntries)],
    };
  }
}

function lineCount(text: string): number {
  let count = 1;
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

// TOML 1.1 lets a time leave out its seconds before an offset too, where RFC 3339 does not.
function withSeconds(written: string): string {
  return written.replace(NO_SECONDS, ":00");
}

function isReal(written: string): boolean {
  return DATE.accepts(written) || DATE_TIME.accepts(written) || TIME.accepts(written);
}

function treeOf(value: unknown, { bare, parts }: Entry): unknown {
  watchHeap();
  if (bare !== undefined) {
    if (TEMPORAL.test(bare)) return withSeconds(bare);
    if (bare === "-0") return 0; // An integer has only one zero.
    // `true`, `inf` and `nan` have no digits.
    return /\d/.test(bare) ? new Scalar(numeralOf(replaced(bare, /_/g, () => ""))) : value;
  }
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item, index) => treeOf(item, parts?.get(String(index)) as Entry));
  const table: Collection = {};
  for (const key of Object.keys(value))
    setOwn(table, key, treeOf((value as Collection)[key], parts?.get(key) as Entry));
  return table;
}
