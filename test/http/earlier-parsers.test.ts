// Bodies that another parser has read before the adapter.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import express from "express";
import express4 from "express4";
import multer from "multer";
import { describe, expect, onTestFinished, test } from "vitest";
import { file } from "../../src/http.js";
import { array, bigInteger, boolean, integer, line, object, optional, string, unknown } from "../../src/index.js";
import { fromYaml } from "../../src/yaml.js";
import { FORM_TYPE, formOf, JSON_TYPE, rejectionOf, serve } from "./servers.js";

const Dish = object({ name: line({ min: 2 }), stars: integer({ max: 5 }) });
const LAKSA = { name: "Laksa", stars: 4 };

const first = (read) => (app) => app.use((c, next) => read(c.req).then(next));
const use = (middleware) => (app) => app.use(middleware);
const [asJson, asForm] = [JSON.stringify(LAKSA), "name=Laksa&stars=4"];

test.each([
  ["Express", "json", use(express.json()), JSON_TYPE, asJson],
  ["Express", "raw", use(express.raw({ type: "*/*" })), JSON_TYPE, asJson],
  ["Express", "text", use(express.text({ type: "*/*" })), FORM_TYPE, asForm],
  ["Express", "text", use(express.text({ type: "*/*" })), JSON_TYPE, asJson],
  ["Express", "multer", use(multer().none()), undefined, formOf(LAKSA)],
  ["Express 4", "json", use(express4.json()), JSON_TYPE, asJson],
  ["Express 4", "a parser for another type", use(express4.json()), FORM_TYPE, asForm],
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
])("%s: is the server's fault if it was not kept", async (framework, prepare) => {
  const { post, errors } = await serve(framework, { body: Dish }, {}, prepare);
  await post(JSON_TYPE, asJson);
  expect(errors).toMatchObject([{ message: expect.stringContaining("already been read") }]);
});

/** Posts a body without a `Content-Length`. */
function postChunked(url, mediaType, content) {
  const { body, headers } = new Response(content, { headers: mediaType && { "content-type": mediaType } });
  return fetch(url, { method: "POST", headers, body, duplex: "half" });
}

describe("the limit holds where the headers do not tell the size", () => {
  const withText = (length) => "é".repeat(10) + "a".repeat(length - 20);

  test.each([
    ["Express", use(express.json()), JSON_TYPE, (size) => JSON.stringify({ a: [1, null, withText(size - 20), {}] })],
    ["Express 4", use(express4.json()), JSON_TYPE, (size) => JSON.stringify([withText(size - 4)])],
    ["Express", use(express.text({ type: "*/*" })), JSON_TYPE, (size) => "[]".padEnd(size)],
    ["Express", use(express.urlencoded()), FORM_TYPE, (size) => `a=1&b=${withText(size - 6)}`],
  ])("%s, to the byte (%#)", async (framework, prepare, mediaType, bodyOf) => {
    const { url } = await serve(framework, { body: unknown() }, { limit: 100 }, prepare);
    expect((await postChunked(url, mediaType, bodyOf(100))).status).toBe(200);
    expect(await rejectionOf(await postChunked(url, mediaType, bodyOf(101)))).toEqual([413, "too_large at body"]);
  });

  test.each([
    ["Express", use(multer().any())],
    ["Hono", first((req) => req.formData())],
  ])("%s, for files", async (framework, prepare) => {
    const { url } = await serve(framework, { body: object({ doc: file() }) }, { limit: 100 }, prepare);
    const send = (size) => postChunked(url, undefined, formOf({ doc: new File(["a".repeat(size)], "a.txt") }));
    expect([(await send(50)).status, (await send(101)).status]).toEqual([200, 413]);
  });

  test("for a body that was compressed", async () => {
    const { post } = await serve("Express", { body: unknown() }, { limit: 100 }, use(express.json()));
    const body = gzipSync(JSON.stringify(["a".repeat(5000)]));
    expect((await post(JSON_TYPE, body, { "content-encoding": "gzip" })).status).toBe(413);
  });
});

