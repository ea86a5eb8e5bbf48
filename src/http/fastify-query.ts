// The query is read from the URL, but a hook may have changed `request.query`, as to overrule a client's `role`.
import { getOwn, isRecord } from "../core/inspect.js";
import { splitKey } from "../formats/fields/key.js";
import { entriesOf } from "../formats/fields/write.js";
import { repeatedKeyOf } from "../formats/form/to-query.js";
import { toJsonText } from "./json-text.js";
import type { NodeRequest } from "./node.js";

interface Routed extends NodeRequest {
  readonly method: string;
  readonly query?: unknown;
  readonly server?: { findRoute?(options: { method: string; url: string }): { searchParams: unknown } | null };
}

/** A request's URL, in which each query key that a hook has set or deleted is as that hook left it. */
export function urlAfterHooks(request: Routed): string {
  const { url, query } = request;
  if (!isRecord(query)) return url;
  const [, path = "", search = ""] = /^([^?#]*)\??([^#]*)/.exec(url) ?? [];
  const original = originalQueryOf(request, search);
  const isChanged = (key: string): boolean => toJsonText(getOwn(query, key)) !== toJsonText(getOwn(original, key));
  const changed = new Set([...Object.keys(original), ...Object.keys(query)].filter(isChanged));
  if (changed.size === 0) return url;
  // To a type, `role[]` and `role.0` are `role` too.
  const isOverruled = (key: string): boolean => changed.has(key) || changed.has(String(splitKey(key)[0]));
  const kept = search.split("&").filter((pair) => ![...new URLSearchParams(pair).keys()].some(isOverruled));
  const entries = [...changed].flatMap((key) => entriesOf(getOwn(query, key), [key]));
  const added = new URLSearchParams(entries.map(({ path, text }) => [repeatedKeyOf(path), text ?? ""]));
  return `${path}?${[...kept, added].join("&")}`;
}

// Only the router knows the server's own query parser. It finds no route that has constraints without them.
function originalQueryOf({ server, method, url }: Routed, search: string): Readonly<Record<string, unknown>> {
  const parsed = server?.findRoute?.({ method, url })?.searchParams;
  if (isRecord(parsed)) return parsed;
  const lists = new Map<string, string[]>();
  for (const [key, value] of new URLSearchParams(search)) if (!lists.get(key)?.push(value)) lists.set(key, [value]);
  return Object.fromEntries([...lists].map(([key, values]) => [key, values.length > 1 ? values : values[0]]));
}
