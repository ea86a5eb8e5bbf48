import { ok, type Result } from "../core/result.js";
import { readWebBody } from "./chunks.js";
import type { Content, Incoming } from "./incoming.js";
import type { AdapterOptions, AnyParts, KnownParts, RouteParams } from "./parts.js";
import { storeOf, type ValueSource } from "./store.js";
import { validatorOf } from "./validator.js";

/** What is needed of Hono's context. */
export interface HonoContext {
  readonly req: {
    readonly raw: Request;
    readonly bodyCache: { arrayBuffer?: unknown; formData?: unknown };
    param(): unknown;
    arrayBuffer(): Promise<ArrayBuffer>;
  };
  newResponse?(body: ReadableStream | null, init: Response): Response;
}

/** Middleware for Hono, which also hands out the values that it parsed. */
export interface HonoValidator<Parts extends AnyParts> extends ValueSource<Parts, HonoContext> {
  (c: HonoContext, next: () => Promise<void>): Promise<Response | undefined>;
}

/**
 * Middleware for Hono that parses a request, or else gives the rejection.
 * @example
 * import { Hono } from "hono";
 * const input = honoValidator({ body: object({ contact: email() }) }, { bodyTypes: ["application/json"] });
 * new Hono().post("/invites", input, (c) => c.json(input.values(c).body.contact.host.name));
 */
export function honoValidator<Parts extends AnyParts, Context extends HonoContext = HonoContext>(
  parts: KnownParts<Parts>,
  options?: AdapterOptions<Context>,
): HonoValidator<Parts> {
  const { validate } = validatorOf<Parts>("honoValidator", parts, options);
  const { results, values } = storeOf<Parts, HonoContext>("honoValidator");

  async function middleware(c: HonoContext, next: () => Promise<void>): Promise<Response | undefined> {
    const { req } = c;
    const incoming: Incoming = {
      url: req.raw.url,
      params: req.param() as RouteParams,
      headers: new Map(req.raw.headers),
      content: (limit) => contentOf(req, limit),
    };
    const result = await validate(incoming, c);
    results.set(c, result);
    // Only a response that the context makes has the headers which earlier middleware set with `c.header()`.
    if (!result.ok) return c.newResponse?.(result.response.body, result.response) ?? result.response;
    await next();
    return undefined;
  }

  return Object.assign(middleware, { values });
}

// Hono keeps a body that was read in a cache, which this both reads and fills, so that `c.req.text()` goes on working.
async function contentOf(req: HonoContext["req"], limit: number): Promise<Result<Content>> {
  const { raw, bodyCache } = req;
  const cached = Object.keys(bodyCache);
  // Bytes made from a FormData would have another boundary than the header names.
  if (cached[0] === "formData") return ok({ data: await bodyCache.formData });
  if (cached.length > 0) return ok(new Uint8Array(await req.arrayBuffer()));
  const result = await readWebBody(raw, limit);
  if (result.ok) bodyCache.arrayBuffer = Promise.resolve(result.value.buffer);
  return result;
}
