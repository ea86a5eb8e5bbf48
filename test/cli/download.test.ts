import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync, statSync, truncateSync, utimesSync } from "node:fs";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeEach, expect, test } from "vitest";
import { cli, type Setting } from "./harness.js";

type Reply = (response: ServerResponse) => unknown;

const send =
  (body: string): Reply =>
  (response) =>
    response.end(body);
const redirect =
  (location: string): Reply =>
  (response) =>
    response.writeHead(302, { location }).end();

const REPLIES: Readonly<Record<string, Reply>> = {
  "/lib/n.json": send('{"type": "integer"}'),
  "/lib/s.json": send('{"$ref": "n.json"}'),
  "/lib/yaml": send("$defs: { n: { type: integer } }"),
  "/moved": redirect("/lib/s.json"),
  "/loop": redirect("/loop"),
  "/scheme": redirect("data:,{}"),
  "/slow": (response) => response.write("{"),
  "/large": send(`{}${" ".repeat(16 * 2 ** 20)}`),
  "/page": send("<!doctype html><p>Sign in</p>"),
  "/limited": send("Error: rate limit exceeded"),
  "/message": send('{"message": "Not Found"}'),
  "/error": send('{"id": "not_found", "description": "No such page", "status": 404}'),
  "/empty": send("{}"),
  "/note": send('{"description": "Anything."}'),
  "/jtd": send('{"elements": {}}'),
  "/api": send('{"openapi": "3.1.0", "components": {"schemas": {"N": {"type": "integer"}}}}'),
  "/cut": (response) => response.writeHead(200, { "content-length": 99 }).write("{}", () => response.destroy()),
};

let requests: string[] = [];
let isDown = false;
const server = createServer(({ url = "" }, response) => {
  requests.push(url);
  const reply = isDown ? undefined : REPLIES[url];
  return reply ? reply(response) : response.writeHead(404).end();
}).listen(0, "127.0.0.1");
await once(server, "listening");

const ORIGIN = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const home = mkdtempSync(join(tmpdir(), "proofmark-"));
const cache = join(home, "proofmark");

const validate = (flags: string, setting?: Setting): ReturnType<typeof cli> =>
  cli(`validate ${flags}`, { stdin: "[]", env: { XDG_CACHE_HOME: home }, ...setting });

beforeEach(() => {
  [requests, isDown] = [[], false];
  rmSync(cache, { recursive: true, force: true });
});

afterAll(() => {
  server.closeAllConnections();
  server.close();
  rmSync(home, { recursive: true });
});

const files = { "s.json": { $ref: `${ORIGIN}/moved` }, "a.json": { $schema: `${ORIGIN}/lib/s.json` } };

test.each(["-s s.json", "a.json", "-s ORIGIN/lib/s.json", "-s ORIGIN/moved", "-s ORIGIN/lib/yaml#/$defs/n"])(
  "%s is fetched only under --download",
  async (given) => {
    const flags = given.replace("ORIGIN", ORIGIN);
    expect(await validate(flags, { files })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--download"),
    });
    expect(requests).toEqual([]);
    expect(await validate(`--download ${flags}`, { files })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("wrong_type"),
    });
  },
);

test("what is at hand is not fetched", async () => {
  const local = { "s.json": { $id: `${ORIGIN}/s.json`, $ref: "n.json" }, "n.json": { type: "integer" } };
  expect([(await validate("--download -s s.json", { files: local })).status, requests]).toEqual([1, []]);
});

