import { once } from "node:events";
import { request as httpRequest } from "node:http";
import { connect } from "node:http2";
import { json } from "node:stream/consumers";
import { createGunzip, gzipSync } from "node:zlib";
import { decode, encode } from "@msgpack/msgpack";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { describe, expect, test, vi } from "vitest";
import { expressValidator, fastifyValidator, file, honoValidator, problemResponse } from "../../src/http.js";
import { array, bigInteger, boolean, DefinitionError, integer, line, object, optional } from "../../src/index.js";
import { fromYaml } from "../../src/yaml.js";
import { FRAMEWORKS, listen, rejectionOf, serve } from "./servers.js";

const JSON_TYPE = "application/json";
const FORM_TYPE = "application/x-www-form-urlencoded";
const Dish = object({ name: line({ min: 2 }), stars: integer({ max: 5 }) });
const LAKSA = { name: "Laksa", stars: 4 };
const decoders = { "application/yaml": fromYaml, "application/msgpack": (type, bytes) => type.parse(decode(bytes)) };

function formOf(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  return form;
}

/** Starts a JSON request whose body the caller writes. Losing the connection is expected. */
function upload(url, headers = {}) {
  return httpRequest(url, { method: "POST", headers: { "content-type": JSON_TYPE, ...headers } }).on("error", () => {});
}

/** Options under which `status` resolves once a request has been rejected. */
function watched() {
  let options: object | undefined;
  const status = new Promise((resolve) => {
    options = { errors: (_issues, code) => resolve(code) };
  });
  return { options, status };
}

