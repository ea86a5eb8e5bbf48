import { headersOf, incomingOf, type NodeMessage, type NodeRequest, type NodeStream } from "./node.js";
import type { KnownParts, RequestParts, ValidatorOptions } from "./parts.js";
import { storeOf, type ValueSource } from "./store.js";
import { validatorOf } from "./validator.js";

/** What is needed of Fastify's request. */
export interface FastifyRequestLike extends NodeRequest {
  readonly method: string;
  readonly raw: NodeMessage;
  body: unknown;
}

/** What is needed of Fastify's reply. */
export interface FastifyReplyLike {
  statusCode: number;
  header(name: string, value: string): unknown;
  send(...payload: never): unknown;
}

/** The options of a Fastify route, which also hand out the values that they parsed. Spread them to add your own. */
export interface FastifyValidator<Parts extends RequestParts> extends ValueSource<Parts, FastifyRequestLike> {
  readonly preParsing: (request: FastifyRequestLike, reply: unknown, payload: NodeStream) => Promise<void>;
  readonly preValidation: (request: FastifyRequestLike, reply: FastifyReplyLike, done: (error?: Error) => void) => void;
}

/**
 * Options for a Fastify route that parse a request, or else send the rejection. The route reads its own body, so it
 * needs no content type parser, and changes none for other routes.
 * @example
 * const input = fastifyValidator({ params: object({ id: uuid() }), body: User });
 * app.put("/users/:id", input, async (request) => save(input.values(request)));
 */
export function fastifyValidator<Parts extends RequestParts>(
  parts: KnownParts<Parts>,
  options?: ValidatorOptions,
): FastifyValidator<Parts> {
  const validate = validatorOf<Parts>("fastifyValidator", parts, options);
  const { results, values } = storeOf<Parts, FastifyRequestLike>("fastifyValidator");

  async function passes(request: FastifyRequestLike, reply: FastifyReplyLike): Promise<boolean> {
    showBody(request);
    const result = results.get(request) ?? (await validate(incomingOf(request, request.raw)));
    results.set(request, result);
    if (!result.ok) await send(result.response, request, reply);
    return result.ok;
  }

  return {
    values,
    async preParsing(request, _reply, payload) {
      // Fastify rejects a QUERY request that seems to have no body, so that one is left to its parsers.
      if (!parts.body || request.method === "QUERY") return;
      const result = await validate(incomingOf(request, request.raw, payload));
      results.set(request, result);
      if (result.ok) request.body = result.value.body;
      hideBody(request);
    },
    // Not async: Fastify would go on to the handler if the client hung up before the rejection was written.
    preValidation(request, reply, done) {
      passes(request, reply).then(
        (isValid) => isValid && done(),
        (error) => done(error || new Error("validation failed")),
      );
    },
  };
}

// Fastify chooses parsers by plugin, not by route, and skips them only for a request whose headers show no body.
function hideBody(request: FastifyRequestLike): void {
  const { "content-type": _type, "content-length": _length, "transfer-encoding": _coding, ...value } = request.headers;
  Object.defineProperty(request, "headers", { value, configurable: true, writable: true });
}

// Fastify's own `headers` is on the prototype.
function showBody(request: FastifyRequestLike): void {
  Reflect.deleteProperty(request, "headers");
}

async function send(response: Response, request: FastifyRequestLike, reply: FastifyReplyLike): Promise<void> {
  const body = new Uint8Array(await response.arrayBuffer());
  reply.statusCode = response.status;
  for (const [name, value] of headersOf(response, request.raw)) reply.header(name, value);
  (reply.send as (body: Uint8Array) => unknown)(body);
}
