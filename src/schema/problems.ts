// The problems that more than one schema language reports, in input and in a document itself.

import { keyWording } from "../compose/internal/key-issues.js";
import { unionWording } from "../compose/internal/no-match.js";
import type { IssueParams } from "../core/issue.js";
import { MAX_DEPTH } from "../core/limits.js";
import { type Problem, problem } from "../core/problem.js";
import { documentWording, type MissingParams, type SchemaReason } from "./wording.js";

/** The problem with a required key that is absent. */
export const MISSING: Problem = /* @__PURE__ */ problem(keyWording, "missing");

/** The problem with a key that the schema has no place for. */
export const UNKNOWN_KEY: Problem = /* @__PURE__ */ problem(keyWording, "unknown_key");

/** The problem with a value that the schema rules out. */
export const NOT_ALLOWED: Problem = /* @__PURE__ */ problem(documentWording, "not_allowed");

/** The problem with data that fits none of several forms. */
export const NO_MATCH: Problem = /* @__PURE__ */ problem(unionWording, "no_match");

/** The problem with data that fits several forms, of which it must fit one. */
export const AMBIGUOUS: Problem = /* @__PURE__ */ problem(documentWording, "ambiguous_match");

/** A problem that schemas of every language can have. */
export function invalidSchema(reason: SchemaReason, missing?: MissingParams): Problem {
  return problem(documentWording, "invalid_schema", { reason, ...missing });
}

/** A problem in a schema, in words for its author. */
export function brokenRule(rule: string, missing?: MissingParams): Problem {
  return problem(documentWording, "invalid_schema", { reason: "broken_rule", rule, ...missing });
}

/** The problem of references that go on for longer than the stack may hold. */
export function longChain(): Problem {
  return brokenRule(`must not lead through more than ${MAX_DEPTH} references in a row`);
}

/** The warning about a keyword that has no effect. */
export function ignoredKeyword(params: IssueParams["ignored_keyword"]): Problem {
  return problem(documentWording, "ignored_keyword", params);
}
