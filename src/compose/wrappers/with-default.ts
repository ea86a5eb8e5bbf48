import { wrapper } from "../../core/composite.js";
import { DefinitionError } from "../../core/errors.js";
import { isArray, isBytes, isRecord, isSet, tagOf } from "../../core/inspect.js";
import { AS_IS, parserOf } from "../../core/parser.js";
import { describeIssue } from "../../core/printable.js";
import { step } from "../../core/run.js";
import type { Infer, InferCode, InferWire, Type } from "../../core/type.js";

/** The type that `withDefault` gives. Its value is always there, and its wire form may be left out. */
export type DefaultType<T extends Type> = Type<Exclude<Infer<T>, undefined>, InferCode<T>, InferWire<T> | undefined>;

/**
 * A value that is `input`, parsed, where it is absent. Each result gets a default of its own.
 * @throws DefinitionError if the type rejects `input`.
 * @example
 * object({ limit: withDefault(byteSize(), "10 MB") });
 */
export function withDefault<T extends Type>(type: T, input: unknown): DefaultType<T>;
export function withDefault(type: Type, input: unknown): Type {
  parserOf(type, "withDefault");
  const result = type.parse(input);
  if (!result.ok) throw new DefinitionError(`withDefault: the default is rejected: ${describeIssue(result.error)}`);
  const { value } = result;
  const snapshot = copy(input);
  const isImmutable = typeof value !== "object" || tagOf(value) === "Model";
  return defaulting(type, type.encode(value), isImmutable ? () => value : () => type.parseOrThrow(copy(snapshot)));
}

function defaulting(type: Type, wire: unknown, makeDefault: () => unknown): Type {
  return wrapper("withDefault", type, { default: wire }, (inner) => ({
    around: (changed) => defaulting(changed, wire, makeDefault),
    read: (input, run) => (input === undefined ? makeDefault() : step(inner, input, run)),
    accepts: (input) => input === undefined || inner.accepts(input),
    is: (value, run) => value !== undefined && inner.is(value, run),
    absence: { isOptional: true, empty: undefined, mayBeOmitted: wire === undefined },
    fit: (kind) => (kind === "undefined" ? AS_IS : inner.fit(kind)),
  }));
}

// `structuredClone` would strip a model of its class.
function copy(input: unknown): unknown {
  if (isArray(input)) return input.map(copy);
  if (isSet(input)) return new Set([...input].map(copy));
  if (isBytes(input)) return Uint8Array.from(input);
  if (input instanceof Date || input instanceof Map) return structuredClone(input);
  if (!isRecord(input) || ![null, Object.prototype].includes(Object.getPrototypeOf(input))) return input;
  return Object.fromEntries(Object.entries(input).map(([key, part]) => [key, copy(part)]));
}
