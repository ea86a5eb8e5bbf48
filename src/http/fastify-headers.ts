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

/** The own `headers` that each hidden request had. Fastify's is on the prototype. */
const covered = /* @__PURE__ */ new WeakMap<NodeRequest, PropertyDescriptor | undefined>();

/** Keeps Fastify's parsers from a request. */
export function hideBody(request: NodeRequest): void {
  function uncovered<Value>(access: () => Value): Value {
    showBody(request);
    const value = access();
    hideBody(request);
    return value;
  }

  covered.set(request, Object.getOwnPropertyDescriptor(request, "headers"));
  Object.defineProperty(request, "headers", {
    get: () => uncovered(() => new Proxy(request.headers, WITHOUT_BODY)),
    set: (headers) => uncovered(() => Reflect.set(request, "headers", headers)),
    configurable: true,
  });
}

/** Undoes `hideBody`, if that was done. */
export function showBody(request: NodeRequest): void {
  const own = covered.get(request);
  if (!covered.delete(request)) return;
  if (own) Object.defineProperty(request, "headers", own);
  else Reflect.deleteProperty(request, "headers");
}
