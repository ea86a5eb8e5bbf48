import fc from "fast-check";
import { expect, test } from "vitest";
import { file, parseRequest } from "../../src/http.js";
import { array, integer, object, optional, record, string, unknown } from "../../src/index.js";
import { formOf } from "./servers.js";

const URL = "https://example.com/";
const part = (parameters, content = "v", ...headers) =>
  ["--b", `Content-Disposition: form-data; ${parameters}`, ...headers, "", content, ""].join("\r\n");
const whole = (...parts) => `${parts.join("")}--b--\r\n`;

/** Each character of `body` stands for one byte. */
function send(body, { type = record(string(), unknown()), parameters = "boundary=b", options = {} } = {}) {
  const headers = { "content-type": `multipart/form-data; ${parameters}` };
  return parseRequest(
    new Request(URL, { method: "POST", headers, body: Buffer.from(body, "latin1") }),
    { body: type },
    options,
  );
}

test.each([
  ["a name without quotes", whole(part("name=a"))],
  ["a preamble and an epilogue", `For old readers.\r\n${whole(part('name="a"'))}${whole(part('name="b"'))}`],
  ["no last line break", `${part('name="a"')}--b--`],
  ["padding after a boundary", `--b \t\r\nContent-Disposition: form-data; name="a"\r\n\r\nv\r\n--b-- \r\n`],
  ["any case and spacing", '--b\r\ncontent-disposition:Form-Data ;NAME = "a"\r\n\r\nv\r\n--b--'],
  [
    "other headers and parameters",
    whole(part('size=1; name="a"', "v", "Content-Length: 1", "Content-Transfer-Encoding: 8bit")),
  ],
  ["a binary type but no file name", whole(part('name="a"', "v", "Content-Type: application/octet-stream"))],
  ["a byte-order mark", whole(part('name="a"', "\xef\xbb\xbfv"))],
  ["base64", whole(part('name="a"', "dg\r\n==", "Content-Transfer-Encoding: BASE64"))],
])("reads a body with %s", async (_what, body) => {
  expect((await send(body)).value.body).toEqual({ a: "v" });
});

test("reads a body as .NET writes it", async () => {
  const name = `filename="=?utf-8?B?Y2Fmw6kudHh0?="; filename*=utf-8''caf%C3%A9.txt`;
  const body = whole(part("name=seats", "3", "Content-Type: text/plain; charset=utf-8"), part(`name=doc; ${name}`));
  const type = object({ seats: integer(), doc: file() });
  const { seats, doc } = (await send(body, { type, parameters: 'charset=utf-8; Boundary="b"' })).value.body;
  expect([seats, doc.name, doc.type, await doc.text()]).toEqual([3, "café.txt", "text/plain", "v"]);
});

test.each([
  ['filename="a.txt"; name="doc"', "a.txt"],
  ['name="doc"; filename="C:\\tmp\\a;b=c.txt"', "C:\\tmp\\a;b=c.txt"],
  ['filename="a\\"; name="doc"', "a\\"],
  ['name="doc"; filename="a \\"b\\".txt"', 'a "b".txt'],
  ['name="doc"; filename="%22a%22 100%25.txt"', '"a" 100%25.txt'],
])("reads the file name in %s", async (parameters, name) => {
  expect((await send(whole(part(parameters)))).value.body.doc.name).toBe(name);
});

test("an unused file input is absent", async () => {
  const body = whole(part('name="doc"; filename=""', "", "Content-Type: application/octet-stream"));
  expect((await send(body, { type: object({ doc: optional(file()) }) })).value.body).toEqual({});
});

test.each([
  [whole(part('name="a"', "caf\xc3\xa9")), {}],
  [whole(part('name="a"', "caf\x8e", "Content-Type: text/plain; charset=macintosh")), {}],
  [whole(part('name="a"', "caf\xe9", "Content-Type: text/plain; charset=ISO-8859-1")), {}],
  [whole(part('name="a"', "caf\xe9"), part('name="_charset_"', "windows-1252")), {}],
  [whole(part('name="a"', "caf\xe9")), { form: { encoding: "windows-1252" } }],
])("reads text in its charset (%#)", async (body, options) => {
  expect((await send(body, { options })).value.body.a).toBe("café");
});

test.each([
  ["no closing boundary", part('name="a"')],
  ["an end inside a part's headers", `${part('name="a"')}--b\r\nContent-`],
  ["a part without a name", whole(part('filename="a"'))],
  ["a part without a disposition", "--b\r\nContent-Type: text/plain\r\n\r\nv\r\n--b--"],
  ["another disposition", '--b\r\nContent-Disposition: attachment; name="a"\r\n\r\nv\r\n--b--'],
  ["two names", whole(part('name="a"; Name="b"'))],
  ["two dispositions", whole(part('name="a"', "v", 'Content-Disposition: form-data; name="b"'))],
  ["an open quote", whole(part('name="a'))],
  ["a folded header", whole(part('name="a";\r\n filename="a.txt"'))],
  [
    "headers that run into the next part",
    whole('--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n', part('name="b"')),
  ],
  ["text that is not UTF-8", whole(part('name="a"', "caf\xe9"))],
  ["an unknown charset", whole(part('name="a"', "v", "Content-Type: text/plain; charset=klingon"))],
  ["a bad escape in a file name", whole(part(`name="a"; filename*=utf-8''%FF`))],
  ["a file name in an unknown charset", whole(part(`name="a"; filename*=klingon''a`))],
  ["bad base64", whole(part('name="a"', "d!", "Content-Transfer-Encoding: base64"))],
  ["an unknown transfer encoding", whole(part('name="a"', "=76", "Content-Transfer-Encoding: quoted-printable"))],
])("rejects a body with %s", async (_what, body) => {
  const { response, error } = await send(body);
  expect([response.status, error.code]).toEqual([400, "invalid_body"]);
});

test("the request's limit is the only one", async () => {
  const upload = part(`name="doc"; filename="${"a".repeat(9000)}"`, "a".repeat(3_000_000));
  const body = whole(part('name="n"', "1").repeat(1500), upload);
  const type = object({ n: array(integer()), doc: file() });
  const { n, doc } = (await send(body, { type, options: { limit: "4 MB" } })).value.body;
  expect([n.length, doc.size]).toEqual([1500, 3_000_000]);
});

test("reads back whatever the platform writes", async () => {
  const name = fc.string({ unit: fc.constantFrom(..."a é日\\\";='"), minLength: 1 });
  const roundTrip = fc.asyncProperty(name, name, fc.uint8Array(), async (key, filename, bytes) => {
    const request = new Request(URL, { method: "POST", body: formOf({ [key]: new File([bytes], filename) }) });
    const { [key]: sent } = (await parseRequest(request, { body: object({ [key]: file() }) })).value.body;
    expect([sent.name, new Uint8Array(await sent.arrayBuffer())]).toEqual([filename, bytes]);
  });
  await fc.assert(roundTrip, { seed: 7578, numRuns: 200 });
});
