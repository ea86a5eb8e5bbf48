// The strict, slow reading of JSON (RFC 8259), for text that has a problem to name or issues to place. It builds no
// values and does not recur.
import { nestedTooDeep } from "../document-issues.js";
import type { TextProblem } from "../places.js";
import { endOf } from "../sticky.js";
import { invalidJson, type JsonReason } from "./wording.js";

/** Is told where each value starts, and its key if it has one, in the order of the text. `path` is reused. */
export type Visitor = (path: readonly (string | number)[], start: number, keyStart: number | undefined) => void;

/** A whole number token (section 6). */
export const NUMERAL = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

const SPACE = /[ \t\r\n]*/y;
const WORD = /true|false|null/y;
/** What may have been meant as a number. */
export const NUMBER_LIKE = /[-+.\d][-+.\w]*/y;
/** A run of the characters that stand for themselves in a string (section 7). */
export const UNESCAPED = /[ !#-[\]-\uffff]*/y;
/** One escape in a string. */
export const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;
const COMMENT = /\/[/*]/y;

/** Walks the text up to its first problem of syntax or depth, and gives that. */
export function walk(text: string, maxDepth: number, visit?: Visitor): TextProblem | undefined {
  // An index stands for an open array, and a key for an open object.
  const path: (string | number)[] = [];
  let at = endOf(SPACE, text, 0);
  let keyStart: number | undefined;

  const textProblem = (reason: JsonReason, offset = at): TextProblem => ({
    problem: invalidJson(reason),
    offset,
    path: [],
  });
  const unexpected = (reason: JsonReason): TextProblem =>
    textProblem(at === text.length ? "incomplete" : endOf(COMMENT, text, at) > at ? "comment" : reason);

  function take(char: string): boolean {
    if (text[at] !== char) return false;
    at = endOf(SPACE, text, at + 1);
    return true;
  }

  // Reads into arrays and objects until it is past a value that has no parts.
  function descend(): TextProblem | undefined {
    for (;;) {
      visit?.(path, at, keyStart);
      const isArray = text[at] === "[";
      if (!isArray && text[at] !== "{") return scalar();
      if (path.length >= maxDepth) return nestedTooDeep(maxDepth, at, path);
      take(isArray ? "[" : "{");
      if (take(isArray ? "]" : "}")) return undefined;
      const cause = entry(isArray ? 0 : undefined);
      if (cause) return cause;
    }
  }

  // Reads out of arrays and objects until it is at the start of a value, or past the outermost one.
  function ascend(): TextProblem | undefined {
    for (let last = path.pop(); last !== undefined; last = path.pop()) {
      const closer = typeof last === "number" ? "]" : "}";
      if (take(closer)) continue;
      const comma = at;
      if (!take(",")) return unexpected("separator");
      if (text[at] === closer) return textProblem("trailing_comma", comma);
      return entry(typeof last === "number" ? last + 1 : undefined);
    }
    return at === text.length ? undefined : unexpected("extra_text");
  }

  function entry(index: number | undefined): TextProblem | undefined {
    keyStart = index === undefined ? at : undefined;
    const cause = index === undefined ? (text[at] === '"' ? string() : unexpected("key")) : undefined;
    if (cause) return cause;
    path.push(index ?? JSON.parse(text.slice(keyStart, at)));
    return index !== undefined || take(":") ? undefined : unexpected("colon");
  }

  function scalar(): TextProblem | undefined {
    if (text[at] === '"') return string();
    const numberEnd = endOf(NUMBER_LIKE, text, at);
    if (numberEnd > at && !NUMERAL.test(text.slice(at, numberEnd))) return textProblem("number");
    const end = numberEnd > at ? numberEnd : endOf(WORD, text, at);
    if (end === at) return unexpected("value");
    at = endOf(SPACE, text, end);
    return undefined;
  }

  function string(): TextProblem | undefined {
    at = endOf(UNESCAPED, text, at + 1);
    while (text[at] === "\\") {
      const end = endOf(ESCAPE, text, at);
      if (end === at) return textProblem("escape");
      at = endOf(UNESCAPED, text, end);
    }
    return take('"') ? undefined : unexpected("control_character");
  }

  if (at === text.length) return textProblem("empty", 0);
  do {
    const cause = descend() ?? ascend();
    if (cause) return cause;
  } while (path.length > 0);
  return undefined;
}
