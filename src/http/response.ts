import { tagOf } from "../core/inspect.js";
import type { Issue } from "../core/issue.js";
import { mapIssues, nearestIn, shownIssues } from "../core/nearest.js";
import { toPointer } from "../core/pointer.js";
import { describeIssue } from "../core/printable.js";
import { drfErrors } from "../issues/drf.js";
import { toJsonText } from "./json-text.js";
import type { RefusalStatus, RequestHeaders, ValidatorOptions } from "./parts.js";

// RFC 9457, section 4.2.1: under "about:blank", the title is the status's phrase (RFC 9110, section 15.5).
const TITLES: Readonly<Record<RefusalStatus, string>> = {
  400: "Bad Request",
  413: "Content Too Large",
  415: "Unsupported Media Type",
  422: "Unprocessable Content",
};

const MAX_PATHS_LENGTH = 262_144;

/**
 * The default reply to a rejected request: RFC 9457 problem details, with an entry in `errors` for each issue.
 * @example
 * const errors: ErrorFormatter = (issues, status) => problemResponse(localize(issues, es), status);
 */
export function problemResponse(issues: readonly Issue[], status: RefusalStatus): Response {
  const [first] = shownIssues(issues);
  const detail = first && describeIssue(first);
  const details = { type: "about:blank", title: TITLES[status], status, detail, errors: errorsOf(issues) };
  return jsonResponse(details, status, issues, "application/problem+json");
}

// One long key can be in the path of every issue, which would make the reply a hundred times the request's size.
function errorsOf(issues: readonly Issue[], budget = { room: MAX_PATHS_LENGTH }): object[] {
  return issues.flatMap((issue) => {
    if (budget.room <= 0) return [];
    const { path, code, message: detail, line, column } = issue;
    for (const key of path) budget.room -= `${key}`.length;
    const nearest = nearestIn(issue);
    const params = nearest ? { ...issue.params, nearest: errorsOf(nearest, budget) } : issue.params;
    return { in: path[0], pointer: toPointer(path.slice(1)), code, detail, params, line, column };
  });
}

/** The reply to a rejected request, in the form that the `errors` option asks for. */
export async function rejectionResponse(
  errors: NonNullable<ValidatorOptions["errors"]>,
  issues: readonly Issue[],
  status: RefusalStatus,
  headers: RequestHeaders,
): Promise<Response> {
  if (errors === "problem") return problemResponse(issues, status);
  const reply =
    typeof errors === "function"
      ? await errors(issues, status, headers)
      : drfErrors(errors === "drf" ? issues : mapIssues(issues, withoutPart));
  return tagOf(reply) === "Response" ? (reply as Response) : jsonResponse(reply, status, issues, "application/json");
}

function withoutPart(issue: Issue): Issue {
  return { ...issue, path: issue.path.slice(1) };
}

function jsonResponse(data: unknown, status: number, issues: readonly Issue[], mediaType: string): Response {
  // RFC 9110, section 12.5.3: this header tells a rejected coding from a rejected media type.
  const isCoding = issues.some(
    ({ code, params }) => code === "unsupported_encoding" && params.reason === "compression",
  );
  const headers = { "content-type": mediaType, ...(isCoding && { "accept-encoding": "identity" }) };
  return new Response(toJsonText(data), { status, headers });
}
