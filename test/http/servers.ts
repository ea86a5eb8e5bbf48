// The same route on each framework, served on the loopback address.
import { once } from "node:events";
import { createServer, request } from "node:http";
import { createAdaptorServer } from "@hono/node-server";
import express from "express";
import express4 from "express4";
import Fastify from "fastify";
import { Hono } from "hono";
import { onTestFinished } from "vitest";
import { expressValidator, fastifyValidator, honoValidator } from "../../src/http.js";

/** Serves until the test ends. Gives the origin. */
export async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections?.();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

function expressServer(app, parts, options, handled, errors, prepare) {
  const input = expressValidator(parts, options);
  prepare(app);
  app.all("/dishes/:id", input, (req, res) => res.json(handled.push(input.values(req))));
  app.use((error, _req, res, _next) => res.status(500).json(errors.push(error)));
  return createServer(app);
}

const SERVERS = {
  Express: (...args) => expressServer(express(), ...args),
  "Express 4": (...args) => expressServer(express4(), ...args),
  async Fastify(parts, options, handled, errors, prepare) {
    const app = Fastify();
    const input = fastifyValidator(parts, options);
    prepare(app);
    app.all("/dishes/:id", input, async (request) => handled.push(input.values(request)));
    app.setErrorHandler((error, _request, reply) => reply.code(500).send(errors.push(error)));
    await app.ready();
    return app.server;
  },
  Hono(parts, options, handled, errors, prepare) {
    const app = new Hono();
    const input = honoValidator(parts, options);
    prepare(app);
    app.all("/dishes/:id", input, (c) => c.json(handled.push(input.values(c))));
    app.onError((error, c) => c.json(errors.push(error), 500));
    // Other test files share this process's globals.
    return createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false });
  },
};

export const FRAMEWORKS = Object.keys(SERVERS);

/** Starts a server. `handled` collects the values that its handler got, and `errors` what its error handler got. */
export async function serve(framework, parts, options = undefined, prepare = (_app) => {}) {
  const [handled, errors] = [[], []];
  const server = await SERVERS[framework](parts, options, handled, errors, prepare);
  const url = `${await listen(server)}/dishes/7`;
  const post = (mediaType, body, headers = {}) =>
    fetch(url, { method: "POST", body, headers: { ...(mediaType && { "content-type": mediaType }), ...headers } });
  return { server, url, post, handled, errors };
}

/** The status of a rejection, and each of its errors as `"code at part/pointer"`. */
export async function rejectionOf(response) {
  const { errors } = await response.json();
  return [response.status, ...errors.map((error) => `${error.code} at ${error.in}${error.pointer}`)];
}

export const JSON_TYPE = "application/json";
export const FORM_TYPE = "application/x-www-form-urlencoded";

/** A `FormData` with these fields. */
export function formOf(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  return form;
}

/** Starts a JSON request whose body the caller writes. Losing the connection is expected. */
export function upload(url, headers = {}) {
  return request(url, { method: "POST", headers: { "content-type": JSON_TYPE, ...headers } }).on("error", () => {});
}

/** Options under which `status` resolves once a request has been rejected. */
export function watched() {
  let options: object | undefined;
  const status = new Promise((resolve) => {
    options = { errors: (_issues, code) => resolve(code) };
  });
  return { options, status };
}
