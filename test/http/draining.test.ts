// A rejection that is sent while the client is still sending its body.
import { once } from "node:events";
import { connect as connectHttp2, constants } from "node:http2";
import { connect } from "node:net";
import { json, text } from "node:stream/consumers";
import Fastify from "fastify";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { fastifyValidator } from "../../src/http.js";
import { integer, object } from "../../src/index.js";
import { JSON_TYPE, listen, serve } from "./servers.js";

const Counted = object({ n: integer() });
const LARGE = Buffer.alloc(24 * 2 ** 20, " ");

function open(url, headers) {
  const { port, pathname } = new URL(url);
  const socket = connect(Number(port), "127.0.0.1");
  onTestFinished(() => void socket.destroy());
  socket.write([`POST ${pathname} HTTP/1.1`, "Host: example.com", ...headers, "", ""].join("\r\n"));
  return socket;
}

/** Lets the test move the clock of timers. */
function stopClock() {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
}

describe.each(["Express", "Express 4", "Fastify"])("%s", (framework) => {
  const sized = `Content-Length: ${LARGE.length}`;
  const chunked = Buffer.concat([Buffer.from(`${LARGE.length.toString(16)}\r\n`), LARGE, Buffer.from("\r\n0\r\n\r\n")]);

  test.each([
    [413, { body: Counted }, [`Content-Type: ${JSON_TYPE}`, sized], LARGE],
    [413, { body: Counted }, [`Content-Type: ${JSON_TYPE}`, "Transfer-Encoding: chunked"], chunked],
    [415, { body: Counted }, ["Content-Type: text/plain", "Connection: close", sized], LARGE],
    // Fastify's own parsers answer for a route without a body type.
    ...(framework === "Fastify" ? [] : [[422, { query: Counted }, [sized], LARGE]]),
  ])("a client that reads only after it has sent everything gets its %i (%#)", async (status, parts, headers, body) => {
    const socket = open((await serve(framework, parts)).url, headers);
    await new Promise((resolve, reject) =>
      socket.on("error", reject).write(body, (error) => (error ? reject(error) : resolve())),
    );
    const [head, reply] = (await text(socket.end())).split("\r\n\r\n");
    expect([Number(head.split(" ")[1]), JSON.parse(reply).status]).toEqual([status, status]);
  });

  test("a client that never finishes has the reply at once, and is cut off in the end", async () => {
    const { url } = await serve(framework, { body: Counted });
    stopClock();
    const socket = open(url, [`Content-Type: ${JSON_TYPE}`, sized]);
    expect(`${await once(socket, "data")}`).toMatch(/^HTTP\/1.1 413 /);
    const closed = once(socket.resume(), "close");
    vi.advanceTimersByTime(5000);
    await closed;
  });
});

describe("over HTTP/2", () => {
  async function start(options) {
    const app = Fastify({ http2: true }).post("/", fastifyValidator({ body: Counted }, options), async () => "ok");
    await app.ready();
    const session = connectHttp2(await listen(app.server));
    onTestFinished(() => session.destroy());
    const post = (headers = {}) => session.request({ ":method": "POST", "content-type": JSON_TYPE, ...headers });
    return { server: app.server, post };
  }

  test.each([
    ["stalls", {}, 2000],
    ["goes on", {}, 2_000_000],
    ["announces its size", { "content-length": 2_000_000 }, 2_000_000],
  ])("the stream of an upload that %s is closed after the whole 413", async (_how, headers, length) => {
    const { server, post } = await start({ limit: 1024 });
    const stream = post(headers);
    stream.write(LARGE.subarray(0, length));
    const [served] = await once(server, "stream");
    const closed = once(served, "close");
    let reply = "";
    await once(
      stream.on("data", (chunk) => {
        reply += chunk;
      }),
      "end",
    );
    await closed;
    expect([JSON.parse(reply).status, served.rstCode]).toEqual([413, constants.NGHTTP2_NO_ERROR]);
    expect(await text(post().end('{"n":1}'))).toBe("ok");
  });

  test("a small body that was not read gets its whole reply", async () => {
    const { post } = await start({ bodyTypes: [JSON_TYPE] });
    expect((await json(post({ "content-type": "text/plain" }).end("a"))).status).toBe(415);
  });
});
