// Strings that match a regular expression. fast-check's `stringMatching` rejects the flag `i` and lookaheads, never
// ends on a class such as [^ -~], and cannot aim at a length.
import * as fc from "fast-check";
import { across, mostly } from "../draw.js";
import type { Scope } from "../scope.js";

/** What a match must also be. */
export interface Wanted {
  readonly least: number;
  readonly most: number;
  /** The characters to take where the pattern allows them. */
  readonly pool: readonly string[];
}

/** Gives a whole number from `least` to `most`. */
type Choose = (least: number, most: number) => number;

/** A part of a pattern: the lengths of its matches, and how to write one as near to a length as it allows. */
interface Part {
  readonly least: number;
  readonly most: number;
  write(length: number, choose: Choose): string;
}

const ESCAPE = String.raw`\\(?:[pPu]\{[^}]*\}|u[dD][89abAB]\w\w\\u\w{4}|u\w{4}|x\w\w|c\w|k<[^>]*>|[1-9]\d*|.)`;
const TOKEN = new RegExp(
  String.raw`${ESCAPE}|\[(?:\\.|[^\]\\])*\]|\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|.`,
  "gsu",
);
const QUANTIFIER = /^(?:[*+?]|\{(\d+)(,)?(\d*)\})/;
// These match no text of their own. The type's own check turns away the strings that break them.
const ASSERTION = /^(?:[$^]|\\[bB]|\\k<.*|\\[1-9]\d*)$/;
const LOOKAROUND = /^\(\?<?[=!]/;
const NOTHING: Part = { least: 0, most: 0, write: () => "" };
const CHOICES = 64;

/** Strings that match a pattern, but for its lookarounds and backreferences. */
export function matchesOf(pattern: RegExp, { least, most, pool }: Wanted, scope: Scope): fc.Arbitrary<string> {
  const whole = readPattern(pattern, pool, scope);
  const min = Math.max(least, whole.least);
  const max = Math.max(min, Math.min(most, whole.most));
  const short = fc.integer({ min: scope.isPlausible ? Math.min(max, min + 4) : min, max: Math.min(max, min + 12) });
  const length = scope.isPlausible ? short : mostly(short, across([BigInt(min), BigInt(max)]).map(Number));
  return fc.tuple(length, fc.array(fc.nat(), { minLength: CHOICES, maxLength: CHOICES })).map(([wanted, numbers]) => {
    let next = 0;
    return whole.write(wanted, (from, to) => {
      const number = Math.floor((numbers[next % CHOICES] as number) / (1 + Math.floor(next++ / CHOICES)));
      return to > from ? from + (number % (to - from + 1)) : from;
    });
  });
}

function readPattern({ source, flags }: RegExp, pool: readonly string[], scope: Scope): Part {
  const tokens = [...(source.match(TOKEN) ?? [])];
  const atom = (text: string): Part =>
    character(new RegExp(`^(?:${text})$`, flags.replace(/[dgmy]/g, "")), pool, scope);

  function readBranches(isTop: boolean): Part {
    const branches: Part[] = [];
    do {
      const isOpenAtStart = isTop && tokens[0] !== "^";
      const parts: Part[] = [];
      let last: string | undefined;
      while (tokens.length > 0 && tokens[0] !== "|" && tokens[0] !== ")") {
        last = tokens.shift() as string;
        parts.push(quantified(readAtom(last)));
      }
      // A pattern matches anywhere, unless it is anchored. A group may hold the anchor.
      const free = (isOpen: boolean, anchor: RegExp): Part =>
        isOpen && !anchor.test(source) ? repetition(atom("[\\s\\S]"), 0, Infinity) : NOTHING;
      branches.push(sequence([free(isOpenAtStart, /\((?:\?:)?\^/), ...parts, free(isTop && last !== "$", /\$\)/)]));
    } while (tokens.shift() === "|");
    return alternation(branches);
  }

  function readAtom(token: string): Part {
    if (!token.startsWith("(")) return ASSERTION.test(token) ? NOTHING : atom(token);
    const group = readBranches(false);
    return LOOKAROUND.test(token) ? NOTHING : group;
  }

  function quantified(part: Part): Part {
    const [mark, from, comma, to] = QUANTIFIER.exec(tokens[0] ?? "") ?? [];
    if (mark === undefined) return part;
    tokens.shift();
    if (from === undefined) return repetition(part, mark === "+" ? 1 : 0, mark === "?" ? 1 : Infinity);
    return repetition(part, Number(from), comma ? Number(to || Infinity) : Number(from));
  }

  return readBranches(true);
}

// The platform says which characters a class holds.
function character(test: RegExp, pool: readonly string[], { isPlausible }: Scope): Part {
  const common = pool.filter((char) => test.test(char));
  const plain = isPlausible ? common.filter((char) => /[\dA-Za-z]/.test(char)) : [];
  const namesOthers = /[^ -~]|\\[upx]/.test(test.source) && !test.source.includes("[^") && !isPlausible;
  const others = common.length === 0 || namesOthers ? allMatching(test) : [];
  const groups = [plain.length > 0 ? plain : common, others].filter((group) => group.length > 0);
  const pick = <Item>(items: readonly Item[], choose: Choose): Item | undefined => items[choose(0, items.length - 1)];
  return { least: 1, most: 1, write: (_, choose) => pick(pick(groups, choose) ?? [], choose) ?? "" };
}

function allMatching(test: RegExp): string[] {
  const found: string[] = [];
  for (let point = 0; point < 0x20000; point++) {
    const char = String.fromCodePoint(point);
    if ((point < 0xd800 || point > 0xdfff) && test.test(char)) found.push(char);
  }
  return found;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);
const times = (count: number, length: number): number => (count === 0 || length === 0 ? 0 : count * length);

/** Writes one part, and leaves as much of `length` as the parts after it can take. */
function writeFirst(part: Part, after: Omit<Part, "write">, length: number, choose: Choose): string {
  const least = Math.min(part.most, Math.max(part.least, length - after.most));
  return part.write(choose(least, Math.min(part.most, length - after.least)), choose);
}

function sequence(parts: readonly Part[]): Part {
  const from = (start: number): Omit<Part, "write"> => ({
    least: sum(parts.slice(start).map(({ least }) => least)),
    most: sum(parts.slice(start).map(({ most }) => most)),
  });
  const afters = parts.map((_, index) => from(index + 1));
  return {
    ...from(0),
    write(length, choose) {
      let [text, left] = ["", length];
      for (const [index, part] of parts.entries()) {
        const piece = writeFirst(part, afters[index] as Part, left, choose);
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
    write(length, choose) {
      const fitting = branches.filter(({ least, most }) => least <= length && length <= most);
      const among = fitting.length > 0 ? fitting : branches;
      return (among[choose(0, among.length - 1)] as Part).write(length, choose);
    },
  };
}

function repetition(part: Part, min: number, max: number): Part {
  if (part.most === 0) return NOTHING;
  return {
    least: times(min, part.least),
    most: times(max, part.most),
    write(length, choose) {
      const fewest = Math.min(max, Math.max(min, Math.ceil(length / part.most), length > 0 ? 1 : 0));
      let [text, left] = ["", length];
      for (let count = choose(fewest, Math.min(max, Math.floor(length / (part.least || 1)))); count > 0; count--) {
        const after = { least: times(count - 1, part.least), most: times(count - 1, part.most) };
        const piece = writeFirst(part, after, left, choose);
        text += piece;
        left -= [...piece].length;
      }
      return text;
    },
  };
}