describe.each(FRAMEWORKS)("%s", (framework) => {
  test("parses the path, query, headers and a JSON body without loss", async () => {
    const { url, handled } = await serve(framework, {
      params: object({ id: integer() }),
      query: object({ tag: array(line()), range: object({ from: integer() }) }),
      headers: object({ "X-Retries": integer() }),
      body: object({ id: bigInteger() }),
    });
    const headers = { "content-type": `${JSON_TYPE}; charset=UTF-8`, "x-RETRIES": "2" };
    await fetch(`${url}?tag=a&tag=b&range[from]=1`, { method: "PUT", headers, body: '{"id":9007199254740993}' });
    expect(handled).toStrictEqual([
      {
        params: { id: 7 },
        query: { tag: ["a", "b"], range: { from: 1 } },
        headers: { "X-Retries": 2 },
        body: { id: 9007199254740993n },
      },
    ]);
  });

  test.each([
    ["application/merge-patch+json", JSON.stringify(LAKSA)],
    [FORM_TYPE, "name=Laksa&stars=4"],
    [undefined, formOf(LAKSA)],
    ["application/yaml", "name: Laksa\nstars: 4\n"],
    ["application/msgpack", encode(LAKSA)],
  ])("reads a body of type %s", async (mediaType, body) => {
    const { post, handled } = await serve(framework, { body: Dish }, { decoders });
    expect((await post(mediaType, body)).status).toBe(200);
    expect(handled[0].body).toStrictEqual(LAKSA);
  });

  test("reads an uploaded file byte for byte", async () => {
    const { post, handled } = await serve(framework, { body: object({ photo: file({ types: ["image/*"] }) }) });
    const bytes = Uint8Array.from({ length: 300_000 }, (_, index) => index);
    await post(undefined, formOf({ photo: new File([bytes], "café.png", { type: "image/png" }) }));
    expect(handled[0].body.photo.name).toBe("café.png");
    expect(Buffer.from(await handled[0].body.photo.arrayBuffer()).equals(bytes)).toBe(true);
  });

  test.each([
    [400, "invalid_json at body", JSON_TYPE, '{"name":'],
    [400, "invalid_json at body", JSON_TYPE, ""],
    [400, "invalid_body at body", "multipart/form-data; boundary=edge", "no parts"],
    [400, "invalid_yaml at body", "application/yaml", "name: ["],
    [400, "invalid_body at body", "application/msgpack", Uint8Array.of(0xc1)],
    [413, "too_large at body", JSON_TYPE, " ".repeat(1025)],
    [415, "wrong_media_type at body", "text/plain", "Laksa"],
    [415, "wrong_media_type at body", "nonsense", "Laksa"],
    [415, "wrong_media_type at body", undefined, Uint8Array.of(1)],
    [415, "unsupported_encoding at body", `${JSON_TYPE}; charset=koi8-r`, "{}"],
    [422, "too_big at body/stars", JSON_TYPE, '{"name":"Laksa","stars":6}'],
    [422, "missing at body", undefined, undefined],
  ])("answers %i with %s for %s", async (status, error, mediaType, body) => {
    const { post, handled } = await serve(framework, { body: Dish }, { decoders, limit: "1 KiB" });
    const response = await post(mediaType, body);
    expect(response.headers.get("content-type")).toBe("application/problem+json");
    expect(await rejectionOf(response)).toEqual([status, error]);
    expect(handled).toEqual([]);
  });

  test("rejects a request that has no body to read", async () => {
    const { url } = await serve(framework, { params: object({ id: integer({ max: 5 }) }), query: Dish });
    const response = await fetch(`${url}?name=Laksa`);
    expect(response.headers.get("connection")).toBe("keep-alive");
    expect(await rejectionOf(response)).toEqual([422, "too_big at params/id", "missing at query/stars"]);
  });

  test("an optional body may be left out", async () => {
    const { url, post, handled } = await serve(framework, { body: optional(Dish) });
    await Promise.all([fetch(url), post(undefined, undefined), post(JSON_TYPE, "")]);
    expect(handled.map(({ body }) => body)).toStrictEqual([undefined, undefined, undefined]);
  });

  test("joins repeated headers", async () => {
    const { url, handled } = await serve(framework, { headers: object({ "x-tag": array(integer()) }) });
    await once(httpRequest(url, { headers: { "X-Tag": ["1, 2", "3"] } }).end(), "response");
    expect(handled[0].headers).toEqual({ "x-tag": [1, 2, 3] });
  });

  test("cuts off an oversized body that has not ended", async () => {
    const { url, handled } = await serve(framework, { body: Dish }, { limit: 1024 });
    const request = upload(url);
    request.write(" ".repeat(1025));
    const [response] = await once(request, "response");
    expect(await json(response)).toMatchObject({ status: 413, errors: [{ params: { max: 1024 } }] });
    if (framework !== "Hono") expect(response.headers.connection).toBe("close");
    expect(handled).toEqual([]);
  });

  test("rejects an announced oversized body before any of it is sent", async () => {
    const { url } = await serve(framework, { body: Dish });
    const request = upload(url, { "content-length": 2 ** 20 + 1 });
    request.flushHeaders();
    expect((await once(request, "response"))[0].statusCode).toBe(413);
  });

  test.each([{}, { "content-length": 100 }])("a client that hangs up leaves nothing behind: %j", async (headers) => {
    const { options, status } = watched();
    const { server, url, post, handled, errors } = await serve(framework, { body: Dish }, options);
    const request = upload(url, headers);
    request.write(JSON.stringify(LAKSA));
    await once(server, "request");
    request.destroy();
    expect(await status).toBe(400);
    await post(JSON_TYPE, '{"name":"Pho","stars":5}');
    expect([handled.map(({ body }) => body.name), errors]).toEqual([["Pho"], []]);
  });

  test("sends a Response of your own whole", async () => {
    function errors(issues, status) {
      const response = problemResponse(issues, status);
      for (const cookie of ["a=1", "b=2"]) response.headers.append("set-cookie", cookie);
      return response;
    }
    const response = await (await serve(framework, { body: Dish }, { errors })).post(JSON_TYPE, "[]");
    expect(response.headers.getSetCookie()).toEqual(["a=1", "b=2"]);
    expect(await rejectionOf(response)).toEqual([422, "wrong_type at body"]);
  });

  test("hands what a callback throws to the framework", async () => {
    const error = new Error("broken");
    const { post, errors } = await serve(framework, { body: Dish }, { errors: () => Promise.reject(error) });
    expect([(await post(JSON_TYPE, "[]")).status, errors]).toEqual([500, [error]]);
  });
});

// Hono's server answers such a request itself.
test.each(["Express", "Fastify"])("%s: a bad Host header does not matter", async (framework) => {
  const { url, handled } = await serve(framework, { query: object({ page: integer() }) });
  await once(httpRequest(`${url}?page=2`, { headers: { host: "a b/?page=9#" } }).end(), "response");
  expect(handled[0].query).toEqual({ page: 2 });
});

