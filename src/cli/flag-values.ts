// From the text that follows a flag to its value. A repeatable flag also gets its value so far.
import { InvalidArgumentError } from "commander";
import { encodingOf } from "../formats/encodings.js";

type List = readonly string[];

const WHOLE = /^(?:0|-?[1-9]\d{0,14})$/;

function demand(isMet: unknown, expected: string): asserts isMet {
  if (!isMet) throw new InvalidArgumentError(`It must be ${expected}.`);
}

/** Makes the reader of a whole number in a range. */
export function wholeNumber(min: number, max?: number): (text: string) => number {
  return (text) => {
    const number = WHOLE.test(text) ? Number(text) : Number.NaN;
    demand(number >= min && number <= (max ?? number), `a whole number from ${min}${max ? ` to ${max}` : ""}`);
    return number;
  };
}

/** A whole number from 1. */
export const toCount: (text: string) => number = wholeNumber(1);

/** A whole number, with or without a sign. */
export function toInteger(text: string): number {
  demand(WHOLE.test(text), "a whole number of at most 15 digits");
  return Number(text);
}

/** A count, or `Infinity`. */
export function toLimit(text: string): number {
  return text === "Infinity" ? Number.POSITIVE_INFINITY : toCount(text);
}

/** The name of a TypeScript type. A capital keeps it apart from every keyword. */
export function toTypeName(text: string): string {
  demand(/^[A-Z]\w*$/.test(text), "a word that starts with a capital letter");
  return text;
}

/** A label of the Encoding standard. */
export function toEncoding(text: string): string {
  demand(encodingOf(text), "a label of the Encoding standard, such as utf-8, windows-1251 or shift_jis");
  return text;
}

/** The character between cells. */
export function toSeparator(text: string): string {
  if (text === "tab" || text === "\\t") return "\t";
  demand(/^[^"\r\n]$/.test(text), "one character, and no quote or line break");
  return text;
}

/** What a comment starts with. */
export function toPrefix(text: string): string {
  demand(/^[^\r\n]+$/.test(text), "text on one line");
  return text;
}

/** Names with commas between them. */
export function toNames(text: string, earlier: List = []): List {
  return [...earlier, ...text.split(",")];
}

/** One mark, or several with commas between them. The comma of `-99,9` or `,-` is part of the mark. */
export function toMarks(text: string, earlier: List = []): List {
  return [...earlier, ...text.split(/(?<=\D),(?=.)|(?<=.),(?=\D)/)];
}

/** Marks that may stand beside a number. */
export function toAffixes(text: string, earlier: List = []): List {
  const marks = toMarks(text, earlier);
  demand(
    marks.every((mark) => /^\D+$/.test(mark)),
    "a mark without digits",
  );
  return marks;
}

/** Rejects a second value. Commander would keep the last one, and pass files that the others reject. */
export function once(text: string, earlier: string | undefined): string {
  if (earlier !== undefined) throw new InvalidArgumentError("Only one can be given.");
  return text;
}

/** Collects every value. */
export function append(item: string, earlier: List = []): List {
  return [...earlier, item];
}
