import type { LengthCode } from "../../core/bounds.js";
import type { WithBrand } from "../../core/brand.js";
import { composite } from "../../core/composite.js";
import { isArray } from "../../core/inspect.js";
import { type CommonOptions, demand, factoryOptions } from "../../core/options.js";
import { messagesOf, type Parser, parserOf } from "../../core/parser.js";
import { isOver, REJECTED, type Run, report } from "../../core/run.js";
import type { Definition, Infer, InferCode, InferInput, InferWire, Type } from "../../core/type.js";
import { type ContainerCode, containerOf, hasRoom, isPart, readPart, rejectEntry } from "../internal/container.js";
import { countCheck } from "../internal/count.js";

/** The codes of `tuple`, beside those of its items. */
export type TupleCode = ContainerCode | LengthCode;

/** The type that `tuple` gives. */
export interface TupleType<Items extends readonly Type[], Name extends string = never>
  extends Type<
    WithBrand<{ -readonly [Index in keyof Items]: Infer<Items[Index]> }, Name>,
    TupleCode | InferCode<Items[number]>,
    { -readonly [Index in keyof Items]: InferWire<Items[Index]> }
  > {
  /** Carries the type for `InferInput`. It is absent at run time. */
  readonly "~input"?: [{ readonly [Index in keyof Items]: InferInput<Items[Index]> }];
}

/**
 * A list of a fixed length, with a type for each place.
 * @example
 * tuple([number({ min: -90, max: 90 }), number({ min: -180, max: 180 })]);
 */
export function tuple<const Items extends readonly Type[], const Name extends string = never>(
  items: Items,
  options?: CommonOptions<TupleCode, Name>,
): TupleType<Items, NoInfer<Name>>;
export function tuple(given: readonly Type[], givenOptions?: CommonOptions): Type {
  demand(isArray(given), "tuple", "expected a list of types");
  const items = Object.freeze([...given]);
  const options = factoryOptions("tuple", givenOptions, {});
  const definition = { kind: "tuple", options, items } as Definition;
  const messages = messagesOf(definition);
  const parsers = items.map((item) => parserOf(item, "tuple"));
  const checkCount = countCheck("tuple", { min: items.length, max: items.length }, "item");
  const isWhole = (input: unknown): input is readonly unknown[] => isArray(input) && input.length === items.length;

  function read(input: unknown, run: Run): unknown {
    if (!isArray(input) || run.room === 0) return rejectEntry(input, "array", run, messages);
    const mark = run.problems.length;
    const wrongCount = checkCount(input.length);
    if (wrongCount) report(run, wrongCount, messages);
    const values: unknown[] = [];
    for (const [index, parser] of parsers.entries()) {
      if (index === input.length || (run.problems.length > mark && isOver(run))) break;
      values.push(readPart(parser, input[index], index, run));
    }
    return run.problems.length === mark ? values : REJECTED;
  }

  return composite({
    ...containerOf("array", parsers, messages),
    definition,
    read,
    accepts: (input) => isWhole(input) && parsers.every((parser, index) => parser.accepts(input[index])),
    is: (value, run) =>
      isWhole(value) && hasRoom(run) && parsers.every((parser, index) => isPart(parser, value[index], run)),
    encode: (value) => parsers.map((parser, index) => parser.encode((value as unknown[])[index])),
    partAt: (key) => parsers[key as number] && { parser: parsers[key as number] as Parser, path: [key] },
    identify: (value, { of }) => parsers.map((parser, index) => of(parser, (value as unknown[])[index])),
    rebuild: (change) => tuple(items.map(change), options),
  });
}
