import { parse, TomlError } from "smol-toml";
import { isStackOverflow } from "../../core/stack.js";
import { date } from "../../types/time/date.js";
import { dateTime } from "../../types/time/date-time.js";
import { time } from "../../types/time/time.js";
import { nestedTooDeep } from "../document-issues.js";
import { type Place, ProblemFound, type TextProblem } from "../places.js";
import type { Limits } from "../reader.js";
import { numeralOf, Scalar } from "../scalar.js";
import { type Entry, type Outline, outline } from "./outline.js";
import { invalidToml, type TomlReason } from "./wording.js";

/** A document's tree and its places, or else its problems. */
export type ParsedToml =
  | { readonly tree: unknown; readonly place: Place; readonly problems?: undefined }
  | { readonly problems: readonly TextProblem[] };

// smol-toml's messages quote the input, so only their first line is looked at. The first match counts.
const REASONS: readonly (readonly [RegExp, TomlReason])[] = [
  [/redefine/, "redefined"],
  [/escape/, "escape"],
  [/control characters .* strings/, "control_character"],
  [/value$|end-of-line|zero|underscore|date/, "value"],
  [/key/, "key"],
  [/unfinished|expected/, "unclosed"],
];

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
  try {
    const values = parse(blanked + text.slice(blanked.length), { integersAsBigInt: true, maxDepth: Infinity });
    return badDate ? { problems: [{ problem: invalidToml("date"), offset: badDate.start, path: [] }] } : { values };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = reasonOf(error);
    const offset = offsetOf(text, error);
    const isRepeat = reason === "redefined" && repeatedKeys.length > 0;
    return {
      problems: isRepeat ? repeatedKeys : [{ problem: invalidToml(reason), offset, path: [] }],
    };
  }
}

// TOML 1.1 lets a time leave out its seconds before an offset too, where RFC 3339 does not.
function withSeconds(written: string): string {
  return written.replace(NO_SECONDS, ":00");
}

function isReal(written: string): boolean {
  return DATE.accepts(written) || DATE_TIME.accepts(written) || TIME.accepts(written);
}

function reasonOf({ message }: TomlError): TomlReason {
  const [headline = ""] = message.split("\n", 1);
  return REASONS.find(([pattern]) => pattern.test(headline))?.[1] ?? "syntax";
}

function offsetOf(text: string, { line, column }: TomlError): number {
  let lineStart = 0;
  for (let count = 1; count < line; count++) lineStart = text.indexOf("\n", lineStart) + 1;
  return lineStart + column - 1;
}

function treeOf(value: unknown, { bare, parts }: Entry): unknown {
  if (bare !== undefined) {
    if (TEMPORAL.test(bare)) return withSeconds(bare);
    if (bare === "-0") return 0; // An integer has only one zero.
    // `true`, `inf` and `nan` have no digits.
    return /\d/.test(bare) ? new Scalar(numeralOf(bare.replaceAll("_", ""))) : value;
  }
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value).map(([key, part]) => [key, treeOf(part, parts?.get(key) as Entry)]);
  return Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
}
