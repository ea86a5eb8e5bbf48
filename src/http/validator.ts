// What `parseRequest` and the adapters share: from the parts of a request to one result.

import { type AsyncType, asyncPartsOf } from "../compose/internal/async-type.js";
import { withContext } from "../compose/rules/context.js";
import { parseAsync } from "../compose/rules/parse-async.js";
import { MAX_ISSUES } from "../core/limits.js";
import { mapIssues } from "../core/nearest.js";
import { type OptionRule, type OptionRules, resolveOptions } from "../core/options.js";
import { parserOf } from "../core/parser.js";
import { type Failure, failure, ok, type Result } from "../core/result.js";
import { guardSecrets } from "../core/secrets.js";
import type { Type } from "../core/type.js";
import { fromForm } from "../formats/form/from-form.js";
import { type PartReader, receiveBody } from "./body.js";
import { readHeaders } from "./headers.js";
import type { Incoming } from "./incoming.js";
import { isRequestContext, type RouteOptions, routeOptionsOf } from "./options.js";
import type {
  AdapterOptions,
  AnyParts,
  RefusalStatus,
  RequestContext,
  RequestFailure,
  RequestResult,
  RequestValues,
} from "./parts.js";
import { rejectionResponse } from "./response.js";

/** Parses the requests of one route. */
export interface Validator<Parts extends AnyParts> {
  /** The body's type, without its asynchronous rules. */
  readonly bodyType: Type | undefined;
  /** Takes in the body ahead of `validate`, for a framework that has a step of its own for that. */
  receive(incoming: Incoming): Promise<Body>;
  /** `request` is the framework's own, for a `context` function. */
  validate(incoming: Incoming, request: object, body?: Body): Promise<RequestResult<Parts>>;
}

/** A body that has been taken in. */
export interface Body {
  readonly read: PartReader;
  /** Set where it could be parsed at once: it needs no `context` function, and has no asynchronous rule. */
  readonly result?: Result<unknown> | undefined;
}

type PartResults = readonly (readonly [part: string, result: Result<unknown> | undefined])[];

const SYNTAX_CODES = ["invalid_form", "invalid_yaml", "invalid_toml", "invalid_csv", "invalid_rson"];

// `parserOf` has the better words for what is not a type.
const PART: OptionRule = [() => true, "a type"];
const PART_RULES: OptionRules<AnyParts> = { params: PART, query: PART, headers: PART, body: PART };

/** Checks a route's types and options once, for the function `owner`. */
export function validatorOf<Parts extends AnyParts>(
  owner: string,
  givenParts: Parts,
  givenOptions: AdapterOptions<never> | undefined,
): Validator<Parts> {
  const parts: AnyParts = resolveOptions(owner, givenParts, PART_RULES);
  for (const [name, type] of Object.entries(parts)) parserOf(plainTypeOf(type), `${owner} part "${name}"`);
  const options = routeOptionsOf(owner, givenOptions);
  const { context } = options;

  async function receive(incoming: Incoming): Promise<Body> {
    const read = await receiveBody(incoming, options);
    const mustWait = typeof context === "function" || asyncPartsOf(parts.body);
    return mustWait ? { read } : { read, result: await parsePart(parts.body, context, read) };
  }

  async function validate(incoming: Incoming, request: object, body?: Body): Promise<RequestResult<Parts>> {
    const given = typeof context === "function" ? await context(request as never) : context;
    if (!isRequestContext(given)) throw new TypeError(`${owner}: context must give Token.of(value), or a list of such`);
    const readBody = parts.body && (body?.read ?? (await receiveBody(incoming, options)));
    const [params, query, headers, parsedBody] = await Promise.all([
      parsePart(parts.params, given, (type) => fromForm(type, incoming.params ?? {})),
      parsePart(parts.query, given, (type) => fromForm(type, queryOf(incoming.url), options.form)),
      parsePart(parts.headers, given, (type) => readHeaders(type, incoming.headers)),
      body?.result ?? (readBody && parsePart(parts.body, given, readBody)),
    ]);
    const results = Object.entries({ params, query, headers, body: parsedBody });
    if (results.some(([, result]) => result?.ok === false)) return rejectionOf(results, incoming, options);
    const values = results.map(([part, result]) => [part, result?.ok ? result.value : undefined]);
    return ok(Object.fromEntries(values) as RequestValues<Parts>);
  }

  return { bodyType: parts.body && plainTypeOf(parts.body), receive, validate };
}

function plainTypeOf(type: Type | AsyncType): Type {
  return asyncPartsOf(type)?.type ?? (type as Type);
}

async function parsePart(
  type: Type | AsyncType | undefined,
  context: RequestContext,
  from: PartReader,
): Promise<Result<unknown> | undefined> {
  if (!type) return undefined;
  const values = [context].flat();
  const result = await parseAsync(values.length > 0 ? withContext(type, ...values) : type, undefined, { from });
  return guardSecrets(parserOf(plainTypeOf(type), "part"), result);
}

async function rejectionOf(
  results: PartResults,
  { headers }: Incoming,
  options: RouteOptions,
): Promise<RequestFailure> {
  // The part that decides the status comes first, so that the cap on issues never hides the cause.
  const failures = results
    .flatMap(([part, result]) => (result?.ok === false ? [{ part, ...result, status: statusOf(result) }] : []))
    .sort((one, other) => one.status - other.status);
  const issues = failures
    .flatMap(({ part, issues }) => mapIssues(issues, (issue) => ({ ...issue, path: [part, ...issue.path] })))
    .slice(0, MAX_ISSUES);
  const status = failures.find(({ status }) => status !== 422)?.status ?? options.invalidStatus;
  return { ...failure(issues), response: await rejectionResponse(options.errors, issues, status, headers) };
}

function queryOf(url: string): string {
  return /^[^?#]*(\?[^#]*)/.exec(url)?.[1] ?? "";
}

function statusOf({ error: { code, path, line } }: Failure): RefusalStatus {
  if (SYNTAX_CODES.includes(code)) return 400;
  // A document must not repeat a key. A form, which has no lines, may, so there it is the type that rejects it.
  if (code === "duplicate_key") return line === undefined ? 422 : 400;
  // Further in, the other codes are about one field, such as a `json` or a `file`, of a well-formed body.
  if (path.length > 0) return 422;
  if (code === "too_large") return 413;
  if (code === "wrong_media_type" || code === "unsupported_encoding") return 415;
  return code === "invalid_body" || code === "invalid_json" ? 400 : 422;
}