test.each([expressValidator, fastifyValidator, honoValidator])("%o checks its use", (adapter) => {
  expect(() => adapter({ body: Dish }, { limit: "lots" })).toThrow(DefinitionError);
  expect(() => adapter({ body: Dish }).values({})).toThrow(/has not passed the validator/);
});

describe("a body that an earlier parser has read", () => {
  const first = (read) => (app) => app.use((c, next) => read(c.req).then(next));
  const use = (middleware) => (app) => app.use(middleware);
  const [asJson, asForm] = [JSON.stringify(LAKSA), "name=Laksa&stars=4"];

  test.each([
    ["Express", "json", use(express.json()), JSON_TYPE, asJson],
    ["Express", "raw", use(express.raw({ type: "*/*" })), JSON_TYPE, asJson],
    ["Express", "text", use(express.text({ type: "*/*" })), FORM_TYPE, asForm],
    ["Express", "urlencoded", use(express.urlencoded()), FORM_TYPE, asForm],
    ["Express", "a parser for another type", use(express.json()), FORM_TYPE, asForm],
    ["Hono", "json", first((req) => req.json()), JSON_TYPE, asJson],
    ["Hono", "parseBody", first((req) => req.parseBody()), undefined, formOf(LAKSA)],
    ["Hono", "formData", first((req) => req.formData()), undefined, formOf(LAKSA)],
  ])("%s: %s", async (framework, _parser, prepare, mediaType, body) => {
    const { post, handled } = await serve(framework, { body: Dish }, {}, prepare);
    await post(mediaType, body);
    expect(handled.map(({ body }) => body)).toStrictEqual([LAKSA]);
  });

  test("is still read by the rules of forms", async () => {
    const body = object({ hot: boolean(), side: object({ id: array(integer()) }), note: optional(line()) });
    const { post, handled } = await serve("Express", { body }, {}, use(express.urlencoded({ extended: true })));
    await post(FORM_TYPE, "side[id][]=1&side[id][]=2&note=");
    expect(handled[0].body).toStrictEqual({ hot: false, side: { id: [1, 2] } });
  });

  test("may have been empty or compressed, and is still held to the limit", async () => {
    const { post, handled } = await serve("Express", { body: optional(Dish) }, { limit: 99 }, use(express.json()));
    await post(JSON_TYPE, "");
    await post(JSON_TYPE, gzipSync(asJson), { "content-encoding": "gzip" });
    expect((await post(JSON_TYPE, asJson.padEnd(100))).status).toBe(413);
    expect(handled.map(({ body }) => body)).toEqual([undefined, LAKSA]);
  });

  test.each([
    ["Express", use((req, _res, next) => req.resume().on("end", next))],
    ["Hono", first((req) => req.raw.text())],
  ])("%s: is the server's problem if it was not kept", async (framework, prepare) => {
    const { post, errors } = await serve(framework, { body: Dish }, {}, prepare);
    await post(JSON_TYPE, asJson);
    expect(errors).toMatchObject([{ message: expect.stringContaining("already been read") }]);
  });
});

test("Express: reads a stream that gives text", async () => {
  const prepare = (app) => app.use((req, _res, next) => req.setEncoding("utf8") && next());
  const { post, handled } = await serve("Express", { body: line() }, {}, prepare);
  await post(JSON_TYPE, '"phở"');
  expect(handled[0].body).toBe("phở");
});

test("Express: a client that hung up during earlier middleware leaves nothing behind", async () => {
  const { options, status } = watched();
  const prepare = (app) => app.use((req, _res, next) => req.on("close", next));
  const { server, url, handled } = await serve("Express", { body: optional(Dish) }, options, prepare);
  const request = upload(url);
  request.flushHeaders();
  await once(server, "request");
  request.destroy();
  expect([await status, handled]).toEqual([400, []]);
});

test("Hono: the handler can still read the body", async () => {
  const app = new Hono().post("/", honoValidator({ body: Dish }), async (c) => c.text(await c.req.text()));
  const body = JSON.stringify(LAKSA, null, 1);
  const response = await app.request("/", { method: "POST", headers: { "content-type": JSON_TYPE }, body });
  expect(await response.text()).toBe(body);
});

describe("Fastify", () => {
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
});
