import type { Issue } from "../../core/issue.js";
import { shownIssues } from "../../core/nearest.js";
import { FLAG, type OptionRules, resolveOptions, rule, STRING } from "../../core/options.js";
import { describeIssue, printable } from "../../core/printable.js";
import { decode } from "../decode.js";
import type { EncodingLabel } from "../encodings.js";
import { variableOf } from "../env/variable.js";
import { ENCODING, type TextSource } from "../reader.js";
import { excerpt } from "./excerpt.js";

/** The options of `formatIssues`. */
export interface FormatIssuesOptions {
  /** What the reader was given. Its lines are then shown, and with them any secrets that they hold. */
  readonly source?: TextSource | undefined;
  /** The `encoding` that the reader was given, if any. */
  readonly encoding?: EncodingLabel | undefined;
  /** The name to show before each position. */
  readonly file?: string | undefined;
  /** Colours the text with ANSI codes. Default `false`. */
  readonly color?: boolean | undefined;
}

type Paint = (style: keyof typeof STYLES, text: string) => string;

const STYLES = { bold: 1, dim: 2, red: 31 };

const RULES: OptionRules<FormatIssuesOptions> = {
  source: rule((value) => typeof value === "string" || typeof value === "object", "a string or bytes"),
  encoding: ENCODING,
  file: STRING,
  color: FLAG,
};

/**
 * Issues as text for a terminal, each with its source line and a caret. Control characters in keys, messages and lines
 * are escaped.
 * @example
 * const source = '{\n  "name": "edge",\n  "port": 70000\n}';
 * const { issues = [] } = fromJson(object({ port: integer({ max: 65535 }) }), source);
 * console.error(formatIssues(issues, { source, file: "edge.json" }));
 * // edge.json:3:11: port: must be at most 65535 (too_big)
 * //   3 |   "port": 70000
 * //     |           ^
 */
export function formatIssues(given: readonly Issue[], options?: FormatIssuesOptions): string {
  const { source = "", encoding, file, color } = resolveOptions("formatIssues", options, RULES);
  const issues = shownIssues(given);
  const lines = linesOf(source, encoding, new Set(issues.map(({ line }) => line)));
  return issues.map((issue) => formatIssue(issue, lines.get(issue.line), file, color)).join("\n");
}

/** One issue as text for a terminal, given the text of its line. */
export function formatIssue(issue: Issue, sourceLine?: string, file?: string, color?: boolean): string {
  const paint: Paint = (style, text) => (color ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text);
  const place = printable([file, issue.line, issue.column].filter((part) => part !== undefined).join(":"));
  const code = paint("dim", `(${printable(issue.code)})`);
  // The isolates around Latin tokens in right-to-left messages would show as escapes.
  const message = issue.message.replace(/[\u2066\u2068]([^\u2066-\u2069]*)\u2069/g, "$1");
  const variable = variableOf(issue);
  const path = variable ? [variable] : issue.path;
  const heading = `${place && `${paint("bold", place)}: `}${describeIssue({ path, message })} ${code}`;
  if (sourceLine === undefined || issue.sensitive) return heading;
  const { text, indent } = excerpt(sourceLine, issue.column ?? 1);
  const gutter = `  ${issue.line} |`;
  const caret = `${paint("dim", "|".padStart(gutter.length))} ${indent}${paint("red", "^")}`;
  return [heading, `${paint("dim", gutter)} ${text}`, caret].join("\n");
}

/** The wanted lines of a source by number, and only those, since a document may have millions. */
export function linesOf(
  source: TextSource,
  encoding: EncodingLabel | undefined,
  wanted: Set<unknown>,
): Map<unknown, string> {
  const given = typeof source === "string" ? source : new Uint8Array(source);
  const { text } = decode(given, { encoding, fallback: "windows-1252" });
  const lines = new Map<unknown, string>();
  let number = 0;
  let start = 0;
  for (const { 0: lineBreak, index } of text ? text.matchAll(/\r\n?|\n|$/g) : []) {
    if (wanted.has(++number)) lines.set(number, text.slice(start, index));
    start = index + lineBreak.length;
  }
  return lines;
}
