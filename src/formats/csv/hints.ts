// Names the likely cause of a rejected cell or row, and the option that would have it read.
import type { Issue } from "../../core/issue.js";
import { MAX_SCALAR_LENGTH } from "../../core/limits.js";
import type { HintWording } from "../../core/problem.js";
import { causeHints, causeOfLine } from "../causes.js";
import { isBlank } from "../fields/branch.js";
import { contradictsOrder } from "./dates.js";
import type { Column } from "./headings.js";
import { readsNumbers, type SpellingOptions } from "./spelling.js";
import { type CsvHint, csvHints } from "./wording.js";

/** A likely cause: one of CSV's own, or one that any file may have. */
export type Hint = CsvHint | keyof typeof causeHints;

/** The words for those causes. */
export const hintWording: HintWording<Hint> = /* @__PURE__ */ Object.assign({}, csvHints, causeHints);

/** What R, pandas, databases and spreadsheets write for no value. */
export const NO_VALUE =
  /^(?:#?N\/?A|n\.a\.|<NA>|NaN|NaT|NULL|\(null\)|None|nil|missing|\\N|[-–—.?]{1,3}|#[A-Z/0]+[!?])$/i;
/** A currency sign or a percent sign at one end of a number. */
const AFFIXED = /^[+\u2212-]?[A-Z]{0,3}[\p{Sc}%]\s?[+\u2212-]?\.?\d|\d\s?[\p{Sc}%‰]$/u;
/** A hash before one word is more likely a number or a colour. */
const COMMENT = /^(?:#(?!\w+$)|\/\/)/;
const TOTAL = /^(?:grand |sub-?)?totals?\b|^(?:sum|end|eof)$/i;
const ROW_COUNT = /^\(?\d+ (?:rows?|records?)\b/i;

/**
 * The hint for an issue in one column. Only a cell that does not have its type's form gets one, and only the
 * row's first filled cell gets `ofRow`.
 */
export function cellHint(
  { code, params }: Issue,
  cells: readonly string[],
  { cell, shapes }: Column,
  options: SpellingOptions,
  ofRow: Hint | undefined,
): Hint | undefined {
  if (!/^(?:invalid_|wrong_value$|no_match$)/.test(code)) return undefined;
  const text = (cells[cell] as string).trim();
  if (text.length > MAX_SCALAR_LENGTH) return undefined;
  if (NO_VALUE.test(text)) return "missing_value";
  if (AFFIXED.test(text) && shapes.some(({ definition }) => readsNumbers(definition.kind))) return "affix";
  if (params.reason === "month" && contradictsOrder(text, options)) return "other_date_order";
  return cells.findIndex((each) => !isBlank(each)) === cell ? ofRow : undefined;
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

/** Is this one filled cell, as a title is? `,score` is not: R and pandas write no heading over the names of the rows. */
export function isLoneCell(cells: readonly string[]): boolean {
  return cells.filter((cell) => !isBlank(cell)).length === 1 && !(cells.length === 2 && isBlank(cells[0]));
}

/** The hint for the rows that do not fit a header, where that is only the first row and no field confirms it. */
export function headerHint(cells: readonly string[]): Hint | undefined {
  const cause = causeOfLine(cells[0] as string);
  if (cause) return cause;
  return isLoneCell(cells) || COMMENT.test(cells[0] as string) ? "title_as_header" : undefined;
}
