// Questions about input of any kind. None throws, not even for a revoked proxy.
import type { InputKind } from "./kind.js";

/** The name that `Object.prototype.toString` gives, such as `Date`. Unlike `instanceof`, it holds across realms. */
export function tagOf(input: unknown): string {
  try {
    return Object.prototype.toString.call(input).slice(8, -1);
  } catch {
    return "";
  }
}

/** Is this an array? */
export function isArray(input: unknown): input is readonly unknown[] {
  try {
    return Array.isArray(input);
  } catch {
    return false;
  }
}

/** Is this an object whose data is its properties? Arrays, dates, maps and models are not. */
export function isRecord(input: unknown): input is Readonly<Record<string, unknown>> {
  if (typeof input !== "object" || input === null) return false;
  try {
    if (Object.getPrototypeOf(input) === Object.prototype) return true;
  } catch {
    return false;
  }
  const tag = tagOf(input);
  return tag === "Object" || tag === "Module";
}

/** Is this a `Uint8Array` (or a `Buffer`), from any realm? */
export function isBytes(input: unknown): input is Uint8Array {
  return ArrayBuffer.isView(input) && tagOf(input) === "Uint8Array";
}

/** Is this a real `Set`, from any realm? */
export function isSet(input: unknown): input is ReadonlySet<unknown> {
  if (tagOf(input) !== "Set") return false;
  try {
    Set.prototype.has.call(input, 0);
    return true;
  } catch {
    return false;
  }
}

/** The kind of a JavaScript value. Models, dates and URLs count as text, since that is how types read them. */
export function kindOf(input: unknown): InputKind {
  const type = typeof input;
  if (type === "string" || type === "number" || type === "boolean" || type === "undefined") return type;
  if (type === "bigint") return "number";
  if (input === null) return "null";
  if (isArray(input) || isSet(input)) return "array";
  if (isBytes(input)) return "bytes";
  const tag = tagOf(input);
  if (tag === "File" || tag === "Blob") return "file";
  return tag === "Model" || tag === "Date" || tag === "URL" ? "string" : "object";
}

/** Is this a key such as "1000", for which V8 would give an object 12 KB of room for all the lower numbers? */
export function isCostlyIndex(key: string): boolean {
  return key.charCodeAt(0) <= 0x39 && /^\d{2,4}$/.test(key);
}

/** Sets a property from the input, so that `__proto__` is only ever data. */
export function setOwn(target: Record<string, unknown>, key: string, value: unknown): void {
  // Assignment would reach a setter or a frozen member of Object.prototype.
  if (Object.hasOwn(Object.prototype, key) || isCostlyIndex(key)) {
    Object.defineProperty(target, key, { configurable: true }); // A read-only index makes V8 store them all sparsely.
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  } else target[key] = value;
}

/** An own property, or `undefined`. */
export function getOwn<Value>(source: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(source, key) ? source[key] : undefined;
}
