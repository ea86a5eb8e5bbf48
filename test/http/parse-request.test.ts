import { describe, expect, test, vi } from "vitest";
import { file, parseRequest, problemResponse } from "../../src/http.js";
import {
  array,
  DefinitionError,
  integer,
  json,
  line,
  localize,
  object,
  ok,
  optional,
  record,
  string,
  unknown,
  withDefault,
} from "../../src/index.js";
import { summary } from "../support/expect.js";
import { FORM_TYPE, JSON_TYPE } from "./servers.js";

const URL = "https://example.com/";
const Named = object({ name: line() });

function post(mediaType, body, { url = URL, headers = {}, ...init } = {}) {
  const all = { ...(mediaType && { "content-type": mediaType }), ...headers };
  return new Request(url, { method: "POST", headers: all, body, duplex: "half", ...init });
}

const outcome = (result) => [result.response?.status, ...summary(result)];

describe("parts", () => {
  test("one without a type is undefined, and is not read", async () => {
    const request = post("text/plain", "a", { url: `${URL}?name=a?b#name=c` });
    const { value } = await parseRequest(request, { query: Named, body: undefined });
    expect(value).toStrictEqual({ params: undefined, query: { name: "a?b" }, headers: undefined, body: undefined });
    expect(request.bodyUsed).toBe(false);
  });

  test("all report their issues together", async () => {
    const result = await parseRequest(post(JSON_TYPE, "{}"), {
      body: Named,
      headers: Named,
      query: Named,
      params: Named,
    });
    expect(outcome(result)).toEqual([
      422,
      ...["params", "query", "headers", "body"].map((part) => `missing at ${part}.name`),
    ]);
  });

  test("the cap on issues never hides the cause of the status", async () => {
    const request = post(JSON_TYPE, "{", { url: `${URL}?${"n=x&".repeat(150)}` });
    const { issues, error, response } = await parseRequest(request, {
      query: object({ n: array(integer()) }),
      body: Named,
    });
    expect([issues.length, error.code, response.status]).toEqual([100, "invalid_json", 400]);
  });

  test.each([
    ["?name=%FF", 400, "invalid_form at query.name"],
    ["?name=a&name=b", 422, "duplicate_key at query.name"],
    ["#?name=a", 422, "missing at query.name"],
  ])("the query %s is rejected", async (query, ...expected) => {
    expect(outcome(await parseRequest(new Request(URL + query), { query: Named }))).toEqual(expected);
  });

  test("route parameters may be lists or absent", async () => {
    const params = object({ rest: array(line()), page: optional(integer()) });
    const { value } = await parseRequest(
      new Request(URL),
      { params },
      { params: { rest: ["a", "b"], page: undefined } },
    );
    expect(value.params).toStrictEqual({ rest: ["a", "b"] });
  });
});

describe("headers", () => {
  const read = (type, headers) => parseRequest(new Request(URL, { headers }), { headers: type });

  test.each([
    [object({ "X-ID": integer() }), { "x-id": "1", "x-id.old": "2" }, { "X-ID": 1 }],
    [object({ xId: integer() }, { rename: "kebab-case" }), { "X-Id": "1" }, { xId: 1 }],
    [object({ "X-Id": integer() }, { unknownKeys: "keep" }), { "x-id": "1", Via: "a" }, { "X-Id": 1, via: "a" }],
    [object({ "X-Id": integer() }, { unknownKeys: "reject" }), { "x-id": "1" }, { "X-Id": 1 }],
    [object({ tags: array(line()) }), { tags: 'a,, "b,\\",c" ,d' }, { tags: ["a", '"b,\\",c"', "d"] }],
    [object({ date: line() }), { date: "Mon, 21 Dec" }, { date: "Mon, 21 Dec" }],
    [record(line(), line()), { "A.b": "c" }, { "a.b": "c" }],
    [record(line(), array(integer())), { "a.b": "1, 2" }, { "a.b": [1, 2] }],
    [object({}, { unknownKeys: "keep" }), { a: "1", "a.b": "2" }, { a: "1", "a.b": "2" }],
    [
      object({ "X-Id": line() }, { rest: array(integer()) }),
      { "x-id": "1", "A.b": "1, 2" },
      { "X-Id": "1", "a.b": [1, 2] },
    ],
    [
      object({ ids: array(integer()) }, { aliases: { ids: ["X-Old"] }, unknownKeys: "reject" }),
      { "x-old": "1, 2" },
      { ids: [1, 2] },
    ],
    [object({ id: integer() }, { aliases: { id: ["ID"] } }), { id: "1" }, { id: 1 }],
  ])("are read (%#)", async (type, headers, expected) => {
    expect((await read(type, headers)).value.headers).toStrictEqual(expected);
  });

  test("a field may be given under only one of its names", async () => {
    const type = object({ id: integer() }, { aliases: { id: ["X-Old"] } });
    expect((await read(type, { id: "1", "x-old": "2" })).error.code).toBe("duplicate_key");
  });

  test("an unknown one can be rejected, and a repeated one is never picked from", async () => {
    const type = object({ "X-Id": integer() }, { unknownKeys: "reject" });
    const result = await read(type, [
      ["x-id", "1"],
      ["X-ID", "2"],
      ["via", "a"],
    ]);
    expect(summary(result)).toEqual(["invalid_integer at headers.X-Id", "unknown_key at headers.via"]);
  });
});

