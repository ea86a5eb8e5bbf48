// The steps that every reader of a whole text takes around its own.
import type { Parser } from "../core/parser.js";
import type { Problem } from "../core/problem.js";
import type { Result } from "../core/result.js";
import { guardSecrets } from "../core/secrets.js";
import { spendOnReplacing, withinBudget } from "./budget.js";
import type { DecodeReason } from "./decode.js";
import { withLineFeeds } from "./position.js";
import { type Limits, readText, type TextReaderOptions, type TextSource } from "./reader.js";

/** Decodes a source and has `read` read the text, within the heap's budget. `invalid` is the format's own problem. */
export function readDocument(
  parser: Parser,
  source: TextSource,
  options: TextReaderOptions & Limits,
  invalid: (reason: DecodeReason) => Problem,
  read: (text: string) => Result<unknown>,
): Result<unknown> {
  const result = withinBudget(source, options, () => {
    const text = readText(source, options, invalid);
    return typeof text === "string" ? read(text) : text;
  });
  return guardSecrets(parser, result);
}

/** `withLineFeeds`, paid for from the budget. */
export function normalized(text: string): string {
  if (!text.includes("\r")) return text;
  spendOnReplacing(text);
  return withLineFeeds(text);
}
