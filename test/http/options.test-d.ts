import express, { type Request as ExpressRequest } from "express";
import Fastify, { type FastifyRequest } from "fastify";
import { type Context, Hono } from "hono";
import { expectTypeOf } from "vitest";
import {
  type AdapterOptions,
  expressValidator,
  fastifyValidator,
  honoValidator,
  parseRequest,
  type RequestParts,
  type ValidatorOptions,
} from "../../src/http.js";
import { type AsyncType, checkAsync, context, type Email, email, object, type Type } from "../../src/index.js";

const request = new Request("https://example.com");
const Plan = context<{ maxSeats: number }>();
const parts = { body: checkAsync(object({ contact: email() }), async () => {}) } satisfies RequestParts<
  Type | AsyncType
>;
type Body = { contact: Email };

const shared: ValidatorOptions = {
  bodyTypes: ["application/json"],
  invalidStatus: 400,
  errors: "drf-flat",
  form: { duplicateKeys: "last" },
  context: [Plan.of({ maxSeats: 3 })],
};

const result = await parseRequest(request, parts, shared);
if (result.ok) expectTypeOf(result.value.body).toEqualTypeOf<Body>();
expectTypeOf(shared).toExtend<AdapterOptions<ExpressRequest>>();
expectTypeOf<RequestParts["body"]>().toEqualTypeOf<Type | undefined>();

// @ts-expect-error: another status
parseRequest(request, parts, { invalidStatus: 404 });
// @ts-expect-error: a misspelt option of fromForm
parseRequest(request, parts, { form: { duplicates: "last" } });
// @ts-expect-error: not a list
parseRequest(request, parts, { bodyTypes: "application/json" });
// @ts-expect-error: only an adapter takes a function
parseRequest(request, parts, { context: () => Plan.of({ maxSeats: 3 }) });
// @ts-expect-error: a token without its value
honoValidator(parts, { context: Plan });
// @ts-expect-error: a value without its token
expressValidator(parts, { context: () => ({ maxSeats: 3 }) });
// @ts-expect-error: another framework's request
expressValidator(parts, { context: (_c: Context) => [] });

expressValidator(parts, { context: (req) => Plan.of({ maxSeats: Number(req.headers["x-seats"]) }) });
const forExpress = expressValidator(parts, { context: (req: ExpressRequest) => Plan.of({ maxSeats: req.ips.length }) });
express().post("/", forExpress, (req) => void expectTypeOf(forExpress.values(req).body).toEqualTypeOf<Body>());

const forFastify = fastifyValidator(parts, {
  context: async ({ id }: FastifyRequest) => [Plan.of({ maxSeats: id.length })],
});
Fastify().post("/", { ...forFastify, schema: { body: { type: "object" } } }, (request) => {
  expectTypeOf(forFastify.values(request).body).toEqualTypeOf<Body>();
});

type Env = { Variables: { plan: { maxSeats: number } } };
const forHono = honoValidator(parts, { context: (c: Context<Env>) => Plan.of(c.var.plan) });
new Hono<Env>().post("/", forHono, (c) => {
  expectTypeOf(forHono.values(c).body).toEqualTypeOf<Body>();
  return c.json({});
});
