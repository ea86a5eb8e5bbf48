// The reports for programs: JSON, and the Test Anything Protocol.
import { nearestIn } from "../../core/nearest.js";
import { toPointer } from "../../core/pointer.js";
import { printable } from "../../core/printable.js";
import { variableOf } from "../../formats/env/variable.js";
import type { Finding } from "../command-error.js";
import { jsonOf } from "./exact-json.js";
import type { Style } from "./style.js";

/** One JSON array, with a line for each file. */
export const JSON_STYLE: Style = {
  isForPeople: false,
  start: "[",
  verdict({ file, issues, warnings, omitted }, number) {
    const entry = {
      file,
      valid: issues.length === 0,
      errors: issues.map(errorOf),
      omitted: omitted || undefined,
      warnings: warnings.length > 0 ? warnings.map(errorOf) : undefined,
    };
    return `${number > 1 ? "," : ""}\n  ${jsonOf(entry)}`;
  },
  end: () => "\n]\n",
};

/** TAP 13, with a test for each file. The plan comes last, since `--fail-fast` may leave files out. */
export const TAP_STYLE: Style = {
  isForPeople: false,
  start: "TAP version 13\n",
  verdict: ({ file, issues, omitted }, number) => tapTest(number, file, issues, omitted),
  end: (fileCount) => `1..${fileCount}\n`,
};

/** One test of TAP, with its issues as diagnostics. */
export function tapTest(number: number, name: string, issues: readonly Finding[], omitted = 0): string {
  // A bare # would start a directive, and "# TODO" in a name would hide its failure.
  const test = `ok ${number} - ${printable(name).replace(/[\\#]/g, "\\$&")}\n`;
  if (issues.length === 0) return test;
  const details = ["errors:", ...issues.flatMap(yamlItemOf), ...(omitted ? [`omitted: ${omitted}`] : [])];
  return `not ${test}${["---", ...details, "..."].map((line) => `  ${line}\n`).join("")}`;
}

/** An issue as JSON reports give it. The issues of a union's nearest member take the same form. */
export function errorOf(finding: Finding): object {
  const params = { ...finding.params, nearest: nearestIn(finding)?.map(errorOf) ?? finding.params.nearest };
  return { ...summaryOf(finding), params: Object.fromEntries(Object.entries(params).filter(fitsJson)) };
}

// The path is a JSON Pointer (RFC 6901).
function summaryOf(finding: Finding): object {
  const { code, message, file, line, column } = finding;
  return { path: toPointer(finding.path), code, message, file, line, column, variable: variableOf(finding) };
}

// A user's own rule may put anything into `params`.
function fitsJson([, value]: readonly [string, unknown]): boolean {
  try {
    return value !== undefined && jsonOf(value) !== "";
  } catch {
    return false;
  }
}

function yamlItemOf(finding: Finding): string[] {
  return Object.entries(summaryOf(finding))
    .filter(([, value]) => value !== undefined)
    .map(([key, value], index) => `  ${index === 0 ? "-" : " "} ${key}: ${jsonOf(value)}`);
}
