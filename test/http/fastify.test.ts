import { once } from "node:events";
import { connect } from "node:http2";
import { createGunzip, gzipSync } from "node:zlib";
import Fastify from "fastify";
import { describe, expect, test, vi } from "vitest";
import { fastifyValidator, file } from "../../src/http.js";
import {
  array,
  bigInteger,
  byteSize,
  check,
  context,
  duration,
  email,
  integer,
  line,
  object,
  optional,
  transform,
  withDefault,
} from "../../src/index.js";
import { toJsonSchema } from "../../src/schema.js";
import { FORM_TYPE, formOf, JSON_TYPE, listen, serve, upload, watched } from "./servers.js";

const Dish = object({ name: line({ min: 2 }), stars: integer({ max: 5 }) });
const LAKSA = { name: "Laksa", stars: 4 };

test("later hooks see the parsed body and every header, and other routes keep their parsers", async () => {
  const preHandler = vi.fn(async (request) => void request.log.info("checked"));
  const app = Fastify()
    .post("/own", { ...fastifyValidator({ body: Dish }), preHandler }, async (request) => request.headers)
    .post("/other", async (request) => request.body);
  const send = (url, payload) => app.inject({ method: "POST", url, payload, headers: { "content-type": FORM_TYPE } });
  expect((await send("/own", "name=Laksa&stars=4")).json()["content-type"]).toBe(FORM_TYPE);
  expect((await send("/own", "name=Laksa")).statusCode).toBe(422);
  expect(preHandler.mock.calls.map(([request]) => request.body)).toEqual([LAKSA]);
  expect((await send("/other", "a=1")).statusCode).toBe(415);
});

test("a client that hangs up while its rejection is held in an onSend hook reaches no handler", async () => {
  const held = vi.fn(() => new Promise(() => {}));
  const prepare = (app) => app.addHook("onSend", held);
  const { url, errors } = await serve("Fastify", { body: Dish }, {}, prepare);
  const request = upload(url).end("[]");
  await vi.waitFor(() => expect(held).toHaveBeenCalled());
  request.destroy();
  await once(held.mock.calls[0][1].raw, "close");
  await new Promise((resolve) => setImmediate(resolve));
  expect(errors).toEqual([]);
});

test("takes the body of a QUERY request from Fastify's own parser", async () => {
  const app = Fastify().addHttpMethod("QUERY", { hasBody: true, overrideExisting: true });
  const input = fastifyValidator({ body: Dish });
  app.route({ method: "QUERY", url: "/", ...input, handler: async (request) => input.values(request).body });
  await app.ready();
  const headers = { "content-type": JSON_TYPE };
  const response = await fetch(await listen(app.server), { method: "QUERY", headers, body: JSON.stringify(LAKSA) });
  expect(await response.json()).toEqual(LAKSA);
});

test("reads the stream of a hook that decompresses", async () => {
  const inflate = async (_request, _reply, raw) =>
    Object.assign(raw.pipe(createGunzip()), { receivedEncodedLength: 0 });
  const { post, handled } = await serve("Fastify", { body: Dish }, {}, (app) => app.addHook("preParsing", inflate));
  await post(JSON_TYPE, gzipSync(JSON.stringify(LAKSA)), { "content-encoding": "gzip" });
  expect(handled[0].body).toEqual(LAKSA);
});

test("over HTTP/2, a stream that is reset is not taken for a whole body", async () => {
  const { options, status } = watched();
  const handler = vi.fn();
  const app = Fastify({ http2: true }).post("/", fastifyValidator({ body: Dish }, options), handler);
  await app.ready();
  const session = connect(await listen(app.server));
  session.request({ ":method": "POST", "content-type": JSON_TYPE }).write(JSON.stringify(LAKSA));
  await once(app.server, "request");
  session.destroy();
  expect(await status).toBe(400);
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect(handler).not.toHaveBeenCalled();
});

