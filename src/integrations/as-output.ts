import type { StandardSchemaV1 } from "@standard-schema/spec";
import { inspect, toStandard } from "../core/composite.js";
import { inspectionRun } from "../core/inspection.js";
import { type Parser, parserOf } from "../core/parser.js";
import { fail, ok, type Result } from "../core/result.js";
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
  const notAValue = fail("wrong_type", "is not a value of the type: give what parsing gives, not its input");
  let wire: unknown;
  try {
    wire = parser.encode(value);
  } catch {
    return notAValue;
  }
  const result = inspect(parser, wire);
  if (!result.ok) return result;
  return parser.is(value, inspectionRun("rules")) ? ok(parser.encode(result.value)) : notAValue;
}
