import { errorOf, incomingOf, type NodeMessage, type NodeRequest } from "./node.js";
import { type NodeReply, type NodeResponse, replyOf } from "./node-reply.js";
import type { AdapterOptions, AnyParts, KnownParts } from "./parts.js";
import { storeOf, type ValueSource } from "./store.js";
import { validatorOf } from "./validator.js";

/** What is needed of Express's request. */
export interface ExpressRequest extends NodeRequest, NodeMessage {}

/** What is needed of Express's response. */
export interface ExpressResponse extends NodeResponse {
  statusCode: number;
  setHeader(name: string, value: string): unknown;
  append(name: string, value: string): unknown;
}

/** Middleware for Express, which also hands out the values that it parsed. */
export interface ExpressValidator<Parts extends AnyParts> extends ValueSource<Parts, ExpressRequest> {
  <Req extends ExpressRequest>(req: Req, res: ExpressResponse, next: (error?: unknown) => void): Promise<void>;
}

/**
 * Middleware for Express that parses a request, or else sends the rejection. It needs no body parser.
 * @example
 * import express from "express";
 * const input = expressValidator({ body: object({ contact: email() }) }, { bodyTypes: ["application/json"] });
 * express().post("/invites", input, (req, res) => res.json(input.values(req).body.contact.host.name));
 */
export function expressValidator<Parts extends AnyParts, Req extends ExpressRequest = ExpressRequest>(
  parts: KnownParts<Parts>,
  options?: AdapterOptions<Req>,
): ExpressValidator<Parts> {
  const { validate } = validatorOf<Parts>("expressValidator", parts, options);
  const { results, values } = storeOf<Parts, ExpressRequest>("expressValidator");

  async function middleware(req: ExpressRequest, res: ExpressResponse, next: (error?: unknown) => void): Promise<void> {
    try {
      const result = await validate(incomingOf(req, req), req);
      results.set(req, result);
      if (!result.ok) return send(await replyOf(result.response, req, res), res);
    } catch (thrown) {
      // Express 4 ignores this promise, so a rejection of it would end the process.
      return next(errorOf(thrown));
    }
    next();
  }

  return Object.assign(middleware, { values });
}

function send({ status, headers, body }: NodeReply, res: ExpressResponse): void {
  res.statusCode = status;
  for (const [name, value] of headers) {
    if (name === "set-cookie") res.append(name, value);
    else res.setHeader(name, value);
  }
  res.end(body);
}
