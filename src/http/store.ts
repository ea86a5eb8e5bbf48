import type { AnyParts, RequestResult, RequestValues } from "./parts.js";

/** How a handler gets the values that an adapter parsed. */
export interface ValueSource<Parts extends AnyParts, Key> {
  /**
   * The parsed parts of a request.
   * @throws TypeError if this validator did not pass the request, as when it was left out of the route.
   */
  values(this: void, request: Key): RequestValues<Parts>;
}

/** The result of each request, for as long as the request lives. */
export interface Store<Parts extends AnyParts, Key extends object> extends ValueSource<Parts, Key> {
  readonly results: WeakMap<Key, RequestResult<Parts>>;
}

/** A store for the adapter `owner`. Kept beside the request, values need none of the framework's types extended. */
export function storeOf<Parts extends AnyParts, Key extends object>(owner: string): Store<Parts, Key> {
  const results = new WeakMap<Key, RequestResult<Parts>>();
  function values(request: Key): RequestValues<Parts> {
    const result = results.get(request);
    if (result?.ok) return result.value;
    throw new TypeError(`${owner}: this request has not passed the validator; put it in the route, before the handler`);
  }
  return { results, values };
}
