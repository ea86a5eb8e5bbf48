// Strings that match a regular expression. fast-check's `stringMatching` rejects the flag `i` and lookaheads, never
// ends on a class such as [^ -~], and cannot aim at a length.
import * as fc from "fast-check";
import { across, mostly } from "../draw.js";
import type { Scope } from "../scope.js";
import { charactersOf } from "./pattern-characters.js";
import { type Group, readPattern, type Term, termsIn } from "./pattern-syntax.js";

/** What a match must also be. */
export interface Wanted {
  readonly least: number;
  readonly most: number;
  /** The characters to take where the pattern allows them. */
  readonly pool: readonly string[];
}

/** The writing of one match. */
interface Writer {
  /** Gives a whole number from `least` to `most`. */
  choose(least: number, most: number): number;
  readonly captured: Map<string, string>;
}

/** A part of a pattern: the lengths of its matches, and how to write one as near to a length as it allows. */
interface Part {
  readonly least: number;
  readonly most: number;
  write(length: number, writer: Writer): string;
}

// Assertions and lookarounds match no text of their own. The type's own check turns away the strings that break them.
const NOTHING: Part = { least: 0, most: 0, write: () => "" };
const ANY_TEXT: Term = {
  kind: "repeat",
  term: { kind: "character", source: "[\\s\\S]" },
  min: 0,
  max: Infinity,
  isLazy: false,
};
const CHOICES = 64;

const VISIBLE = /^[\p{L}\p{N}\p{P}\p{S}]+$/u;
const PLAINEST = [/^[\dA-Za-z]$/, /^[!-~]$/, /^ $/, VISIBLE];

/** Plausible matches, the plainest first: the characters to prefer, and how far they may go past the least length. */
const PLAUSIBLE = [
  { preferred: PLAINEST, spare: 12 },
  { preferred: PLAINEST, spare: 64 },
  { preferred: [/^[ -~]$/, VISIBLE], spare: 64 },
];

/** Candidates for strings that match a pattern, but for its lookarounds. */
export function matchesOf(pattern: RegExp, { least, most, pool }: Wanted, scope: Scope): fc.Arbitrary<string>[] {
  const syntax = readPattern(pattern);
  const testOf = (source: string): RegExp => new RegExp(`^(?:${source})$`, pattern.flags.replace(/[dgmy]/g, ""));
  const wanted = classesAskedFor(syntax).map(testOf);
  // Only a lookaround can turn the plainest matches away.
  const hasLook = termsIn(syntax).some((term) => term.kind === "group" && term.look);
  const styles = scope.isPlausible ? PLAUSIBLE.slice(0, hasLook ? undefined : 1) : [{ preferred: [], spare: 12 }];
  return styles.map(({ preferred, spare }) => {
    const whole = partOf(padded(syntax), (source) => charactersOf(testOf(source), { pool, preferred, wanted }));
    const min = Math.max(least, whole.least);
    const max = Math.max(min, Math.min(most, whole.most));
    const short = fc.integer({
      min: scope.isPlausible ? Math.min(max, min + 4) : min,
      max: Math.min(max, min + spare),
    });
    return written(whole, scope.isPlausible ? short : mostly(short, across([BigInt(min), BigInt(max)]).map(Number)));
  });
}

function written(whole: Part, lengths: fc.Arbitrary<number>): fc.Arbitrary<string> {
  return fc.tuple(lengths, fc.array(fc.nat(), { minLength: CHOICES, maxLength: CHOICES })).map(([length, numbers]) => {
    let next = 0;
    function choose(from: number, to: number): number {
      const number = Math.floor((numbers[next % CHOICES] as number) / (1 + Math.floor(next++ / CHOICES)));
      return to > from ? from + (number % (to - from + 1)) : from;
    }
    return whole.write(length, { choose, captured: new Map() });
  });
}

/** The classes that lookarounds demand, such as the digit of `(?=.*\d)`, without those that they only pass over. */
function classesAskedFor(whole: Group): string[] {
  const demanded = (term: Term): string[] => {
    if (term.kind === "repeat") return term.min > 0 ? demanded(term.term) : [];
    if (term.kind === "group") return term.look ? [] : term.branches.flat().flatMap(demanded);
    return term.kind === "character" ? [term.source] : [];
  };
  const looks = termsIn(whole).flatMap((term) => (term.kind === "group" && term.look?.isNegated === false ? term : []));
  return [...new Set(looks.flatMap(({ branches }) => branches.flat().flatMap(demanded)))];
}

