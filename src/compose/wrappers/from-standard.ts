import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { WithBrand } from "../../core/brand.js";
import { FUNCTION, survivesRoundTrip, synchronous } from "../../core/callback.js";
import { composite, inspect } from "../../core/composite.js";
import { once } from "../../core/once.js";
import { type CommonOptions, demand, factoryOptions } from "../../core/options.js";
import { AS_IS, messagesOf, NEVER, type Parser } from "../../core/parser.js";
import { Problem } from "../../core/problem.js";
import { leafAnswers, missingIn } from "../../core/questions.js";
import { REJECTED, report } from "../../core/run.js";
import { noteVisit, type Tally } from "../../core/tally.js";
import type { Definition, Type } from "../../core/type.js";
import { counterparts } from "../internal/counterparts.js";

/** The options of `fromStandard`. */
export interface FromStandardOptions<Value = unknown, Wire = unknown, Name extends string = string>
  extends CommonOptions<"custom", Name> {
  /** Gives input that the schema reads back as this value. By default a value is its own wire form. */
  readonly encode?: ((value: Value) => Wire) | undefined;
}

/** The type that `fromStandard` gives. */
export interface StandardType<Value, Wire, Input> extends Type<Value, "custom", Wire> {
  /** Carries the type for `InferInput`. It is absent at run time. */
  readonly "~input"?: [Input];
}

/**
 * A schema of zod, valibot or another Standard Schema library, as a type. Its issues keep their paths and messages,
 * under the code `custom`. Parsing throws a `TypeError` if the schema is asynchronous.
 * @example
 * import { z } from "zod";
 * object({ id: uuid(), name: fromStandard(z.string().min(1)) });
 */
export function fromStandard<Input, Value, Wire = Value, const Name extends string = never>(
  schema: StandardSchemaV1<Input, Value>,
  options?: FromStandardOptions<NoInfer<Value>, Wire, Name>,
): StandardType<WithBrand<Value, Name>, NoInfer<Wire>, Input>;
export function fromStandard(schema: StandardSchemaV1, given?: FromStandardOptions): Type {
  demand(typeof schema?.["~standard"]?.validate === "function", "fromStandard", "expected a Standard Schema");
  const options = factoryOptions("fromStandard", given, { encode: FUNCTION });
  const { encode = (value: unknown) => value } = options;
  const definition: Definition = { kind: "fromStandard", options: { ...options, schema, custom: true } };
  const messages = messagesOf(definition);
  const call = synchronous("fromStandard", (input: unknown) => schema["~standard"].validate(input));
  const validate = (input: unknown): StandardSchemaV1.Result<unknown> =>
    call(input) as StandardSchemaV1.Result<unknown>;

  // The interface has no way to say that a value may be absent, but the schema can be asked.
  const ifAbsent = once((): StandardSchemaV1.Result<unknown> => {
    try {
      return validate(undefined);
    } catch {
      return { issues: [] }; // A callback inside it expects a value.
    }
  });
  const absence = once(() => {
    const result = ifAbsent();
    const mayBeOmitted = !result.issues && result.value === undefined;
    return { isOptional: !result.issues, mayBeOmitted, messages: missingIn(messages) };
  });

  const parser: Parser = {
    ...leafAnswers(),
    definition,
    role: "leaf",
    depth: 0,
    read(input, run) {
      const result = validate(input);
      if (!result.issues) {
        if (run.tally) noteKeys(run.tally, input, result.value);
        return result.value;
      }
      for (const { message, path = [] } of result.issues.length > 0 ? result.issues : [{ message: "is not valid" }]) {
        report(run, new Problem("custom", message, {}, { custom: true }), messages, ...Array.from(path, keyOf));
      }
      return REJECTED;
    },
    accepts: (input) => !validate(input).issues,
    is: (value) =>
      value === undefined ? absence().mayBeOmitted : survivesRoundTrip(value, encode, (wire) => inspect(parser, wire)),
    encode,
    fit: (kind) => (kind === "undefined" && ifAbsent().issues ? NEVER : AS_IS),
    absence,
    identify: (value) => encode(value),
  };
  return composite(parser);
}

// The interface does not tell which keys a schema declares, so a union takes them to be those that it kept.
function noteKeys(tally: Tally, given: unknown, value: unknown): void {
  for (const [made, input] of counterparts(value, given)) {
    const declared = new Set(Object.keys(made));
    noteVisit(tally, { input, declared, dropped: Object.keys(input).filter((key) => !declared.has(key)) });
  }
}

function keyOf(segment: PropertyKey | StandardSchemaV1.PathSegment): string | number {
  const key = typeof segment === "object" ? segment.key : segment;
  return typeof key === "number" ? key : String(key);
}
