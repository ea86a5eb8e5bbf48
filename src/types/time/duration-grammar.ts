import { MAX_SCALAR_LENGTH } from "../../core/limits.js";
import { splitWords } from "./duration-words.js";

/** Why a text is no duration. */
export type DurationReason = "format" | "length" | "sign" | "fraction" | "precision" | "range";

/** The units of a duration, largest first, by the names that Temporal gives them. */
export const UNITS = [
  "years",
  "months",
  "weeks",
  "days",
  "hours",
  "minutes",
  "seconds",
  "milliseconds",
  "microseconds",
  "nanoseconds",
] as const;

/** One of `UNITS`. */
export type Unit = (typeof UNITS)[number];

const SECOND = 10n ** 9n;

/** The length of each unit that has a fixed one, in nanoseconds. */
export const LENGTHS: Readonly<Partial<Record<Unit, bigint>>> = {
  weeks: 604_800n * SECOND,
  days: 86_400n * SECOND,
  hours: 3600n * SECOND,
  minutes: 60n * SECOND,
  seconds: SECOND,
  milliseconds: 1_000_000n,
  microseconds: 1000n,
  nanoseconds: 1n,
};

/** One amount that a duration gives. */
export interface Term {
  readonly unit: Unit;
  readonly whole: bigint;
  /** The digits after the point, without zeros at the end. */
  readonly fraction: string;
}

const AMOUNT = "(\\d+(?:[.,]\\d+)?)";
const isoTerms = (letters: string): string => Array.from(letters, (letter) => `(?:${AMOUNT}${letter})?`).join("");
const ISO = new RegExp(`^P(?!$)${isoTerms("YMWD")}(?:T(?!$)${isoTerms("HMS")})?$`, "i");

// No comma here, where `1,500ms` could mean either of two things. Micro is `u`, the micro sign or the Greek letter.
const shortTerm = (symbol: string): string => `(?: *(\\d+(?:\\.\\d+)?)${symbol})?`;
const SHORT = new RegExp(`^(?=\\d)${["w", "d", "h", "m", "s", "ms", "[uµμ]s", "ns"].map(shortTerm).join("")}$`);

/** The spellings that a type reads beside ISO 8601 and the short form. */
export interface Spellings {
  readonly negative: boolean;
  readonly words: boolean;
}

/** A duration as ISO 8601 can write it: no term is smaller than seconds. */
export interface Amounts {
  readonly terms: readonly Term[];
  /** Never set for zero. */
  readonly isNegative: boolean;
}

/** Reads a duration in any of its forms. */
export function readAmounts(text: string, { negative, words }: Spellings): Amounts | DurationReason {
  if (text.length > MAX_SCALAR_LENGTH) return "length";
  const hasMinus = negative && text.startsWith("-");
  const terms = readTerms(hasMinus ? text.slice(1) : text, words);
  if (typeof terms === "string") return terms;
  return { terms, isNegative: hasMinus && terms.some(({ whole, fraction }) => whole > 0n || fraction) };
}

function readTerms(text: string, readsWords: boolean): readonly Term[] | DurationReason {
  const given = match(ISO, text, "years") ?? match(SHORT, text, "weeks") ?? (readsWords && termsInWords(text));
  if (!given) return /^[+\-−]/.test(text) ? "sign" : "format";
  // ISO 8601 allows a fraction on the last term only. Half a month would be a guess.
  const canSplit = (term: Term): boolean => term === given.at(-1) && term.unit in LENGTHS;
  if (given.some((term) => term.fraction && !canSplit(term))) return "fraction";
  if (!given.every(isWholeNanoseconds)) return "precision";
  const terms = mergeSeconds(given);
  return terms.some(({ whole }) => whole > Number.MAX_SAFE_INTEGER) ? "range" : terms;
}

/** The terms in a pattern's groups, which stand for the units from `first` on. */
function match(pattern: RegExp, text: string, first: Unit): Term[] | undefined {
  const amounts = pattern.exec(text)?.slice(1);
  const units = UNITS.slice(UNITS.indexOf(first));
  return amounts && units.flatMap((unit, index) => (amounts[index] ? [termOf(unit, amounts[index])] : []));
}

function termsInWords(text: string): Term[] | undefined {
  const terms: Term[] = [];
  for (const { amount, unit } of splitWords(text === "0" ? "0s" : text) ?? []) {
    const last = terms.at(-1);
    if (!unit || (last && UNITS.indexOf(last.unit) >= UNITS.indexOf(unit))) return undefined;
    terms.push(termOf(unit, amount));
  }
  return terms.length > 0 ? terms : undefined;
}

function termOf(unit: Unit, amount: string): Term {
  const [whole = "", fraction = ""] = amount.split(/[.,]/);
  return { unit, whole: BigInt(whole), fraction: /^\d*[1-9]/.exec(fraction)?.[0] ?? "" };
}

function isWholeNanoseconds({ unit, fraction }: Term): boolean {
  return (BigInt(fraction) * (LENGTHS[unit] ?? 0n)) % 10n ** BigInt(fraction.length) === 0n;
}

/** The length of some terms in nanoseconds, without their years and months. */
export function lengthOf(terms: readonly Term[]): bigint {
  let total = 0n;
  for (const { unit, whole, fraction } of terms) {
    total += (BigInt(whole + fraction) * (LENGTHS[unit] ?? 0n)) / 10n ** BigInt(fraction.length);
  }
  return total;
}

function mergeSeconds(terms: readonly Term[]): readonly Term[] {
  const [larger, seconds] = splitAt("seconds", terms);
  if (seconds.length === 0) return terms;
  const length = lengthOf(seconds);
  return [...larger, termOf("seconds", `${length / SECOND}.${`${length % SECOND}`.padStart(9, "0")}`)];
}

/** The terms above a unit, and the rest. */
function splitAt(unit: Unit, terms: readonly Term[]): [readonly Term[], readonly Term[]] {
  const count = terms.filter((term) => UNITS.indexOf(term.unit) < UNITS.indexOf(unit)).length;
  return [terms.slice(0, count), terms.slice(count)];
}

/** A duration in ISO 8601. */
export function writeAmounts({ terms, isNegative }: Amounts): string {
  const [date, time] = splitAt("hours", terms).map((half) => half.map(writeTerm).join(""));
  return `${isNegative ? "-" : ""}P${date}${time && `T${time}`}`;
}

function writeTerm({ unit, whole, fraction }: Term): string {
  return `${whole}${fraction && `.${fraction}`}${unit.charAt(0).toUpperCase()}`;
}
