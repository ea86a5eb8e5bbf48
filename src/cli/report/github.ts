// Workflow commands, from which GitHub Actions makes annotations.
import { printable } from "../../core/printable.js";
import type { Finding } from "../command-error.js";
import { headingOf, pathOf, type Style } from "./style.js";
import { sumUp } from "./text.js";

type Properties = Readonly<Record<string, string | number | undefined>>;

/** An annotation for each issue and each warning. */
export const GITHUB_STYLE: Style = {
  isForPeople: true,
  start: "",
  // The runner also obeys an older form of command, anywhere in a line that is not one of the newer form.
  remark: (line) => line.replaceAll("##[", "##\\["),
  verdict(verdict) {
    const { file, issues, warnings, omitted } = verdict;
    return [
      ...warnings.map((warning) => annotation("warning", warning, file)),
      ...issues.map((issue) => annotation("error", issue, file)),
      omitted > 0 ? command("notice", { file: pathOf(file) }, sumUp(verdict)) : "",
    ].join("");
  },
  end: () => "",
};

function annotation(level: string, finding: Finding, file: string): string {
  const { line, column, code } = finding;
  return command(level, { file: pathOf(finding.file ?? file), line, col: column, title: code }, headingOf(finding));
}

function command(name: string, properties: Properties, message: string): string {
  const list = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escaped(String(value), /[%\r\n:,]/g)}`);
  return `::${name} ${list.join(",")}::${escaped(message, /[%\r\n]/g)}\n`;
}

function escaped(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}