test.each([
  ["/absent", "the server answered with the status 404"],
  ["/loop", "it redirects more than 10 times"],
  ["/scheme", "it redirects to something other than http or https"],
  ["/slow --download-timeout 1", "it took longer than 1 s; --download-timeout allows more"],
  ["/large", "it is larger than 16 MiB"],
  ["/page", "the reply is no JSON or YAML schema"],
  ["/limited", "the reply is no JSON or YAML schema"],
  ["/message", "the reply is no JSON or YAML schema"],
  ["/error", "the reply is no JSON or YAML schema"],
  ["/api", "the reply is no JSON or YAML schema"],
  ["/cut", ""],
])("%s fails in one line, and is not kept", async (path, cause) => {
  const { status, stderr } = await validate(`--download -s ${ORIGIN}${path}`);
  expect([status, stderr.split("\n").length, readdirSync(home)]).toEqual([2, 2, []]);
  expect(stderr).toContain(`${ORIGIN}${path.split(" ")[0]}: could not be downloaded: ${cause}`);
});

test.each([
  ["/empty", 0],
  ["/note", 0],
  ["/jtd", 0],
  ["/api#/components/schemas/N", 1],
  ["/message", 2],
  ["/message#", 2],
  ["/message#/components/schemas/N", 2],
])("%s gives status %i however it is reached, and is kept unless it failed", async (path, status) => {
  const named = { "s.json": { $ref: ORIGIN + path }, "a.json": { $schema: ORIGIN + path } };
  for (const flags of [`-s ${ORIGIN}${path}`, "-s s.json", ...(path === "/jtd" ? [] : ["a.json"])]) {
    rmSync(cache, { recursive: true, force: true });
    const result = await validate(`--download ${flags}`, { files: named });
    expect([result.status, readdirSync(home).length], flags).toEqual([status, status === 2 ? 0 : 1]);
  }
});

test("a document that was kept for one of its parts is still no schema as a whole", async () => {
  await validate(`--download -s ${ORIGIN}/api#/components/schemas/N`);
  expect([(await validate(`--download -s ${ORIGIN}/api`)).status, requests]).toEqual([2, ["/api"]]);
});

test("a password in a URL is neither sent nor shown", async () => {
  const { status, stderr } = await validate(`--download -s ${ORIGIN.replace("//", "//ana:hunter2@")}/lib/n.json`);
  expect([status, stderr.includes("hunter2"), requests]).toEqual([2, false, []]);
});

test("the cache serves a second run, until its entry is cut short or old", async () => {
  const run = (): ReturnType<typeof cli> =>
    validate(`--download --cache-dir ${cache} -s ${ORIGIN}/lib/n.json`, { env: {} });
  expect([(await run()).status, (await run()).status, requests.length]).toEqual([1, 1, 1]);
  const entry = join(cache, readdirSync(cache)[0] as string);
  truncateSync(entry, statSync(entry).size - 2);
  isDown = true;
  expect(await run()).toMatchObject({ status: 2, stderr: expect.stringMatching(/^proofmark: .*404\n$/) });
  isDown = false;
  expect([(await run()).status, requests.length]).toEqual([1, 3]);
  utimesSync(entry, 0, 0);
  expect([(await run()).status, requests.length]).toEqual([1, 4]);
});

test("a cache that cannot be written names its flag", async () => {
  const { status, stderr } = await validate(`--download --cache-dir s.json -s ${ORIGIN}/lib/n.json`, { files });
  expect([status, stderr]).toEqual([2, expect.stringContaining("set --cache-dir")]);
});

test("annotations go on the file that went unchecked, and never on a URL", async () => {
  const url = `${ORIGIN}/absent`;
  const setting = { files: { "a.json": { $schema: url } } };
  const cause = `${url}: could not be downloaded: the server answered with the status 404`;
  expect((await validate("--download -f github a.json", setting)).stdout).toBe(
    `::error file=a.json,title=unreadable::${cause}; a.json was not checked\n`,
  );
  expect((await validate(`--download -f github -s ${url}`)).stdout).toBe(`::error title=unreadable::${cause}\n`);
  expect(JSON.parse((await validate("--download -f sarif a.json", setting)).stdout).runs[0].results).toMatchObject([
    {
      message: { text: `${cause}; a.json was not checked` },
      locations: [{ physicalLocation: { artifactLocation: { uri: "a.json" } } }],
    },
  ]);
});
