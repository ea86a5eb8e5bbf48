import type { StandardSchemaV1 } from "@standard-schema/spec";
import { ASYNC } from "../../core/parser.js";
import type { Run } from "../../core/run.js";
import type { Type } from "../../core/type.js";
import type { Finding, RuleNeeds } from "./rule.js";

/**
 * A type with rules that must be awaited. It has no `parse` and cannot be a part of a type, so it cannot be run by
 * mistake without them: use `parseAsync`, or give it to whatever takes a Standard Schema.
 */
export interface AsyncType<
  out Value = unknown,
  out Code extends string = string,
  out Wire = unknown,
  out Input = unknown,
> {
  /** The Standard Schema interface. Its `validate` gives a promise. */
  readonly "~standard": StandardSchemaV1.Props<Wire, Value>;
  /** Tells it from a `Type`. */
  readonly "~async": true;
  /** Carries the type arguments for `Infer` and its kin. It is absent at run time. */
  readonly "~types"?: { readonly value: Value; readonly code: Code; readonly wire: Wire };
  /** Carries the type for `InferInput`. It is absent at run time. */
  readonly "~input"?: [Input];
}

/** A rule that must be awaited. */
export interface AsyncRule extends RuleNeeds {
  readonly apply: (value: unknown, context: unknown) => Promise<readonly Finding[]>;
}

/** The inside of an `AsyncType`. */
export interface AsyncParts {
  /** The type under the rules. */
  readonly type: Type;
  readonly rules: readonly AsyncRule[];
  readonly context: NonNullable<Run["context"]>;
  /** Makes an `AsyncType` of changed parts, so that only `checkAsync` brings that code into a bundle. */
  readonly remake: (parts: AsyncParts) => AsyncType;
}

/** The inside of an `AsyncType`, or `undefined` for anything else. */
export function asyncPartsOf(type: unknown): AsyncParts | undefined {
  return (type as { [ASYNC]?: AsyncParts } | undefined)?.[ASYNC];
}
