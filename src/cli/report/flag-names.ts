// A reader's message names the option that would help. The command's user needs the flag.

import { getOwn } from "../../core/inspect.js";
import type { Issue } from "../../core/issue.js";
import { mapIssues } from "../../core/nearest.js";
import type { Finding } from "../command-error.js";

const FLAGS: Readonly<Record<string, string>> = {
  affixes: "--affix",
  columns: "--columns",
  comment: "--comment-prefix",
  comments: "--comments",
  dateOrder: "--date-order",
  decimalComma: "--decimal-comma or --no-decimal-comma",
  encoding: "--encoding",
  firstYear: "--first-year",
  footer: "--footer",
  header: "--header",
  maxBytes: "--max-bytes",
  missingValues: "--missing",
  quotes: "--no-quotes",
  tags: "--yaml-tags",
};

/** What to add to the hints that a file is in another format. */
const ADVICE: Readonly<Record<string, string>> = {
  json_lines: "; read it with --input jsonl",
  whole_json: ", with --input json",
};

const MENTION = new RegExp(`\\b(turn off )?the (${Object.keys(FLAGS).join("|")}) option\\b`, "g");

/** Issues whose messages name flags in place of a reader's options. */
export function withFlagNames(issues: readonly Finding[]): Finding[] {
  return mapIssues(issues, (issue) => (issue.custom ? issue : { ...issue, message: reworded(issue) }));
}

function reworded({ message, params }: Issue): string {
  const named = message.replace(MENTION, (_, isOff, option) => `${isOff ? "set " : ""}${FLAGS[option]}`);
  return named + ((typeof params.hint === "string" && getOwn(ADVICE, params.hint)) || "");
}
