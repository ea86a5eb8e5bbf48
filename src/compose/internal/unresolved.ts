// A `lazy` may name a type that is still being made, so what would be checked at definition may have to wait.
import { once } from "../../core/once.js";

const UNRESOLVED = /* @__PURE__ */ new WeakSet<object>();

/** Runs the function of a `lazy`, and marks what it throws. */
export function resolving<Value>(resolve: () => Value): Value {
  try {
    return resolve();
  } catch (error) {
    UNRESOLVED.add(Object(error));
    throw error;
  }
}

/** `once`, worked out at once if no `lazy` stands in the way, and else on first use. */
export function soon<Value>(compute: () => Value): () => Value {
  const get = once(compute);
  try {
    get();
  } catch (error) {
    if (!UNRESOLVED.has(error as object)) throw error;
  }
  return get;
}
