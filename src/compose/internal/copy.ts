import { isArray, isBytes, isRecord, isSet } from "../../core/inspect.js";

/** A deep copy of plain data. `structuredClone` would strip a model of its class. */
export function copy(input: unknown): unknown {
  if (isArray(input)) return input.map(copy);
  if (isSet(input)) return new Set([...input].map(copy));
  if (isBytes(input)) return Uint8Array.from(input);
  if (input instanceof Date) return new Date(input);
  if (input instanceof Map) return new Map(copy([...input]) as [unknown, unknown][]);
  if (!isRecord(input) || ![null, Object.prototype].includes(Object.getPrototypeOf(input))) return input;
  return Object.fromEntries(Object.entries(input).map(([key, part]) => [key, copy(part)]));
}
