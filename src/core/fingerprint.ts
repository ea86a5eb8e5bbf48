import { isArray, isBytes, isRecord, isSet, tagOf } from "./inspect.js";
import { MAX_DEPTH } from "./limits.js";

/**
 * Makes a function that numbers values, so that two get the same number exactly when they hold the same data, whatever
 * the order of their keys or a set's items. An object with `toJSON` (a model, a date) counts by what that gives. It
 * gives `undefined` for a value that is cyclic or nested too deeply. Each object is walked once, so time is linear.
 *
 * Under `distrustsJson`, an object of a user's own class counts by its properties too, since its `toJSON` may redact.
 */
export function fingerprinter(distrustsJson = false): (value: unknown) => number | undefined {
  const byIdentity = new Map<unknown, number>();
  const byContent = new Map<string, number>();
  let count = 0;
  let isTooDeep = false;

  function numberIn<Key>(table: Map<Key, number>, key: Key): number {
    if (!table.has(key)) table.set(key, count++);
    return table.get(key) as number;
  }

  function numberOf(value: unknown, room: number): number {
    if (typeof value !== "object" || value === null || byIdentity.has(value)) return numberIn(byIdentity, value);
    isTooDeep ||= room === 0;
    const content = isTooDeep ? undefined : contentOf(value, (part) => numberOf(part, room - 1), distrustsJson);
    if (content !== undefined) byIdentity.set(value, numberIn(byContent, content));
    return numberIn(byIdentity, value);
  }

  return (value) => {
    const number = numberOf(value, MAX_DEPTH);
    return isTooDeep ? undefined : number;
  };
}

// An object that shows none of its data has no content, and equals only itself.
function contentOf(value: object, numberOf: (part: unknown) => number, distrustsJson: boolean): string | undefined {
  const entry = ([key, item]: [unknown, unknown]): string => `${numberOf(key)}:${numberOf(item)}`;
  if (isArray(value)) return `list ${Array.from(value, numberOf)}`;
  if (isBytes(value)) return `bytes ${value.join()}`;
  if (isSet(value)) return `set ${Array.from(value, numberOf).sort()}`;
  const tag = tagOf(value);
  if (tag === "") return undefined;
  if (value instanceof Map) return `map ${Array.from(value, entry).sort()}`;
  if (tag === "Secret") return `secret ${numberOf((value as { reveal(): unknown }).reveal())}`;
  if (tag === "RegExp") return `pattern ${value}`;
  const entries = isRecord(value) ? Object.entries(value) : [];
  const isPlain = [null, Object.prototype].includes(Object.getPrototypeOf(value));
  const properties = isPlain || entries.length > 0 ? () => `object ${entries.map(entry).sort()}` : undefined;
  if (!("toJSON" in value && typeof value.toJSON === "function")) return properties?.();
  const json = `json ${numberOf(value.constructor)} ${numberOf(value.toJSON())}`;
  return distrustsJson && tag === "Object" ? properties && `${json} ${properties()}` : json;
}
