import { NEVER, type Parser } from "../../core/parser.js";
import type { Wording } from "../../core/problem.js";
import { problem } from "../../core/problem.js";
import { type Run, report, step } from "../../core/run.js";
import { asking, type SuggestionParam } from "./suggestion.js";

declare module "../../core/issue.js" {
  interface IssueParams {
    /** `column` is set where a table's header lacks the field. */
    missing: { readonly column?: true };
    duplicate_key: NoParams;
    unknown_key: SuggestionParam;
  }
}

/** The codes of an object's keys. Each is reported at the key's own path. */
export type KeyCode = "missing" | "unknown_key";

/** The words for a key that is absent or not wanted. */
export const keyWording: Wording<KeyCode> = {
  missing: ({ column }) => (column ? "is a required column, but the header does not have it" : "is required"),
  unknown_key: ({ suggestion }) => asking("is not a known field", suggestion),
};

/** The words for a key that its object already has. */
export const duplicateKeyWording: Wording<"duplicate_key"> = { duplicate_key: "must not be given more than once" };

/** Has a parser read a value that may be absent, which is `missing` unless the parser has a use for that. */
export function readOrMiss(parser: Parser, input: unknown, run: Run): unknown {
  if (input !== undefined || parser.fit("undefined") !== NEVER) return step(parser, input, run);
  return report(run, problem(keyWording, "missing"), parser.absence().messages);
}
