// Fastify chooses parsers by plugin, not by route, and skips them only for a request whose headers show no body.
import type { NodeRequest } from "./node.js";

const isHidden = (name: string | symbol): boolean =>
  name === "content-type" || name === "content-length" || name === "transfer-encoding";

// A view and not a copy, so that what a hook changes is changed in the request's real headers.
const WITHOUT_BODY: ProxyHandler<object> = {
  get: (headers, name) => (isHidden(name) ? undefined : Reflect.get(headers, name)),
  has: (headers, name) => !isHidden(name) && name in headers,
  ownKeys: (headers) => Reflect.ownKeys(headers).filter((name) => !isHidden(name)),
};

/** Keeps Fastify's parsers from a request, by covering the `headers` accessor of its prototype. */
export function hideBody(request: NodeRequest): void {
  const prototype: object = Object.getPrototypeOf(request);
  Object.defineProperty(request, "headers", {
    get: () => new Proxy(Reflect.get(prototype, "headers", request), WITHOUT_BODY),
    set: (headers) => Reflect.set(prototype, "headers", headers, request),
    configurable: true,
  });
}

/** Undoes `hideBody`. */
export function showBody(request: NodeRequest): void {
  Reflect.deleteProperty(request, "headers");
}
