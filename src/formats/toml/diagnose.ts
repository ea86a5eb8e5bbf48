// What is worked out only once TOML text has been rejected.
import type { TomlError } from "smol-toml";
import { hinted } from "../../core/problem.js";
import { ODD_SPACES, withCause } from "../causes.js";
import type { TextProblem } from "../places.js";
import type { Entry } from "./outline.js";
import { invalidToml, type TomlReason, tomlHints } from "./wording.js";

// smol-toml's messages quote the input, so only their first line is looked at. The first match counts.
const REASONS: readonly (readonly [RegExp, TomlReason])[] = [
  [/redefine/, "redefined"],
  [/escape/, "escape"],
  [/control characters .* strings/, "control_character"],
  [/value$|end-of-line|zero|underscore|date/, "value"],
  [/key/, "key"],
  [/unfinished|expected/, "unclosed"],
];

/** How much of a line is looked at on each side of an error. */
const REACH = 1000;

const ODD_OUTSIDE_QUOTES = /* @__PURE__ */ new RegExp(`^(?:[^"'#]|"[^"]*"|'[^']*')*?(?=[${ODD_SPACES}\\ufeff])`);
const DATE_OR_TIME = /^(?:\d{4}-\d\d?-\d\d?(?:[Tt ]\d|$)|\d\d:\d\d(?::|$))/;

/** The problem at an offset, with its cause where that can be told. */
export function syntaxProblem(
  text: string,
  reason: TomlReason,
  offset: number,
  bareEntries: readonly Entry[],
): TextProblem {
  const lineStart = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const [rest = ""] = text.slice(offset, offset + REACH).split("\n", 1);
  const line = text.slice(Math.max(lineStart, offset - REACH), offset) + rest;
  // smol-toml may point at the start of the key or value that has the odd space in it.
  const odd = ODD_OUTSIDE_QUOTES.exec(line)?.[0].length;
  const found = { problem: invalidToml(reason), offset, path: [] };
  const explained = withCause(found, text, odd === undefined ? offset : offset + rest.length - line.length + odd);
  const { start = -1, bare = "" } = bareEntries.findLast((entry) => entry.start <= offset) ?? {};
  const isInBare = start >= lineStart && bare !== "" && offset <= start + bare.length + 1;
  const isText = isInBare && ["syntax", "date"].includes(reason) && !DATE_OR_TIME.test(bare);
  if (explained !== found || !isText) return explained;
  return { ...found, problem: hinted(found.problem, tomlHints, "toml_quotes") };
}

/** The reason for an error of smol-toml's. */
export function reasonOf({ message }: TomlError): TomlReason {
  const [headline = ""] = message.split("\n", 1);
  return REASONS.find(([pattern]) => pattern.test(headline))?.[1] ?? "syntax";
}

/** The offset of that error. */
export function offsetOf(text: string, { line, column }: TomlError): number {
  let lineStart = 0;
  for (let count = 1; count < line; count++) lineStart = text.indexOf("\n", lineStart) + 1;
  return lineStart + column - 1;
}