describe("body", () => {
  const text = '{"name":"café"}';

  test.each([
    [`${JSON_TYPE};Charset="UTF-8"`, text],
    [`${JSON_TYPE}; note="a;charset=koi8-r"`, text],
    [`${JSON_TYPE}; charset=ISO-8859-1`, Buffer.from(text, "latin1")],
    [`${JSON_TYPE}; charset=utf-16`, Buffer.from(text, "utf16le").swap16()],
    [`${JSON_TYPE}; charset=utf-16le`, Buffer.from(text, "utf16le")],
    [FORM_TYPE, "name=caf%C3%A9"],
    [`${FORM_TYPE}; charset=ISO-8859-1`, "name=caf%E9"],
  ])("is read as %s", async (mediaType, body) => {
    expect((await parseRequest(post(mediaType, body), { body: Named })).value.body).toEqual({ name: "café" });
  });

  test.each([
    [JSON_TYPE, Buffer.from(text, "latin1"), 400, "invalid_json at body"],
    [JSON_TYPE, '{"name":"a","name":"b"}', 400, "duplicate_key at body.name"],
    [`${FORM_TYPE}; charset=windows-1252`, "name=%81", 400, "invalid_form at body.name"],
    [`${FORM_TYPE}; charset=windows-1252`, Uint8Array.of(0x81), 400, "invalid_body at body"],
    ["multipart/form-data", "name=a", 400, "invalid_body at body"],
    [`${JSON_TYPE}; charset=constructor`, text, 415, "unsupported_encoding at body"],
    [`${JSON_TYPE}, text/plain`, text, 415, "wrong_media_type at body"],
    ["application/jsonp", text, 415, "wrong_media_type at body"],
    [FORM_TYPE, "", 422, "missing at body.name"],
    ["text/plain", "", 422, "missing at body"],
  ])("of type %s is rejected (%#)", async (mediaType, body, ...expected) => {
    expect(outcome(await parseRequest(post(mediaType, body), { body: Named }))).toEqual(expected);
  });

  test("a form that names no charset is in that of the form option", async () => {
    const { value } = await parseRequest(
      post(FORM_TYPE, "name=caf%E9"),
      { body: Named },
      { form: { encoding: "latin1" } },
    );
    expect(value.body).toEqual({ name: "café" });
  });

  test("a bad field is 422, whatever its code", async () => {
    const form = new FormData();
    form.set("data", "{");
    form.set("photo", new File(["a"], "a.txt"));
    for (const body of [object({ data: json() }), object({ photo: file({ types: ["image/*"] }) })]) {
      expect((await parseRequest(post(undefined, form), { body })).response.status).toBe(422);
    }
  });

  test("a content coding is rejected, and the reply says so", async () => {
    const send = (coding) =>
      parseRequest(post(JSON_TYPE, text, { headers: { "content-encoding": coding } }), { body: Named });
    const { response, error } = await send("gzip");
    expect([response.status, response.headers.get("accept-encoding")]).toEqual([415, "identity"]);
    expect(error.params).toEqual({ reason: "compression" });
    expect((await send("Identity")).ok).toBe(true);
  });

  test("an absent one takes its default", async () => {
    const { value } = await parseRequest(new Request(URL), { body: withDefault(Named, { name: "a" }) });
    expect(value.body).toEqual({ name: "a" });
  });

  test.each([16, 16n, "16 B"])("the limit %o counts bytes, in chunks of any size", async (limit) => {
    const send = (source) => {
      const body = ReadableStream.from([...Buffer.from(source)].map((byte) => Uint8Array.of(byte)));
      return parseRequest(post(JSON_TYPE, body), { body: string() }, { limit });
    };
    expect((await send('"ééé"')).value.body).toBe("ééé");
    expect((await send('"ééééééé"')).ok).toBe(true);
    expect(outcome(await send('"éééééééa"'))).toEqual([413, "too_large at body"]);
  });

  test("an endless one is cancelled at the limit, also in a cloned request", async () => {
    const cancel = vi.fn(() => Promise.reject(new Error("gone")));
    const endless = () =>
      post(JSON_TYPE, new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(9)), cancel }));
    for (const request of [endless(), endless().clone()]) {
      expect((await parseRequest(request, { body: unknown() }, { limit: 64 })).response.status).toBe(413);
    }
    expect(cancel).toHaveBeenCalledOnce();
  });

  test.each(["breaks", "is aborted", "was aborted"])("one that %s is incomplete", async (how) => {
    const abort = new AbortController();
    if (how === "was aborted") abort.abort();
    const body = new ReadableStream({
      start: (stream) => stream.enqueue(Buffer.from("12")),
      pull: (stream) => void setImmediate(() => (how === "breaks" ? stream.error(new Error("reset")) : abort.abort())),
    });
    const { error } = await parseRequest(post(JSON_TYPE, body, { signal: abort.signal }), { body: integer() });
    expect(error).toMatchObject({ code: "invalid_body", params: { reason: "incomplete" } });
  });
});

