// The reports for programs: JSON, and the Test Anything Protocol.
import type { Issue } from "../../core/issue.js";
import { toPointer } from "../../core/pointer.js";
import { printable } from "../../core/printable.js";
import { variableOf } from "../../formats/env/variable.js";
import type { Style } from "./style.js";

/** One JSON array, with a line for each file. */
export const JSON_STYLE: Style = {
  start: "[",
  verdict({ file, issues, omitted }, number) {
    const entry = { file, valid: issues.length === 0, errors: issues.map(errorOf), omitted: omitted || undefined };
    return `${number > 1 ? "," : ""}\n  ${safeJson(JSON.stringify(entry))}`;
  },
  end: () => "\n]\n",
};

/** TAP 13, with a test for each file. The plan comes last, since `--fail-fast` may leave files out. */
export const TAP_STYLE: Style = {
  start: "TAP version 13\n",
  verdict: ({ file, issues, omitted }, number) => tapTest(number, file, issues, omitted),
  end: (fileCount) => `1..${fileCount}\n`,
};

/** One test of TAP, with its issues as diagnostics. */
export function tapTest(number: number, name: string, issues: readonly Issue[], omitted = 0): string {
  // A bare # would start a directive, and "# TODO" in a name would hide its failure.
  const test = `ok ${number} - ${printable(name).replace(/[\\#]/g, "\\$&")}\n`;
  if (issues.length === 0) return test;
  const details = ["errors:", ...issues.flatMap(yamlItemOf), ...(omitted ? [`omitted: ${omitted}`] : [])];
  return `not ${test}${["---", ...details, "..."].map((line) => `  ${line}\n`).join("")}`;
}

/** An issue as reports give it, with its path as a JSON Pointer (RFC 6901). */
export function errorOf(issue: Issue): Readonly<Record<string, unknown>> {
  const { code, message, line, column } = issue;
  const path = toPointer(issue.path);
  return { path, code, message, line, column, variable: variableOf(issue) };
}

/** JSON with the same meaning, and without the characters that a terminal acts on and JSON lets stand. */
export function safeJson(json: string): string {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return json.replace(/[\x7f-\x9f\p{Cf}\p{Zl}\p{Zp}]/gu, (char) => char.split("").map(escapeUnit).join(""));
}

function yamlItemOf(issue: Issue): string[] {
  return Object.entries(errorOf(issue))
    .filter(([, value]) => value !== undefined)
    .map(([key, value], index) => `  ${index === 0 ? "-" : " "} ${key}: ${safeJson(JSON.stringify(value))}`);
}
