import { describe, expect, test } from "vitest";
import { parseRequest } from "../../src/http.js";
import {
  array,
  boolean,
  check,
  checkAsync,
  context,
  DefinitionError,
  integer,
  line,
  object,
  optional,
  secret,
  text,
  union,
  uuid,
  withContext,
} from "../../src/index.js";
import { fromYaml } from "../../src/yaml.js";
import { summary } from "../support/expect.js";
import { FORM_TYPE, formOf, JSON_TYPE } from "./servers.js";

const Counted = object({ n: integer({ max: 5 }) });

function post(mediaType, body, query = "") {
  const headers = mediaType ? { "content-type": mediaType } : {};
  return new Request(`https://example.com/${query}`, { method: "POST", headers, body });
}

describe("bodyTypes", () => {
  const send = (mediaType, bodyTypes) =>
    parseRequest(
      post(mediaType, Buffer.from('{"n":1}')),
      { body: Counted },
      { bodyTypes, decoders: { "application/yaml": fromYaml } },
    );

  test.each([
    ["Application/JSON; charset=utf-8", ["application/Json"]],
    ["application/problem+json", ["application/*+json"]],
    ["application/yaml", [JSON_TYPE, "application/yaml"]],
    [JSON_TYPE, ["*/*"]],
  ])("%s is among %j", async (mediaType, bodyTypes) => {
    expect((await send(mediaType, bodyTypes)).value.body).toEqual({ n: 1 });
  });

  test.each([
    ["application/problem+json", [JSON_TYPE]],
    ["application/yaml", [JSON_TYPE]],
    [`text/plain; ${JSON_TYPE}`, [JSON_TYPE]],
    [undefined, [JSON_TYPE]],
    ["text/plain", ["application/*"]],
  ])("%s is not read under %j", async (mediaType, bodyTypes) => {
    const { response, error } = await send(mediaType, bodyTypes);
    expect([response.status, error.params]).toEqual([415, { expected: bodyTypes }]);
  });
});

describe("invalidStatus", () => {
  const options = { invalidStatus: 400, limit: 16 };

  test("replaces 422", async () => {
    const { response } = await parseRequest(post(JSON_TYPE, '{"n":9}'), { body: Counted }, options);
    expect([response.status, await response.json()]).toMatchObject([400, { status: 400, title: "Bad Request" }]);
  });

  test.each([
    [413, JSON_TYPE],
    [415, "text/plain"],
  ])("does not hide %i", async (status, mediaType) => {
    const { response, error } = await parseRequest(
      post(mediaType, " ".repeat(17)),
      { query: Counted, body: Counted },
      options,
    );
    expect([response.status, error.path]).toEqual([status, ["body"]]);
  });
});

test.each([
  ['{"n":9}', "?n=1", { n: ["must be at most 5"] }],
  ['{"n":9}', "", { n: ["is required", "must be at most 5"] }],
  ["[]", "?n=1", { non_field_errors: [expect.any(String)] }],
])("drf-flat leaves out the part's name (%#)", async (body, query, expected) => {
  const { response } = await parseRequest(
    post(JSON_TYPE, body, query),
    { query: Counted, body: Counted },
    { errors: "drf-flat" },
  );
  expect(await response.json()).toEqual(expected);
});

test.each([
  [FORM_TYPE, "on=0&on=1&note=a%0D%0Ab"],
  [`${FORM_TYPE}; charset=latin1`, "on=0&on=1&note=a%0D%0Ab"],
  [undefined, formOf({ on: "1", note: "a\r\nb" })],
])("form applies to the query, and to a body of type %s", async (mediaType, content) => {
  const parts = { query: Counted, body: object({ on: boolean(), note: text() }) };
  const form = { duplicateKeys: "last", lineBreaks: "lf" };
  const { value } = await parseRequest(post(mediaType, content, "?n=1&n=2"), parts, { form });
  expect([value.query, value.body]).toEqual([{ n: 2 }, { on: true, note: "a\nb" }]);
});