/** Serves one route. Gives a function that posts to it. */
async function serveRoute(options, handler) {
  const app = Fastify().post("/", options, handler);
  await app.ready();
  const url = await listen(app.server);
  return (body) =>
    fetch(url, { method: "POST", body, headers: typeof body === "string" ? { "content-type": JSON_TYPE } : {} });
}

describe("what an earlier preValidation hook did", () => {
  const headers = object({ "x-role": optional(line()) });

  describe.each([
    ["set", "user", (request) => Object.assign(request.headers, { "x-role": "user" })],
    ["deleted", undefined, (request) => delete request.headers["x-role"]],
    ["assigned", "user", (request) => Object.assign(request, { headers: { ...request.headers, "x-role": "user" } })],
  ])("to a header that it %s", (_how, role, change) => {
    test.each([{ headers }, { headers, body: Dish }])("stays done (%#)", async (parts) => {
      const seen = [];
      const prepare = (app) =>
        app
          .addHook("preValidation", async (request) => void change(request))
          .addHook(
            "preHandler",
            async (request) => void seen.push(request.headers["x-role"], request.headers["content-type"]),
          );
      const { post, handled } = await serve("Fastify", parts, {}, prepare);
      await post(JSON_TYPE, JSON.stringify(LAKSA), { "x-role": "admin" });
      expect([handled[0].headers["x-role"], ...seen]).toEqual([role, role, JSON_TYPE]);
    });
  });

  test("is there for the context function", async () => {
    const Stars = context();
    const body = check(Dish, ({ stars }, report, most) => void (stars > most && report("custom", "is too good")), {
      context: Stars,
    });
    const seen = [];
    const prepare = (app) =>
      app
        .addHook(
          "preValidation",
          async (request) => void Object.assign(request, { most: Number(request.headers["x-most"]) }),
        )
        .addHook("preHandler", async (request) => void seen.push(request.body));
    const { post } = await serve("Fastify", { body }, { context: (request) => Stars.of(request.most) }, prepare);
    const send = async (most) => (await post(JSON_TYPE, JSON.stringify(LAKSA), { "x-most": most })).status;
    expect([await send("4"), await send("3"), seen]).toEqual([200, 422, [LAKSA]]);
  });

  test("may depend on the parsed body", async () => {
    const seen = [];
    const prepare = (app) =>
      app.addHook(
        "preValidation",
        async (request) => void seen.push(request.body, "content-type" in request.headers, "host" in request.headers),
      );
    await (await serve("Fastify", { body: Dish }, {}, prepare)).post(FORM_TYPE, "name=Laksa&stars=4");
    expect(seen).toEqual([LAKSA, false, true]);
  });
});

