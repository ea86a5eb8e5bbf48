// Names the likely cause of a rejected cell or row, and the option that would have it read.
import type { Issue } from "../../core/issue.js";
import { MAX_SCALAR_LENGTH } from "../../core/limits.js";
import { nearestIn } from "../../core/nearest.js";
import { type HintWording, Problem } from "../../core/problem.js";
import { causeHints, causeOfLine } from "../causes.js";
import { isBlank } from "../fields/branch.js";
import { contradictsOrder } from "./dates.js";
import type { Column } from "./headings.js";
import { readsDates, readsNumbers, type SpellingOptions, spellingOf } from "./spelling.js";
import { type AmbiguityReason, type CsvHint, csvHints } from "./wording.js";

/** A likely cause: one of CSV's own, or one that any file may have. */
export type Hint = CsvHint | keyof typeof causeHints;

/** The words for those causes. */
export const hintWording: HintWording<Hint> = /* @__PURE__ */ Object.assign({}, csvHints, causeHints);

/** What R, pandas, databases and spreadsheets write for no value. */
export const NO_VALUE =
  /^(?:#?N\/?A|n\.a\.|<NA>|NaN|NaT|NULL|\(null\)|None|nil|missing|\\N|[-–—.?]{1,3}|#[A-Z/0]+[!?])$/i;
/** A currency sign or a percent sign at one end of a number. */
const AFFIXED = /^[+\u2212-]?[A-Z]{0,3}[\p{Sc}%]\s?[+\u2212-]?\.?\d|\d\s?[\p{Sc}%‰]$/u;
/** A negative number as accounts write it: `(12.50)` or `12.50-`. */
const SIGNED_LAST = /^\p{Sc}?\s?(?:\(\p{Sc}?\d[\d.,' ]*\)|\d(?:[\d.,' ]*\d)?-)$/u;
/** A spreadsheet's count of days, for the years 1927 to 2173. */
const DATE_SERIAL = /^[1-9]\d{4}(?:[.,]\d+)?$/;
/** A hash before one word is more likely a number or a colour. */
const COMMENT = /^(?:#(?!\w+$)|\/\/)/;
const TOTAL = /^(?:grand |sub-?)?totals?\b|^(?:sum|end|eof)$/i;
const ROW_COUNT = /^\(?\d+ (?:rows?|records?)\b/i;

/**
 * The hint for an issue in one column. Only a cell that does not have its type's form gets one, and only the
 * row's first filled cell gets `ofRow`.
 */
export function cellHint(
  issue: Issue,
  cells: readonly string[],
  { cell, shapes }: Column,
  options: SpellingOptions,
  ofRow: Hint | undefined,
): Hint | undefined {
  if (!/^(?:invalid_|wrong_type$|wrong_value$|no_match$)/.test(issue.code)) return undefined;
  const text = (cells[cell] as string).trim();
  if (text.length > MAX_SCALAR_LENGTH) return undefined;
  if (NO_VALUE.test(text)) return "missing_value";
  const kinds = shapes.flatMap(({ definition }) => (definition.options.custom ? [] : definition.kind));
  if (kinds.some(readsNumbers) && SIGNED_LAST.test(text)) return "accounting_negative";
  if (kinds.some(readsNumbers) && AFFIXED.test(text)) return "affix";
  if (kinds.some(readsDates) && contradictsOrder(text, options)) return "other_date_order";
  if (kinds.some(readsDates) && DATE_SERIAL.test(text)) return "date_serial";
  const doubt = issue.code === "no_match" && !nearestIn(issue) ? doubtAbout(text, kinds, options) : undefined;
  if (doubt) return doubt;
  return cells.findIndex((each) => !isBlank(each)) === cell ? ofRow : undefined;
}

// A union does not report why each member rejected a cell, though an option would have one of them read it.
function doubtAbout(text: string, kinds: readonly string[], options: SpellingOptions): CsvHint | undefined {
  const doubt = kinds.map((kind) => spellingOf(kind)?.loose(text, options)).find((each) => each instanceof Problem);
  const params = doubt?.params as { readonly reason: AmbiguityReason; readonly hint?: CsvHint } | undefined;
  return params?.hint ?? params?.reason;
}

/** The hint for a rejected row that is likely no data at all. */
export function rowHint([first = ""]: readonly string[]): Hint | undefined {
  return causeOfLine(first) ?? (COMMENT.test(first) ? "comment_line" : undefined);
}

/** Would this rejected row be a total or a note, if no data followed it? `width` is the header's. */
export function looksLikeFooter(cells: readonly string[], width: number): boolean {
  const [first = "", second] = cells.filter((cell) => !isBlank(cell)).map((cell) => cell.trim());
  const isNote = width > 1 && second === undefined && /[ :(]/.test(first);
  return !rowHint(cells) && (isNote || TOTAL.test(first) || ROW_COUNT.test(first));
}

/** How many of these cells are not blank. */
export function filledCount(cells: readonly string[]): number {
  return cells.filter((cell) => !isBlank(cell)).length;
}

/** Is this one filled cell, as a title is? `,score` is not: R and pandas write no heading over the names of the rows. */
export function isLoneCell(cells: readonly string[]): boolean {
  return filledCount(cells) === 1 && !(cells.length === 2 && isBlank(cells[0]));
}

/** The hint for the rows that do not fit a header, where that is only the first row and no field confirms it. */
export function headerHint(cells: readonly string[]): Hint | undefined {
  const cause = causeOfLine(cells[0] as string);
  if (cause) return cause;
  return isLoneCell(cells) || COMMENT.test(cells[0] as string) ? "title_as_header" : undefined;
}
