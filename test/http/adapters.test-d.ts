import express, { type RequestHandler } from "express";
import Fastify from "fastify";
import { Hono, type MiddlewareHandler } from "hono";
import { expectTypeOf } from "vitest";
import { expressValidator, fastifyValidator, file, honoValidator, parseRequest } from "../../src/http.js";
import { type Email, email, type Infer, integer, object, optional, type Uuid, uuid } from "../../src/index.js";

const parts = {
  params: object({ id: uuid() }),
  query: object({ page: optional(integer()) }),
  body: object({ contact: email(), photo: file() }),
};
type Values = {
  params: { id: Uuid };
  query: { page?: number };
  headers: undefined;
  body: { contact: Email; photo: File };
};

const result = await parseRequest(new Request("https://example.com"), parts, { limit: "2 MiB", params: { id: "" } });
if (result.ok) expectTypeOf(result.value).toEqualTypeOf<Values>();
else expectTypeOf(result.response).toEqualTypeOf<Response>();

// @ts-expect-error: a misspelt part
parseRequest(new Request("https://example.com"), { query: object({}), bodi: object({}) });
// @ts-expect-error: a misspelt option
parseRequest(new Request("https://example.com"), parts, { limt: 1 });
// @ts-expect-error: a misspelt option
file({ maxsize: 1 });

const Avatar = file({ brand: "Avatar" });
expectTypeOf<Infer<typeof Avatar>>().toExtend<File>();
expectTypeOf<File>().not.toExtend<Infer<typeof Avatar>>();

declare const authenticate: RequestHandler;

const forExpress = expressValidator(parts);
express().post("/:id", forExpress, (req, res) => {
  expectTypeOf(forExpress.values(req)).toEqualTypeOf<Values>();
  expectTypeOf(req.params.id).toEqualTypeOf<string>();
  expectTypeOf(req.body).toBeAny();
  res.status(201).json({ ip: req.ip });
});
express.Router().post("/:id", authenticate, forExpress, (req, res) => res.json(forExpress.values(req).body));
express().use(forExpress);
expectTypeOf(forExpress).toExtend<RequestHandler>();

const forFastify = fastifyValidator(parts);
Fastify().post("/:id", forFastify, (request, reply) => {
  expectTypeOf(forFastify.values(request)).toEqualTypeOf<Values>();
  return reply.code(201).send({ ip: request.ip });
});
Fastify({ http2: true }).post("/:id", { ...forFastify, logLevel: "warn" }, (request) => forFastify.values(request));
Fastify().route({ method: "POST", url: "/:id", ...forFastify, handler: (request) => forFastify.values(request) });
Fastify().post<{ Reply: { id: Uuid } }>("/:id", forFastify, (request) => forFastify.values(request).params);

const forHono = honoValidator(parts);
new Hono<{ Variables: { user: string } }>().post("/:id", forHono, (c) => {
  expectTypeOf(forHono.values(c)).toEqualTypeOf<Values>();
  expectTypeOf(c.get("user")).toEqualTypeOf<string>();
  expectTypeOf(c.req.param("id")).toEqualTypeOf<string>();
  return c.json({}, 201);
});
new Hono().use(forHono);
expectTypeOf(forHono).toExtend<MiddlewareHandler>();
