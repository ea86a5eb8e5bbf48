// The options of a type in a shape: `(max=1GiB, schemes=[https, wss], pattern=/^a/i)`.
import { NUMERAL } from "../../formats/json/walk.js";
import { align, exactOf, readExact } from "../../types/numbers/exact.js";
import type { Scanner } from "./scanner.js";

/** Options by name, as a factory takes them. */
export type Options = Readonly<Record<string, unknown>>;

const OPTION_NAME = /\w+/y;
const PATTERN = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/[\\\n])+\/[a-z]*/y;
const BARE_ITEM = /[^\s,;()[\]{}"'=]+/y;
// A value may have spaces (`1 GiB`, `1h 30m`), so it ends only at punctuation or at the next option's name.
const BARE_VALUE = /* @__PURE__ */ new RegExp(`${BARE_ITEM.source}(?: +(?!\\w+\\s*=)${BARE_ITEM.source})*`, "y");

/** Reads the options in parentheses that may follow a type. */
export function readOptions(scanner: Scanner): Options | undefined {
  return scanner.take("(") ? readEntries(scanner, ")") : undefined;
}

function readEntries(scanner: Scanner, closer: string): Options {
  const entries = new Map<string, unknown>();
  scanner.eachUntil(closer, () => {
    const start = scanner.skipSpace();
    const name = scanner.match(OPTION_NAME) ?? scanner.expected(`an option's name or "${closer}"`);
    if (entries.has(name)) scanner.fail(`the option "${name}" is given twice`, start);
    scanner.expect("=");
    entries.set(name, readValue(scanner, BARE_VALUE));
  });
  return Object.fromEntries(entries);
}

function readValue(scanner: Scanner, bare: RegExp): unknown {
  if (scanner.take("{")) return readEntries(scanner, "}");
  if (scanner.take("[")) return scanner.eachUntil("]", () => readValue(scanner, BARE_ITEM));
  if (scanner.sees("/")) return readPattern(scanner);
  return scanner.quoted() ?? bareValue(scanner.match(bare) ?? scanner.expected("a value"));
}

function readPattern(scanner: Scanner): RegExp {
  const start = scanner.skipSpace();
  const text =
    scanner.match(PATTERN) ?? scanner.fail("the pattern has no closing /; put text that starts with / in quotes");
  const end = text.lastIndexOf("/");
  try {
    return new RegExp(text.slice(1, end), text.slice(end + 1));
  } catch (error) {
    return scanner.fail((error as SyntaxError).message, start);
  }
}

/** What a word without quotes stands for. Digits that a double cannot hold become a bigint or stay text. */
export function bareValue(word: string): unknown {
  if (word === "true" || word === "false") return word === "true";
  if (word === "null") return null;
  if (!NUMERAL.test(word)) return word;
  const nearest = Number(word);
  if (!/[.eE]/.test(word)) return Number.isSafeInteger(nearest) ? nearest : BigInt(word);
  const exact = readExact(word);
  if (typeof exact === "string" || !Number.isFinite(nearest)) return word;
  const [written, held] = align(exact, exactOf(nearest));
  return written === held ? nearest : word;
}
