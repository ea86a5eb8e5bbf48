import type { StandardSchemaV1 } from "@standard-schema/spec";
import { inspect, toStandard } from "../core/composite.js";
import { isArray, isRecord } from "../core/inspect.js";
import { inspectionRun } from "../core/inspection.js";
import type { Path } from "../core/issue.js";
import { MAX_DEPTH } from "../core/limits.js";
import { type Parser, parserOf } from "../core/parser.js";
import { type Failure, fail, failure, ok, type Result } from "../core/result.js";
import type { Infer, InferWire, Type } from "../core/type.js";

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
  return result.ok && hasStructure(parser, value) ? ok(wire) : misfitIn(parser, value, []);
}

function hasStructure(parser: Parser, value: unknown): boolean {
  return parser.is(value, inspectionRun("rules"));
}

// The failure of the innermost part that is no value of its type.
function misfitIn(parser: Parser, value: unknown, path: Path): Failure {
  for (const key of path.length < MAX_DEPTH ? keysOf(parser, value) : []) {
    const [part, content] = [parser.partAt(key, value), Reflect.get(value as object, key)];
    if (part && !hasStructure(part.parser, content)) return misfitIn(part.parser, content, [...path, ...part.path]);
  }
  const { error } =
    value === undefined
      ? fail("missing", "is required")
      : fail("wrong_type", "is not a value of the type: give what parsing gives, not its input");
  return failure([{ ...error, path }]);
}

function keysOf(parser: Parser, value: unknown): Iterable<string | number> {
  if (isArray(value)) return value.keys();
  const fields = parser.objectView()?.object.definition.fields ?? [];
  return isRecord(value) ? new Set([...fields.map(({ name }) => name), ...Object.keys(value)]) : [];
}
