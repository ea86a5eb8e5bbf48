import { dataForSchema } from "./fastify-body.js";
import { hideBody, showBody } from "./fastify-headers.js";
import { errorOf, incomingOf, type NodeMessage, type NodeRequest, type NodeStream } from "./node.js";
import { type NodeReply, type NodeResponse, replyOf } from "./node-reply.js";
import type { AdapterOptions, AnyParts, KnownParts } from "./parts.js";
import { storeOf, type ValueSource } from "./store.js";
import { type Body, validatorOf } from "./validator.js";

/** What is needed of Fastify's request. */
export interface FastifyRequestLike extends NodeRequest {
  readonly method: string;
  readonly raw: NodeMessage;
  readonly routeOptions?: { readonly schema?: { readonly body?: unknown } | undefined };
  body: unknown;
}

/** What is needed of Fastify's reply. */
export interface FastifyReplyLike {
  readonly raw?: NodeResponse;
  statusCode: number;
  header(name: string, value: string): unknown;
  send(...payload: never): unknown;
}

/** The options of a Fastify route, which also hand out the values that they parsed. Spread them to add your own. */
export interface FastifyValidator<Parts extends AnyParts> extends ValueSource<Parts, FastifyRequestLike> {
  readonly preParsing: (request: FastifyRequestLike, reply: unknown, payload: NodeStream) => Promise<void>;
  readonly preValidation: (request: FastifyRequestLike, reply: FastifyReplyLike, done: (error?: Error) => void) => void;
}

/**
 * Options for a Fastify route that parse a request, or else send the rejection. The route reads its own body, so it
 * needs no content type parser, and changes none for other routes. Unlike Fastify, it also reads forms unless
 * `bodyTypes` leaves them out.
 * @example
 * import Fastify from "fastify";
 * const input = fastifyValidator({ body: object({ contact: email() }) }, { bodyTypes: ["application/json"] });
 * Fastify().post("/invites", input, async (request) => input.values(request).body.contact.host.name);
 */
export function fastifyValidator<Parts extends AnyParts, Req extends FastifyRequestLike = FastifyRequestLike>(
  parts: KnownParts<Parts>,
  options?: AdapterOptions<Req>,
): FastifyValidator<Parts> {
  const { bodyType, receive, validate } = validatorOf<Parts>("fastifyValidator", parts, options);
  const { results, values } = storeOf<Parts, FastifyRequestLike>("fastifyValidator");
  const bodies = new WeakMap<FastifyRequestLike, Body>();

  async function passes(request: FastifyRequestLike, reply: FastifyReplyLike): Promise<boolean> {
    showBody(request);
    const body = bodies.get(request);
    // The other parts are read only now, as earlier hooks have left them.
    const result = await validate(incomingOf(request, request.raw), request, body);
    results.set(request, result);
    if (!result.ok) send(await replyOf(result.response, request.raw, reply.raw), reply);
    else if (bodyType && body) {
      if (request.routeOptions?.schema?.body)
        request.body = await dataForSchema(request, bodyType, result.value.body, body);
      else if (!body.result) request.body = result.value.body;
    }
    return result.ok;
  }

  return {
    values,
    async preParsing(request, _reply, payload) {
      // Fastify rejects a QUERY request that seems to have no body, so that one is left to its parsers.
      if (!bodyType || request.method === "QUERY") return;
      showBody(request); // Another validator may have hidden it.
      const body = await receive(incomingOf(request, request.raw, payload));
      bodies.set(request, body);
      if (body.result?.ok) request.body = body.result.value;
      hideBody(request);
    },
    // Not async: Fastify would go on to the handler if the client hung up before the rejection was written.
    preValidation(request, reply, done) {
      passes(request, reply).then(
        (isValid) => isValid && done(),
        (thrown) => done(errorOf(thrown)),
      );
    },
  };
}

function send({ status, headers, body }: NodeReply, reply: FastifyReplyLike): void {
  reply.statusCode = status;
  for (const [name, value] of headers) reply.header(name, value);
  (reply.send as (body: Uint8Array) => unknown)(body);
}
