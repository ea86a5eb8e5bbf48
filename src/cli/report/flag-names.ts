import { mapIssues } from "../../core/nearest.js";
import type { Finding } from "../command-error.js";

const FLAGS: Readonly<Record<string, string>> = {
  comments: "--comments",
  maxBytes: "--max-bytes",
  encoding: "--encoding",
  dateOrder: "--date-order",
  decimalComma: "--decimal-comma or --no-decimal-comma",
};

const MENTION = new RegExp(`\\bthe (${Object.keys(FLAGS).join("|")}) option\\b`, "g");

/** Issues whose messages name flags where a reader's messages name that reader's options. */
export function withFlagNames(issues: readonly Finding[]): Finding[] {
  const reworded = (message: string): string => message.replace(MENTION, (_, option) => FLAGS[option] as string);
  return mapIssues(issues, (issue) => (issue.custom ? issue : { ...issue, message: reworded(issue.message) }));
}
