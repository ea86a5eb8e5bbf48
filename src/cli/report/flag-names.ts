import type { Issue } from "../../core/issue.js";

const FLAGS: Readonly<Record<string, string>> = {
  comments: "--comments",
  encoding: "--encoding",
  dateOrder: "--date-order",
  decimalComma: "--decimal-comma or --no-decimal-comma",
};

const MENTION = new RegExp(`\\bthe (${Object.keys(FLAGS).join("|")}) option\\b`, "g");

/** An issue whose message names flags where a reader's message names that reader's options. */
export function withFlagNames(issue: Issue): Issue {
  if (issue.custom) return issue;
  return { ...issue, message: issue.message.replace(MENTION, (_, option: string) => FLAGS[option] as string) };
}