describe("context and asynchronous rules", () => {
  const [Most, Taken] = [context(), context()];
  const Bounded = check(Counted, ({ n }, report, most) => void (n > most && report("custom", "is too many")), {
    context: Most,
  });
  const isFree = async ({ n }, report, taken) =>
    void ((await taken) === n && report("taken", "is taken", { path: ["n"] }));
  const Free = checkAsync(Bounded, isFree, { codes: ["taken"], context: Taken });

  test("one value reaches a plain type", async () => {
    const send = (most) => parseRequest(post(JSON_TYPE, '{"n":3}'), { body: Bounded }, { context: Most.of(most) });
    expect([(await send(3)).ok, summary(await send(2))]).toEqual([true, ["custom at body"]]);
  });

  test("a list reaches every part", async () => {
    const request = post(JSON_TYPE, '{\n"n":3}', "?n=3");
    request.headers.set("n", "3");
    const parts = { params: Free, query: Free, headers: Free, body: Free };
    const result = await parseRequest(request, parts, { params: { n: "3" }, context: [Most.of(5), Taken.of(3)] });
    expect(summary(result)).toEqual(Object.keys(parts).map((part) => `taken at ${part}.n`));
    expect([result.response.status, result.issues[3].line]).toEqual([422, 2]);
  });

  test.each([
    [undefined, formOf({ n: "3" }), 422, "taken at body.n"],
    ["application/yaml", "n: 3", 422, "taken at body.n"],
    [JSON_TYPE, "{", 400, "invalid_json at body"],
    ["text/plain", "3", 415, "wrong_media_type at body"],
    [undefined, undefined, 422, "missing at body"],
  ])("a body of type %s is rejected (%#)", async (mediaType, content, ...expected) => {
    const body = withContext(Free, Most.of(5), Taken.of(3));
    const result = await parseRequest(
      post(mediaType, content),
      { body },
      { decoders: { "application/yaml": fromYaml } },
    );
    expect([result.response.status, ...summary(result)]).toEqual(expected);
  });

  test("a rule sees an absent body", async () => {
    const body = checkAsync(
      optional(Counted),
      async (value, report) => void (value ?? report("custom", "is needed today")),
    );
    expect(summary(await parseRequest(post(), { body }))).toEqual(["custom at body"]);
  });

  test("a context that was not given is the server's fault", async () => {
    await expect(parseRequest(post(JSON_TYPE, '{"n":3}'), { body: Free })).rejects.toThrow(TypeError);
  });
});

describe("a reply", () => {
  const Payment = union([object({ card: line(), cvc: integer({ max: 999 }) }), object({ iban: line() })]);
  const reply = async (body, content, errors = undefined) =>
    (await parseRequest(post(JSON_TYPE, content), { body }, { errors })).response.json();
  const content = '{"pay":{"card":"a","cvc":1000}}';

  test("gives the nearest issues in the form of its own entries", async () => {
    const { detail, errors } = await reply(object({ pay: Payment }), content);
    expect(detail).toBe("body.pay.cvc: must be at most 999");
    expect(errors).toMatchObject([{ in: "body", pointer: "/pay", code: "no_match" }]);
    expect(errors[0].params.nearest).toEqual([
      {
        in: "body",
        pointer: "/pay/cvc",
        code: "too_big",
        detail: "must be at most 999",
        params: { max: 999 },
        line: 1,
        column: 26,
      },
    ]);
  });

  test("in DRF's form shows them in place of no_match", async () => {
    const flat = { pay: { cvc: ["must be at most 999"] } };
    expect(await reply(object({ pay: Payment }), content, "drf-flat")).toEqual(flat);
    expect(await reply(object({ pay: Payment }), content, "drf")).toEqual({ body: flat });
  });

  test("can hold a bigint of a rule's", async () => {
    const body = check(Counted, (_value, report) => report("custom", "is too many", { params: { max: 2n ** 64n } }));
    expect((await reply(body, '{"n":1}')).errors[0].params.max).toBe("18446744073709551616");
  });

  test.each(['{"key":"hunter2"}', '{"key":hunter2}', '{"key":["hunter2"]}', "hunter2".repeat(9)])(
    "has no secret of %s, and its issues are marked",
    async (content) => {
      const request = post(JSON_TYPE, content, "?key=hunter2");
      request.headers.set("key", "hunter2");
      const Keyed = object({ key: secret(union([uuid(), array(uuid())])) });
      const { issues, response } = await parseRequest(
        request,
        { query: Keyed, headers: Keyed, body: Keyed },
        { limit: 32 },
      );
      expect(await response.text()).not.toContain("hunter2");
      expect(issues.map(({ sensitive }) => sensitive)).toEqual([true, true, true]);
    },
  );
});

test.each([
  [{ bodyTypes: [] }, "bodyTypes must be a list of media types"],
  [{ bodyTypes: JSON_TYPE }, "bodyTypes must be a list of media types"],
  [{ bodyTypes: ["json"] }, "bodyTypes must be a list of media types"],
  [{ bodyTypes: ["application/yaml"] }, 'bodyTypes lists "application/yaml", which needs an entry in decoders'],
  [{ invalidStatus: 404 }, "invalidStatus must be 400 or 422"],
  [{ form: { duplicates: "last" } }, 'option "form": unknown option "duplicates"'],
  [{ context: { most: 3 } }, "context must be Token.of(value)"],
  [{ context: [context()] }, "context must be Token.of(value)"],
  [{ context: () => [] }, "context must be values"],
])("rejects the options %j", async (options, message) => {
  const parsing = parseRequest(post(), {}, options);
  await expect(parsing).rejects.toThrow(DefinitionError);
  await expect(parsing).rejects.toThrow(message);
});