describe("decoders", () => {
  const send = (mediaType, decoders) => parseRequest(post(mediaType, "ab"), { body: Named }, { decoders });

  test("get the type and the bytes, may be async or for a range, and come first", async () => {
    const decoder = vi.fn(async () => ok(1));
    expect((await send(JSON_TYPE, { "Application/*": decoder })).value.body).toBe(1);
    expect(decoder).toHaveBeenCalledWith(Named, Uint8Array.of(97, 98));
  });

  test("are named among the expected types", async () => {
    const { error } = await send("text/plain", { "text/csv": ok });
    expect(error.params.expected).toEqual([JSON_TYPE, FORM_TYPE, "multipart/form-data", "text/csv"]);
  });

  test("must give a Result", async () => {
    await expect(send("a/b", { "a/b": () => ({ name: "a" }) })).rejects.toThrow(/must give a Result/);
  });
});

describe("replies", () => {
  const body = object({ "a/b~": array(integer({ max: 5 })) });
  const reply = async (errors) => {
    const request = post(JSON_TYPE, '{"a/b~":[9]}', { headers: { "Accept-Language": "es" } });
    return (await parseRequest(request, { body }, { errors })).response;
  };

  test("are problem details by default", async () => {
    const error = {
      in: "body",
      pointer: "/a~1b~0/0",
      code: "too_big",
      detail: "must be at most 5",
      params: { max: 5 },
    };
    expect(await (await reply(undefined)).json()).toStrictEqual({
      type: "about:blank",
      title: "Unprocessable Content",
      status: 422,
      detail: "body.a/b~.0: must be at most 5",
      errors: [{ ...error, line: 1, column: 10 }],
    });
  });

  test.each([
    ["drf", { body: { "a/b~": { 0: ["must be at most 5"] } } }],
    [async (issues, status) => [issues.length, status], [1, 422]],
  ])("may be other JSON (%#)", async (errors, expected) => {
    const response = await reply(errors);
    expect([response.status, response.headers.get("content-type"), await response.json()]).toEqual([
      422,
      JSON_TYPE,
      expected,
    ]);
  });

  test("may be in the sender's language", async () => {
    const locales = { es: { too_big: ({ max }) => `debe ser como máximo ${max}` } };
    const response = await reply((issues, status, headers) =>
      problemResponse(localize(issues, locales[headers.get("accept-language")]), status),
    );
    expect((await response.json()).errors[0].detail).toBe("debe ser como máximo 5");
  });
});

test.each([
  [{ bodi: Named }, {}],
  [{ body: { name: line() } }, {}],
  [{}, { limt: 1 }],
  [{}, { limit: -1 }],
  [{}, { errors: "xml" }],
  [{}, { params: Promise.resolve({}) }],
  [{}, { decoders: { yaml: ok } }],
  [{}, { decoders: { "a/b": 1 } }],
])("rejects bad parts and options (%#)", async (parts, options) => {
  await expect(parseRequest(new Request(URL), parts, options)).rejects.toThrow(DefinitionError);
});

test("rejects what is no Request", async () => {
  await expect(parseRequest({ headers: {} }, {})).rejects.toThrow(/expected a WHATWG Request/);
});

test("a long key in every path does not multiply the reply", async () => {
  const { issues } = record(string(), array(integer())).parse({ ["k".repeat(200_000)]: Array(100).fill(null) });
  const inBody = issues.map((issue) => ({ ...issue, path: ["body", ...issue.path] }));
  expect((await problemResponse(inBody, 422).json()).errors).toHaveLength(2);
});
