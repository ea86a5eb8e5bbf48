import { mapIssues } from "./nearest.js";
import type { Parser } from "./parser.js";
import { holdsType } from "./readers.js";
import { failure, type Result } from "./result.js";

/** Does this type hold a `secret`? */
export const holdsSecret: (parser: Parser) => boolean = /* @__PURE__ */ holdsType((parser) => parser.isSecret);

/** A reader's result, with its issues marked if the document may hold a secret. Every reader ends with this. */
export function guardSecrets<Value>(parser: Parser, result: Result<Value>): Result<Value> {
  if (result.ok || !holdsSecret(parser)) return result;
  return failure(mapIssues(result.issues, (issue) => ({ ...issue, sensitive: true })));
}