describe("a string", () => {
  const asText = use(express.text({ type: "*/*" }));

  test.each([
    ["text", asText],
    ["json", use(express.json({ strict: false }))],
  ])("from express.%s() is decoded exactly once", async (_parser, prepare) => {
    const { url, post, handled } = await serve("Express", { body: string() }, {}, prepare);
    await post(JSON_TYPE, '"12"');
    await postChunked(url, JSON_TYPE, '"phở"');
    expect(handled.map(({ body }) => body)).toEqual(["12", "phở"]);
  });

  test("from express.text() keeps every digit, and may be malformed", async () => {
    const { post, handled } = await serve("Express", { body: object({ id: bigInteger() }) }, {}, asText);
    await post(JSON_TYPE, '{"id":9007199254740993}');
    expect(handled[0].body).toEqual({ id: 9007199254740993n });
    expect(await rejectionOf(await post(JSON_TYPE, "{"))).toEqual([400, "invalid_json at body"]);
  });

  test("goes to a decoder, which parsed data does not", async () => {
    const decoders = { "application/*": fromYaml };
    const prepare = (app) => app.use(express.json(), express.text({ type: "application/yaml" }));
    const { post, handled } = await serve("Express", { body: Dish }, { decoders }, prepare);
    await post("application/yaml", "name: Laksa\nstars: 4");
    await post(JSON_TYPE, asJson);
    expect(handled.map(({ body }) => body)).toEqual([LAKSA, LAKSA]);
  });

  test("made of a multipart body is the server's fault", async () => {
    const { post, errors } = await serve("Express", { body: object({ doc: optional(file()) }) }, {}, asText);
    await post(undefined, formOf({ doc: new File(["a"], "a.txt") }));
    expect(errors).toMatchObject([{ message: expect.stringContaining("already been read") }]);
  });
});

describe("after multer", () => {
  const body = object({ name: line(), photo: optional(file({ maxSize: 4, types: ["image/*"] })) });
  const withPhoto = (content, type) => formOf({ name: "Laksa", photo: new File([content], "laksa.png", { type }) });

  function onDisk() {
    const dest = mkdtempSync(join(tmpdir(), "uploads-"));
    onTestFinished(() => rmSync(dest, { recursive: true }));
    return use(multer({ dest }).single("photo"));
  }

  test.each([
    ["single", multer().single("photo")],
    ["array", multer().array("photo")],
    ["fields", multer().fields([{ name: "photo" }])],
  ])("the files of %s() are validated", async (_method, middleware) => {
    const { post, handled } = await serve("Express", { body }, {}, use(middleware));
    expect(await rejectionOf(await post(undefined, withPhoto("12345", "image/png")))).toEqual([
      422,
      "too_big at body/photo",
    ]);
    expect(await rejectionOf(await post(undefined, withPhoto("1", "text/html")))).toEqual([
      422,
      "wrong_media_type at body/photo",
    ]);
    await post(undefined, withPhoto("1234", "image/png"));
    await post(undefined, formOf({ name: "Laksa" }));
    const [photo, none] = handled.map(({ body }) => body.photo);
    expect([photo.name, photo.type, await photo.text(), none]).toEqual(["laksa.png", "image/png", "1234", undefined]);
  });

  test("a file on disk cannot be validated, which is the server's fault", async () => {
    const { post, handled, errors } = await serve("Express", { body }, {}, onDisk());
    await post(undefined, withPhoto("1", "text/html"));
    expect([handled, errors]).toMatchObject([[], [{ message: expect.stringContaining("memory storage") }]]);
  });

  test("a type without a file leaves the files to the handler", async () => {
    const body = object({ name: line() }, { unknownKeys: "reject" });
    const { post, handled } = await serve("Express", { body }, {}, onDisk());
    await post(undefined, withPhoto("1", "text/html"));
    expect(handled[0].body).toEqual({ name: "Laksa" });
  });
});
