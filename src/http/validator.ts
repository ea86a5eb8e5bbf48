// What `parseRequest` and the adapters share: from the parts of a request to one result.

import { isRecord } from "../core/inspect.js";
import { MAX_ISSUES } from "../core/limits.js";
import { mapIssues } from "../core/nearest.js";
import { type OptionRule, type OptionRules, resolveOptions } from "../core/options.js";
import { parserOf } from "../core/parser.js";
import { type Failure, failure, ok, type Result } from "../core/result.js";
import { fromForm } from "../formats/form/from-form.js";
import { readBody } from "./body.js";
import { readHeaders } from "./headers.js";
import type { Incoming } from "./incoming.js";
import { isMediaRange } from "./media-type.js";
import type { RefusalStatus, RequestParts, RequestResult, RequestValues, ValidatorOptions } from "./parts.js";
import { rejectionResponse } from "./response.js";
import { SIZE, sizeOf } from "./size-option.js";

/** Parses the requests of one route. */
export type Validator<Parts extends RequestParts> = (incoming: Incoming) => Promise<RequestResult<Parts>>;

// `parserOf` has the better words for what is not a type.
const PART: OptionRule = [() => true, "a type"];
const PART_RULES: OptionRules<RequestParts> = { params: PART, query: PART, headers: PART, body: PART };

const RULES: OptionRules<ValidatorOptions> = {
  limit: SIZE,
  decoders: [
    (value: unknown) =>
      isRecord(value) && Object.entries(value).every(([key, read]) => isMediaRange(key) && typeof read === "function"),
    "an object of functions by media type",
  ],
  errors: [
    (value: unknown) => value === "problem" || value === "drf" || typeof value === "function",
    '"problem", "drf" or a function',
  ],
};

/** Checks a route's types and options once, for the function `owner`. */
export function validatorOf<Parts extends RequestParts>(
  owner: string,
  givenParts: Parts,
  given: ValidatorOptions | undefined,
): Validator<Parts> {
  const parts: RequestParts = resolveOptions(owner, givenParts, PART_RULES);
  for (const [name, type] of Object.entries(parts)) parserOf(type, `${owner} part "${name}"`);
  const options = resolveOptions(owner, given, RULES, { limit: "1 MiB", decoders: {}, errors: "problem" });
  const limit = Number(sizeOf(options.limit).bytes);
  const decoders = { ...options.decoders };

  return async (incoming) => {
    const results = Object.entries({
      params: parts.params && fromForm(parts.params, incoming.params ?? {}),
      query: parts.query && fromForm(parts.query, queryOf(incoming.url)),
      headers: parts.headers && readHeaders(parts.headers, incoming.headers),
      body: parts.body && (await readBody(parts.body, incoming, limit, decoders)),
    } satisfies Record<keyof RequestParts, Result<unknown> | undefined>);
    // The part that decides the status comes first, so that the cap on issues never hides the cause.
    const rejections = results
      .flatMap(([part, result]) => (result?.ok === false ? [{ part, ...result, status: statusOf(result) }] : []))
      .sort((one, other) => one.status - other.status);
    if (!rejections[0]) {
      const values = results.map(([part, result]) => [part, result?.ok ? result.value : undefined]);
      return ok(Object.fromEntries(values) as RequestValues<Parts>);
    }
    const issues = rejections
      .flatMap(({ part, issues }) => mapIssues(issues, (issue) => ({ ...issue, path: [part, ...issue.path] })))
      .slice(0, MAX_ISSUES);
    const response = await rejectionResponse(options.errors, issues, rejections[0].status, incoming.headers);
    return { ...failure(issues), response };
  };
}

function queryOf(url: string): string {
  return /^[^?#]*(\?[^#]*)/.exec(url)?.[1] ?? "";
}

function statusOf({ error: { code, path, line } }: Failure): RefusalStatus {
  if (["invalid_form", "invalid_yaml", "invalid_toml", "invalid_csv"].includes(code)) return 400;
  // A document must not repeat a key. A form, which has no lines, may, so there it is the type that objects.
  if (code === "duplicate_key") return line === undefined ? 422 : 400;
  // Further in, the other codes are about one field, such as a `json` or a `file`, of a sound body.
  if (path.length > 0) return 422;
  if (code === "too_large") return 413;
  if (code === "wrong_media_type" || code === "unsupported_encoding") return 415;
  return code === "invalid_body" || code === "invalid_json" ? 400 : 422;
}
