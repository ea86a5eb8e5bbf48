// Which further spellings a cell may have, by the kind of the type that reads it.
import { MAX_SCALAR_LENGTH } from "../../core/limits.js";
import type { Problem } from "../../core/problem.js";
import { type DateOptions, looseDate, looseDateTime, looseTime, plainDate } from "./dates.js";
import { looseNumber, looseWhole, type NumberOptions, plainNumber } from "./numbers.js";

/** What settles a cell whose spelling could mean two things. */
export interface SpellingOptions extends NumberOptions, DateOptions {}

type Rewrite = (text: string, options: SpellingOptions) => string | Problem;

/** The spellings of one kind of type. What is none of them is left for the type to validate. */
export interface Spelling {
  /** Matches most text that neither function would change. It is only a short cut. */
  readonly usual: RegExp;
  /** Reads what the options settle: the marks in a number, and the order of a date. */
  readonly plain: Rewrite;
  /** Also reads the spellings that have one meaning and need no option. */
  readonly loose: Rewrite;
}

const WHOLE: Spelling = { usual: /^[0-9]+$/, plain: plainNumber, loose: looseWhole };
const FRACTIONAL: Spelling = { ...WHOLE, loose: looseNumber };

const SPELLINGS: ReadonlyMap<string, Spelling> = new Map([
  ["integer", WHOLE],
  ["bigInteger", WHOLE],
  ["unixTime", WHOLE],
  ["number", FRACTIONAL],
  ["decimal", FRACTIONAL],
  ["byteSize", FRACTIONAL],
  ["bitSize", FRACTIONAL],
  ["date", { usual: /^\d{4}-\d\d-\d\d$/, plain: plainDate, loose: looseDate }],
  [
    "dateTime",
    { usual: /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::[\d.]+(?:Z|[+-]\d\d:\d\d)?)?$/, plain: plainDate, loose: looseDateTime },
  ],
  ["time", { usual: /^\d\d:[\d:.]+$/, plain: (text) => text, loose: looseTime }],
]);

/** The spellings of a built-in type of this kind, if it has further ones. */
export function spellingOf(kind: string): Spelling | undefined {
  return SPELLINGS.get(kind);
}

/** Is this text left as it is, at a glance? */
export function isUsual({ usual }: Spelling, text: string): boolean {
  return text.length > MAX_SCALAR_LENGTH || usual.test(text);
}

/** Does a type of this kind read numbers? */
export function readsNumbers(kind: string): boolean {
  return spellingOf(kind) === WHOLE || readsFractions(kind);
}

/** Does a type of this kind read numbers that have decimals? */
export function readsFractions(kind: string): boolean {
  return spellingOf(kind) === FRACTIONAL;
}

/** Does a type of this kind read dates? */
export function readsDates(kind: string): boolean {
  return spellingOf(kind)?.plain === plainDate;
}
