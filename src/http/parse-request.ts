import { isRecord } from "../core/inspect.js";
import { demand } from "../core/options.js";
import { readWebBody } from "./chunks.js";
import type { AnyParts, KnownParts, RequestOptions, RequestResult } from "./parts.js";
import { validatorOf } from "./validator.js";

/**
 * Parses the parts of a WHATWG `Request`. A failure has the issues of all parts, and a `response` that is ready to send.
 * It rejects only for a fault of the server's: a bad option, a body that was already read, or a callback that throws.
 * @example
 * async function invite(request: Request): Promise<Response> {
 *   const parts = { body: object({ contact: email() }) };
 *   const result = await parseRequest(request, parts, { bodyTypes: ["application/json"] });
 *   return result.ok ? Response.json(result.value.body.contact.host.name) : result.response;
 * }
 */
export async function parseRequest<Parts extends AnyParts>(
  request: Request,
  parts: KnownParts<Parts>,
  options: RequestOptions = {},
): Promise<RequestResult<Parts>> {
  demand(typeof request?.headers?.get === "function", "parseRequest", "expected a WHATWG Request");
  const { params, ...rest } = options;
  demand(params === undefined || isRecord(params), "parseRequest", "params must be an object of strings");
  demand(typeof rest.context !== "function", "parseRequest", "context must be values, such as Token.of(value)");
  const { validate } = validatorOf<Parts>("parseRequest", parts, rest);
  const headers = new Map(request.headers);
  return validate({ url: request.url, params, headers, content: (limit) => readWebBody(request, limit) }, request);
}
