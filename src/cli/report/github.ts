// Workflow commands, from which GitHub Actions makes annotations.
import { printable } from "../../core/printable.js";
import { type Annotation, annotationsOf, pathOf, type Style } from "./style.js";
import { sumUp } from "./text.js";

type Properties = Readonly<Record<string, string | number | undefined>>;

/** An annotation for each issue and each warning. */
export const GITHUB_STYLE: Style = {
  isForPeople: true,
  start: "",
  // The runner also obeys an older form of command, anywhere in a line that is not one of the newer form.
  remark: (line) => line.replaceAll("##[", "##\\["),
  verdict(verdict) {
    const { file, omitted } = verdict;
    return [
      ...annotationsOf(verdict).map(annotation),
      omitted > 0 ? command("notice", { file: pathOf(file) }, sumUp(verdict)) : "",
    ].join("");
  },
  end: () => "",
};

function annotation({ level, code, message, file, line, column }: Annotation): string {
  return command(level, { file: pathOf(file), line, col: column, title: code }, message);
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