describe("a route with schema.body", () => {
  const routeOf = (body, schema = toJsonSchema(body, { target: "draft-07" })) => {
    const input = fastifyValidator({ body });
    const handled = [];
    const post = serveRoute({ ...input, schema: { body: schema } }, async (request) =>
      handled.push([input.values(request).body, request.body]),
    );
    return { handled, post: async (content) => (await (await post)(content)).status };
  };

  test("takes a valid body, whose value Fastify's validator does not touch", async () => {
    const Plan = object(
      { ownerMail: email(), id: bigInteger(), quota: withDefault(byteSize(), "1 KB") },
      { rename: "snake_case" },
    );
    const { post, handled } = routeOf(Plan);
    expect([await post('{"owner_mail":"ada@Example.com","id":9007199254740993}'), await post("{}")]).toEqual([
      200, 422,
    ]);
    const [[value, data]] = handled;
    expect([Plan.is(value), data]).toEqual([true, Plan.encode(value)]);
  });

  test("takes a file", async () => {
    const { post, handled } = routeOf(object({ doc: file() }), {
      type: "object",
      properties: { doc: { type: "string" } },
    });
    expect(await post(formOf({ doc: new File(["a"], "a.txt") }))).toBe(200);
    expect(await handled[0][0].doc.text()).toBe("a");
  });

  test("takes a body that has no wire form", async () => {
    const { post, handled } = routeOf(object({ tags: transform(line(), (text) => text.split(" ")) }));
    await post('{"tags":"a b"}');
    expect(handled).toEqual([[{ tags: ["a", "b"] }, { tags: "a b" }]]);
  });

  const NOTE = { type: "object", properties: { note: { type: "string", maxLength: 3 } } };

  test.each([
    [object({ a: byteSize() }), { properties: { a: { type: "integer" } } }, { a: 1024 }],
    [object({ a: duration() }), { properties: { a: { type: "string", pattern: "^[0-9]+s$" } } }, { a: "90s" }],
    [object({ a: integer() }), { required: ["a", "note"] }, { a: 1, note: "x" }],
  ])("a schema written by hand sees what was sent (%#)", async (body, keywords, sent) => {
    const schema = { type: "object", ...keywords };
    for (const given of [schema, { ...schema, $async: true }, { content: { [JSON_TYPE]: { schema } } }]) {
      const { post, handled } = routeOf(body, given);
      expect([await post(JSON.stringify(sent)), handled]).toEqual([200, [[body.parseOrThrow(sent), sent]]]);
    }
  });

  test.each(["input", "output"])("a copy of the %s schema takes every spelling", async (io) => {
    const body = object({ waits: array(object({ a: duration(), b: withDefault(byteSize(), 1) })) });
    const { post } = routeOf(body, structuredClone(toJsonSchema(body, { target: "draft-07", io })));
    expect(await post('{"waits":[{"a":"90s","note":1}]}')).toBe(200);
  });

  test("its rules hold for keys that the type strips", async () => {
    const schema = { type: "object", properties: { rows: { type: "array", items: NOTE } } };
    const { post } = routeOf(object({ rows: array(object({})) }), schema);
    expect([await post('{"rows":[{"note":"ok"}]}'), await post('{"rows":[{"note":"long"}]}')]).toEqual([200, 400]);
  });

  test("request.body stays stripped where the schema takes that", async () => {
    const { post, handled } = routeOf(object({ a: integer() }), NOTE);
    await post('{"a":1,"isAdmin":true}');
    expect(handled[0][1]).toEqual({ a: 1 });
  });

  test("no key that could poison a prototype reaches request.body", async () => {
    const { post, handled } = routeOf(object({}), { ...NOTE, required: ["note"] });
    await post('{"note":"ok","__proto__":{"a":1},"constructor":{"prototype":{}}}');
    expect(Object.keys(handled[0][1])).toEqual(["note"]);
  });

  test("still has its schema enforced", async () => {
    const { post } = routeOf(Dish, { type: "object", properties: { stars: { type: "integer", maximum: 3 } } });
    expect(await post(JSON.stringify(LAKSA))).toBe(400);
  });
});

test("onSend hooks get a rejection as bytes, also where the body was not read", async () => {
  const onSend = async (_request, _reply, payload) => JSON.stringify({ problem: JSON.parse(payload) });
  const { post } = await serve("Fastify", { body: Dish }, {}, (app) => app.addHook("onSend", onSend));
  expect(await (await post("text/plain", "Laksa")).json()).toMatchObject({ problem: { status: 415 } });
});

test("inject() gets the rejection of a body that was not read", async () => {
  const app = Fastify().post("/", fastifyValidator({ body: Dish }, { limit: 4 }), async () => "ok");
  expect((await app.inject({ method: "POST", url: "/", payload: LAKSA })).json().status).toBe(413);
});

test("headers that a plugin has defined on the request itself are kept", async () => {
  const own = (request) => ({ value: { ...request.headers, "x-role": "user" }, configurable: true });
  const prepare = (app) =>
    app.addHook("onRequest", async (request) => void Object.defineProperty(request, "headers", own(request)));
  const { post, handled } = await serve("Fastify", { headers: object({ "x-role": line() }), body: Dish }, {}, prepare);
  await post(JSON_TYPE, JSON.stringify(LAKSA), { "x-role": "admin" });
  expect(handled).toMatchObject([{ headers: { "x-role": "user" }, body: LAKSA }]);
});
