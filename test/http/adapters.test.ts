import { once } from "node:events";
import { request as httpRequest } from "node:http";
import { json } from "node:stream/consumers";
import { decode, encode } from "@msgpack/msgpack";
import { Hono } from "hono";
import { describe, expect, test } from "vitest";
import { expressValidator, fastifyValidator, file, honoValidator, problemResponse } from "../../src/http.js";
import {
  array,
  bigInteger,
  checkAsync,
  context,
  DefinitionError,
  integer,
  line,
  object,
  optional,
  refine,
} from "../../src/index.js";
import { fromYaml } from "../../src/yaml.js";
import { FORM_TYPE, FRAMEWORKS, formOf, JSON_TYPE, rejectionOf, serve, upload, watched } from "./servers.js";

const Dish = object({ name: line({ min: 2 }), stars: integer({ max: 5 }) });
const LAKSA = { name: "Laksa", stars: 4 };
const decoders = { "application/yaml": fromYaml, "application/msgpack": (type, bytes) => type.parse(decode(bytes)) };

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

  test("under bodyTypes, takes no form that another site could post", async () => {
    const { post, handled } = await serve(framework, { body: optional(Dish) }, { bodyTypes: [JSON_TYPE] });
    const posts = [
      [FORM_TYPE, "name=Laksa&stars=4"],
      [FORM_TYPE, ""],
      [undefined, formOf(LAKSA)],
      ["text/plain", "{}"],
    ];
    for (const args of posts) expect(await rejectionOf(await post(...args))).toEqual([415, "wrong_media_type at body"]);
    await post(JSON_TYPE, JSON.stringify(LAKSA));
    await post(undefined, undefined);
    expect(handled.map(({ body }) => body)).toEqual([LAKSA, undefined]);
  });

  test("gives each request its own context, and awaits asynchronous rules", async () => {
    const User = context();
    const isOwn = async ({ name }, report, user) => {
      await new Promise(setImmediate);
      if (name !== user) report("foreign", "is not yours", { path: ["name"] });
    };
    const body = checkAsync(Dish, isOwn, { codes: ["foreign"], context: User });
    const userOf = async (request) => User.of(request.req?.header("x-user") ?? request.headers["x-user"]);
    const { post, handled } = await serve(framework, { body }, { context: userOf });
    const [own, other] = await Promise.all(
      ["Laksa", "Pho"].map((user) => post(JSON_TYPE, JSON.stringify(LAKSA), { "x-user": user })),
    );
    expect([own.status, await rejectionOf(other)]).toEqual([200, [422, "foreign at body/name"]]);
    expect(handled.map(({ body }) => body)).toEqual([LAKSA]);
  });

  test("a context function that gives no context is the server's fault", async () => {
    const { post, errors } = await serve(framework, { body: Dish }, { context: () => ({ user: 1 }) });
    await post(JSON_TYPE, JSON.stringify(LAKSA));
    expect(errors).toMatchObject([{ message: expect.stringContaining("context must give Token.of(value)") }]);
  });

  test("a rejection keeps the headers that earlier middleware set", async () => {
    const prepare = (app) => {
      if (framework === "Fastify")
        app.addHook("onRequest", async (_request, reply) => void reply.header("x-trace", "7"));
      else if (framework === "Hono") app.use((c, next) => c.header("x-trace", "7") ?? next());
      else app.use((_req, res, next) => res.set("x-trace", "7") && next());
    };
    const { headers, status } = await (await serve(framework, { body: Dish }, {}, prepare)).post(JSON_TYPE, "[]");
    expect([status, headers.get("x-trace"), headers.get("content-type")]).toEqual([
      422,
      "7",
      "application/problem+json",
    ]);
  });

  test("a second validator reads the same body, under its own limit", async () => {
    const first = { body: object({ name: line() }) };
    const prepare = (app) => {
      if (framework !== "Fastify") return app.use((framework === "Hono" ? honoValidator : expressValidator)(first));
      const { preParsing, preValidation } = fastifyValidator(first);
      return app.addHook("preParsing", preParsing).addHook("preValidation", preValidation);
    };
    const { post, handled } = await serve(framework, { body: Dish }, { limit: 99 }, prepare);
    await post(JSON_TYPE, JSON.stringify(LAKSA));
    expect(handled.map(({ body }) => body)).toEqual([LAKSA]);
    expect(await rejectionOf(await post(FORM_TYPE, "name=Laksa"))).toEqual([422, "missing at body/stars"]);
    expect((await post(JSON_TYPE, JSON.stringify(LAKSA).padEnd(100))).status).toBe(413);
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

test.each(["Express", "Express 4", "Fastify"])(
  "%s: a rule that throws no error does not let a request pass",
  async (framework) => {
    const body = refine(Dish, () => {
      throw undefined;
    });
    const { post, handled, errors } = await serve(framework, { body });
    expect([(await post(JSON_TYPE, JSON.stringify(LAKSA))).status, handled, errors.length]).toEqual([500, [], 1]);
  },
);
