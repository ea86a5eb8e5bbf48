import type { StandardSchemaV1 } from "@standard-schema/spec";
import { NO_WAY_BACK } from "../compose/wrappers/transform.js";
import { inspect, toStandard } from "../core/composite.js";
import { isArray, isRecord } from "../core/inspect.js";
import { inspectionRun } from "../core/inspection.js";
import type { Path } from "../core/issue.js";
import { MAX_DEPTH } from "../core/limits.js";
import { type Parser, parserOf } from "../core/parser.js";
import { readersOf } from "../core/readers.js";
import { type Failure, fail, failure, ok, type Result } from "../core/result.js";
import type { Infer, InferWire, Type } from "../core/type.js";

const NOT_A_VALUE = "is not a value of the type: give what parsing gives, not its input";
const NO_WIRE_FORM = "has no wire form, since transform cannot write it back: use convert, which has an encode";

/**
 * A Standard Schema that checks a value of the type and gives its wire form, for the output of an RPC procedure. Keys
 * that the type does not declare are left out.
 * @example
 * const Total = asOutput(object({ rowCount: bigInteger() }, { rename: "snake_case" }));
 * Total["~standard"].validate({ rowCount: 7n }); // => { ok: true, value: { row_count: "7" } }
 */
export function asOutput<T extends Type>(type: T): StandardSchemaV1<Infer<T>, InferWire<T>>;
export function asOutput(type: Type): StandardSchemaV1 {
  const parser = parserOf(type, "asOutput");
  const validate = (value: unknown): Result<unknown> =>
    type.is(value) ? ok(type.encode(value)) : toStandard(readBack(parser, value));
  // It must have no `parse`: tRPC would call that and expect it to throw.
  return { "~standard": { version: 1, vendor: "proofmark", validate } };
}

// `is` gives no cause, and fails for a mere further key. Parsing what would be sent tells the two apart.
function readBack(parser: Parser, value: unknown): Result<unknown> {
  let wire: unknown;
  try {
    wire = parser.encode(value);
  } catch {
    return misfitIn(parser, value, []);
  }
  const result = inspect(parser, wire);
  // A string in place of a model is encoded as nothing, so `missing` may not be the cause.
  if (!result.ok && result.error.code !== "missing") return result;
  if (!hasStructure(parser, value)) return misfitIn(parser, value, []);
  // The wire form of an `allOf` lacks the keys of its later members, which `is` knows.
  return result.ok || parser.is(declaredPartOf(parser, value), inspectionRun()) ? ok(wire) : result;
}

// A value without the further keys that `encode` would drop.
function declaredPartOf(parser: Parser, value: unknown): unknown {
  const inside = (key: string | number, content: unknown): unknown => {
    const part = parser.partAt(key, value);
    return part ? declaredPartOf(part.parser, content) : content;
  };
  if (isArray(value)) return value.map((item, index) => inside(index, item));
  const definitions = [parser, ...readersOf(parser.delegates())].map(({ definition }) => definition);
  if (!isRecord(value) || !definitions.some(({ fields, key }) => fields ?? key)) return value;
  const keepsAll = definitions.some(({ options }) => options.unknownKeys === "keep");
  const entries = Object.entries(value).filter(([key]) => keepsAll || parser.partAt(key, value));
  return Object.fromEntries(entries.map(([key, content]) => [key, inside(key, content)]));
}

function hasStructure(parser: Parser, value: unknown): boolean {
  return parser.is(value, inspectionRun("rules"));
}

// The failure of the innermost part that is no value of its type.
function misfitIn(parser: Parser, value: unknown, path: Path): Failure {
  for (const key of path.length < MAX_DEPTH ? keysOf(parser, value) : []) {
    const [part, content] = [parser.partAt(key, value), Reflect.get(value as object, key)];
    if (!part || hasStructure(part.parser, content)) continue;
    // The parts of what a `transform` gives need not be those of the type inside it.
    if (lacksWireForm(parser, value) && !lacksWireForm(part.parser, content)) continue;
    return misfitIn(part.parser, content, [...path, ...part.path]);
  }
  if (value === undefined) return failureAt(path, "missing", "is required");
  return failureAt(path, "wrong_type", lacksWireForm(parser, value) ? NO_WIRE_FORM : NOT_A_VALUE);
}

// Only `encode` tells that a `transform` stands in the way.
function lacksWireForm(parser: Parser, value: unknown): boolean {
  try {
    parser.encode(value);
    return false;
  } catch (error) {
    return error instanceof TypeError && error.message === NO_WAY_BACK;
  }
}

function failureAt(path: Path, code: "missing" | "wrong_type", message: string): Failure {
  return failure([{ ...fail(code, message).error, path }]);
}

function keysOf(parser: Parser, value: unknown): Iterable<string | number> {
  if (isArray(value)) return value.keys();
  const fields = parser.objectView()?.object.definition.fields ?? [];
  return isRecord(value) ? new Set([...fields.map(({ name }) => name), ...Object.keys(value)]) : [];
}
