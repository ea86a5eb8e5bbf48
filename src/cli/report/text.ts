import { printable } from "../../core/printable.js";
import { formatIssue } from "../../formats/terminal/format-issues.js";
import { counted, type Style, type Verdict } from "./style.js";

/** The report for people. Unless it is verbose, it says nothing of a valid file. */
export function textStyle(isVerbose: boolean, hasColor: boolean): Style {
  return {
    isForPeople: true,
    start: "",
    issue(issue, sourceLine, file) {
      return `${formatIssue(issue, sourceLine, file, hasColor)}\n`;
    },
    verdict: (verdict) =>
      verdict.omitted > 0 || (isVerbose && !verdict.hasError) ? `${printable(verdict.file)}: ${sumUp(verdict)}\n` : "",
    end: () => "",
  };
}

/** What was found in a file, in a few words. */
export function sumUp({ issues, omitted, isCountPartial, rows, hasError }: Verdict): string {
  const listed = issues.length - Number(hasError);
  const extent = rows === undefined ? "" : ` in ${counted(rows, "row")}`;
  if (listed === 0) return rows === undefined ? "valid" : `valid, ${counted(rows, "row")}`;
  const total = `${isCountPartial ? "at least " : ""}${counted(listed + omitted, "issue")}${extent}`;
  return omitted === 0 ? total : `${total}; the first ${listed} listed (--max-issues lists more)`;
}
