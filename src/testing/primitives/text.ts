import * as fc from "fast-check";
import type { TextUnit } from "../../types/text/length.js";
import type { StringOptions } from "../../types/text/string-type.js";
import { across, DIGITS, LOWER, mostly, oneOf, repeated, UPPER, word } from "../draw.js";
import { cannotMake, type Scope } from "../scope.js";
import type { Generator, PrimitiveGenerators } from "./generator.js";
import { matchesOf } from "./pattern.js";

const ALPHANUMERIC = [...LOWER, ...UPPER, ...DIGITS];
const MARKS = [..." !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~\t"];
// Text that programs often get wrong: of every UTF-8 length, right to left, invisible, and of several code points.
const UNUSUAL = [..."éßİıЖ中ع\u00a0\u200b\u202e\ufeff\uffff😀\u{10ffff}", "e\u0301", "🇳🇿", "👨‍👩‍👧"];
const BREAKS = ["\n", "\r\n", "\r", "\u2028"];
const CONTROLS = ["\u0000", "\u001b", "\u007f", "\u0085", "\ud800"];

/** By level, the highest `max` that strings reach. */
const LONGEST = [100_000, 1000, 100];
const MAX_LENGTH = 1_000_000;

/** The generators of `string`, `text` and `line`. */
export const TEXT = {
  string: strings([...BREAKS, ...CONTROLS]),
  text: strings(BREAKS),
  line: strings([]),
} satisfies PrimitiveGenerators;

function strings(further: readonly string[]): Generator<StringOptions> {
  function valid(options: StringOptions, scope: Scope): fc.Arbitrary<string>[] {
    const { min = 0, trimmedMin = 0, max = Infinity, pattern } = options;
    const least = Math.max(min, trimmedMin);
    if (least > MAX_LENGTH) throw cannotMake(scope, `a string of ${least} characters is too long`);
    const groups = [ALPHANUMERIC, MARKS, UNUSUAL, further]
      .map((pieces) => pieces.filter((piece) => isAllowed(piece, options)))
      .filter((pieces) => pieces.length > 0);
    const most = max <= (LONGEST[scope.level] ?? 0) ? max : Math.min(max, least + 300);
    if (pattern) {
      return matchesOf(pattern, { least, most, pool: groups.flat() }, scope).flatMap((matches) =>
        [true, false].map((isOver) => matches.map((text) => withAffixes(text, options, isOver))),
      );
    }
    const any = fc.array(fc.oneof({ withCrossShrink: true }, ...groups.map(oneOf)), { maxLength: 12, size: "max" });
    const words = phrases(least, max).map((text) => [...text].filter((char) => isAllowed(char, options)));
    const length = scope.isPlausible
      ? fc.constant(least)
      : mostly(fc.constant(least), across([BigInt(least), BigInt(most)]).map(Number), 4);
    const padding = groups[0]?.[0] as string;
    return [
      fc
        .tuple(scope.isPlausible ? words : any, length)
        .map(([pieces, atLeast]) => fitted(pieces, atLeast, padding, options, scope)),
    ];
  }
  return {
    valid,
    beyond(options, scope) {
      const { min = 0, max = Infinity, trimmedMin = 0 } = options;
      const lengths = [min - 1, trimmedMin - 1, max + 1].filter((length) => length >= 0 && length <= MAX_LENGTH);
      return lengths.flatMap((length) =>
        valid({ ...options, min: length, max: length, trimmedMin: 0 }, scope).slice(0, 1),
      );
    },
  };
}

/** A few words: whole ones, where some of them make a length within the bounds. */
function phrases(least: number, most: number): fc.Arbitrary<string> {
  const needed = Math.min(Math.ceil(least / 5), 50);
  return repeated(word, needed || 1, needed + 2, " ").map((text) => {
    const end = text.length <= most ? text.length : text.lastIndexOf(" ", most);
    return end > 0 && end >= least ? text.slice(0, end) : text;
  });
}

function isAllowed(piece: string, { charset, excludes }: StringOptions): boolean {
  if (excludes !== undefined && piece.includes(excludes)) return false;
  return charset === undefined || (charset === "ascii" ? /^\p{ASCII}+$/u : /^[\dA-Za-z]+$/).test(piece);
}

function lengthIn(unit: TextUnit | undefined, text: string): number {
  if (unit === "utf16" || /^[ -~]*$/.test(text)) return text.length;
  if (unit === "byte") return new TextEncoder().encode(text).length;
  return [...(unit === "grapheme" ? new Intl.Segmenter().segment(text) : text)].length;
}

/** The pieces between the required parts: repeated up to a length, and cut at `max`. */
function fitted(
  pieces: readonly string[],
  atLeast: number,
  padding: string,
  options: StringOptions,
  scope: Scope,
): string {
  const { max = Infinity, unit, trimmedMin = 0, startsWith = "", endsWith = "", includes = "" } = options;
  const middle = startsWith.includes(includes) || endsWith.includes(includes) ? "" : includes;
  const sizes = pieces.map((piece) => lengthIn(unit, piece));
  let length = lengthIn(unit, startsWith + middle + endsWith);
  if (length > max) return overlapped(overlapped(startsWith, middle), endsWith);
  const body: string[] = [];
  for (let index = 0; length < atLeast || (index < pieces.length && length < max); index++) {
    const size = sizes[index % pieces.length] ?? Infinity;
    const fits = pieces.length > 0 && length + size <= max;
    body.push(fits ? (pieces[index % pieces.length] as string) : padding);
    length += fits ? size : 1;
  }
  const unpadded = (space: string): string => padding.repeat(lengthIn(unit, space));
  const text =
    trimmedMin > 0 || scope.isPlausible ? body.join("").replace(/^\s+|(?<!\s)\s+$/g, unpadded) : body.join("");
  return startsWith + middle + text + endsWith;
}

function overlapped(start: string, end: string): string {
  let kept = 0;
  while (!end.startsWith(start.slice(kept))) kept++;
  return start.slice(0, kept) + end;
}

/** A pattern's match with the required parts added, or written over it so that its length stays. */
function withAffixes(
  match: string,
  { startsWith = "", endsWith = "", includes = "" }: StringOptions,
  isOver: boolean,
): string {
  const start = match.includes(includes) ? startsWith : startsWith + includes;
  return start + (isOver ? match.slice(start.length, match.length - endsWith.length) : match) + endsWith;
}
