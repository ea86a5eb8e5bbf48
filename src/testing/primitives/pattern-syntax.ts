// The structure of a regular expression (ECMA-262, section 22.2.1). What a class or an escape means is left to the platform.

/** One part of a pattern. */
export type Term = Atom | Reference | Group | Repeat;

/** A `character` matches one, and an `assertion` none. */
export interface Atom {
  readonly kind: "character" | "assertion";
  readonly source: string;
}

/** A backreference, by the number or the name of its group. */
export interface Reference {
  readonly kind: "reference";
  readonly key: string;
}

/** Alternatives in parentheses, or the whole pattern. */
export interface Group {
  readonly kind: "group";
  readonly branches: readonly (readonly Term[])[];
  /** The number and the name under which it captures. */
  readonly keys: readonly string[];
  readonly look?: { readonly isBehind: boolean; readonly isNegated: boolean; readonly source: string } | undefined;
}

/** A term with its quantifier. */
export interface Repeat {
  readonly kind: "repeat";
  readonly term: Term;
  readonly min: number;
  readonly max: number;
  readonly isLazy: boolean;
}

// Without the flag `u` or `v`, `\p{L}` is four characters and `\c1` three.
const ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^>]*>|\d+|[^c])|./sy;
const UNICODE_ESCAPE =
  /\\(?:[pPu]\{[^}]*\}|u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|u\w{4}|x\w\w|c\w|k<[^>]*>|[1-9]\d*|.)|./suy;
const OPENING = /\((?:\?(?:(<)?([=!])|<([^>]*)>|[a-z-]*:))?/y;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,)?(\d*)\})(\?)?/y;

/** The structure of a whole pattern. */
export function readPattern({ source, flags }: RegExp): Group {
  let [at, captures] = [0, 0];

  function take(token: RegExp): RegExpExecArray | [] {
    token.lastIndex = at;
    const match = token.exec(source);
    at += match?.[0].length ?? 0;
    return match ?? [];
  }

  function readBranches(): Term[][] {
    const branches: Term[][] = [];
    do {
      const terms: Term[] = [];
      while (at < source.length && source[at] !== "|" && source[at] !== ")") terms.push(quantified(readTerm()));
      branches.push(terms);
    } while (source[at++] === "|");
    return branches;
  }

  function readTerm(): Term {
    if (source[at] === "(") return readGroup();
    if (source[at] === "[") return { kind: "character", source: readClass() };
    const [token = ""] = take(/[uv]/.test(flags) ? UNICODE_ESCAPE : ESCAPE);
    const key = /^\\(?:k<(.*)>|([1-9]\d*))$/.exec(token)?.slice(1).join("");
    if (key) return { kind: "reference", key };
    return {
      kind: /^(?:[$^]|\\[bB])$/.test(token) ? "assertion" : "character",
      source: token === "\\" ? "\\\\" : token,
    };
  }

  function readGroup(): Group {
    const start = at;
    const [opening, behind, sign, name] = take(OPENING);
    const keys = name ? [`${++captures}`, name] : opening === "(" ? [`${++captures}`] : [];
    const branches = readBranches();
    const look = sign ? { isBehind: !!behind, isNegated: sign === "!", source: source.slice(start, at) } : undefined;
    return { kind: "group", branches, keys, look };
  }

  // Classes nest only under the flag `v`.
  function readClass(): string {
    const start = at++;
    for (let depth = 1; depth > 0; at++) {
      if (source[at] === "\\") at++;
      else if (source[at] === "]") depth--;
      else if (source[at] === "[" && flags.includes("v")) depth++;
    }
    return source.slice(start, at);
  }

  function quantified(term: Term): Term {
    const [whole, mark, from, comma, to, lazy] = take(QUANTIFIER);
    if (whole === undefined) return term;
    const min = mark ? Number(mark === "+") : Number(from);
    const max = mark ? (mark === "?" ? 1 : Infinity) : comma ? Number(to || Infinity) : min;
    return { kind: "repeat", term, min, max, isLazy: !!lazy };
  }

  return { kind: "group", branches: readBranches(), keys: [] };
}

/** A term and all the terms inside it. */
export function termsIn(term: Term): Term[] {
  const inside = term.kind === "group" ? term.branches.flat() : term.kind === "repeat" ? [term.term] : [];
  return [term, ...inside.flatMap(termsIn)];
}