/** A pattern matches anywhere, unless it is anchored. */
function padded(whole: Group): Group {
  const isAnchor = (term: Term | undefined, end: 0 | -1): boolean =>
    term?.kind === "group"
      ? !term.look && term.branches.some((terms) => isAnchor(terms.at(end), end))
      : term?.kind === "assertion" && term.source === "^$".at(end);
  const free = (terms: readonly Term[], end: 0 | -1): Term[] => (isAnchor(terms.at(end), end) ? [] : [ANY_TEXT]);
  return { ...whole, branches: whole.branches.map((terms) => [...free(terms, 0), ...terms, ...free(terms, -1)]) };
}

function partOf(whole: Group, charactersFor: (source: string) => readonly string[][]): Part {
  const groups = new Map<string, Part>();

  function build(term: Term): Part {
    if (term.kind === "character") return character(charactersFor(term.source));
    if (term.kind === "repeat") return repetition(build(term.term), term.min, term.max);
    if (term.kind === "reference") {
      return { ...(groups.get(term.key) ?? NOTHING), write: (_, { captured }) => captured.get(term.key) ?? "" };
    }
    if (term.kind !== "group" || term.look) return NOTHING;
    const part = alternation(term.branches.map((terms) => sequence(terms.map(build))));
    for (const key of term.keys) groups.set(key, part);
    return capturing(part, term.keys);
  }

  return build(whole);
}

function character(groups: readonly string[][]): Part {
  const pick = <Item>(items: readonly Item[], { choose }: Writer): Item | undefined =>
    items[choose(0, items.length - 1)];
  return { least: 1, most: 1, write: (_, writer) => pick(pick(groups, writer) ?? [], writer) ?? "" };
}

function capturing(part: Part, keys: readonly string[]): Part {
  return {
    ...part,
    write(length, writer) {
      const text = part.write(length, writer);
      for (const key of keys) writer.captured.set(key, text);
      return text;
    },
  };
}

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);
const times = (count: number, length: number): number => (count === 0 || length === 0 ? 0 : count * length);

/** Writes one part, and leaves as much of `length` as the parts after it can take. */
function writeFirst(part: Part, after: Omit<Part, "write">, length: number, writer: Writer): string {
  const least = Math.min(part.most, Math.max(part.least, length - after.most));
  return part.write(writer.choose(least, Math.min(part.most, length - after.least)), writer);
}

function sequence(parts: readonly Part[]): Part {
  const from = (start: number): Omit<Part, "write"> => ({
    least: sum(parts.slice(start).map(({ least }) => least)),
    most: sum(parts.slice(start).map(({ most }) => most)),
  });
  const afters = parts.map((_, index) => from(index + 1));
  return {
    ...from(0),
    write(length, writer) {
      let [text, left] = ["", length];
      for (const [index, part] of parts.entries()) {
        const piece = writeFirst(part, afters[index] as Part, left, writer);
        text += piece;
        left -= [...piece].length;
      }
      return text;
    },
  };
}

function alternation(branches: readonly Part[]): Part {
  return {
    least: Math.min(...branches.map(({ least }) => least)),
    most: Math.max(...branches.map(({ most }) => most)),
    write(length, writer) {
      const fitting = branches.filter(({ least, most }) => least <= length && length <= most);
      const among = fitting.length > 0 ? fitting : branches;
      return (among[writer.choose(0, among.length - 1)] as Part).write(length, writer);
    },
  };
}

function repetition(part: Part, min: number, max: number): Part {
  if (part.most === 0) return NOTHING;
  return {
    least: times(min, part.least),
    most: times(max, part.most),
    write(length, writer) {
      const fewest = Math.min(max, Math.max(min, Math.ceil(length / part.most), length > 0 ? 1 : 0));
      let [text, left] = ["", length];
      for (
        let count = writer.choose(fewest, Math.min(max, Math.floor(length / (part.least || 1))));
        count > 0;
        count--
      ) {
        const after = { least: times(count - 1, part.least), most: times(count - 1, part.most) };
        const piece = writeFirst(part, after, left, writer);
        text += piece;
        left -= [...piece].length;
      }
      return text;
    },
  };
}
