import { headersOf, incomingOf, type NodeMessage, type NodeRequest } from "./node.js";
import type { KnownParts, RequestParts, ValidatorOptions } from "./parts.js";
import { storeOf, type ValueSource } from "./store.js";
import { validatorOf } from "./validator.js";

/** What is needed of Express's request. */
export interface ExpressRequest extends NodeRequest, NodeMessage {}

/** What is needed of Express's response. */
export interface ExpressResponse {
  statusCode: number;
  setHeader(name: string, value: string): unknown;
  append(name: string, value: string): unknown;
  end(body: Uint8Array): unknown;
}

/** Middleware for Express, which also hands out the values that it parsed. */
export interface ExpressValidator<Parts extends RequestParts> extends ValueSource<Parts, ExpressRequest> {
  <Req extends ExpressRequest>(req: Req, res: ExpressResponse, next: (error?: unknown) => void): Promise<void>;
}

/**
 * Middleware for Express that parses a request, or else sends the rejection. It needs no body parser.
 * @example
 * const input = expressValidator({ params: object({ id: uuid() }), body: User });
 * app.put("/users/:id", input, (req, res) => res.json(save(input.values(req))));
 */
export function expressValidator<Parts extends RequestParts>(
  parts: KnownParts<Parts>,
  options?: ValidatorOptions,
): ExpressValidator<Parts> {
  const validate = validatorOf<Parts>("expressValidator", parts, options);
  const { results, values } = storeOf<Parts, ExpressRequest>("expressValidator");

  async function middleware(req: ExpressRequest, res: ExpressResponse, next: () => void): Promise<void> {
    const result = await validate(incomingOf(req, req));
    results.set(req, result);
    if (result.ok) next();
    else await send(result.response, req, res);
  }

  return Object.assign(middleware, { values });
}

async function send(response: Response, req: ExpressRequest, res: ExpressResponse): Promise<void> {
  const body = new Uint8Array(await response.arrayBuffer());
  res.statusCode = response.status;
  for (const [name, value] of headersOf(response, req)) {
    if (name === "set-cookie") res.append(name, value);
    else res.setHeader(name, value);
  }
  res.end(body);
}
