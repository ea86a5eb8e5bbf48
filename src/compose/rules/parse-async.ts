import { FUNCTION } from "../../core/callback.js";
import { resolveOptions } from "../../core/options.js";
import { type Parser, parserOf } from "../../core/parser.js";
import type { Result } from "../../core/result.js";
import { type PathProblem, REJECTED, type Run, step } from "../../core/run.js";
import type { Infer, InferCode, Type } from "../../core/type.js";
import { type AsyncParts, type AsyncType, asyncPartsOf } from "../internal/async-type.js";
import { intercepted } from "../internal/intercept.js";
import { demandContext, partialFor, reportFindings } from "../internal/rule.js";
import { withContext } from "./context.js";

/** The options of `parseAsync`. */
export interface ParseAsyncOptions<Input = unknown> {
  /** A reader of one value, such as `fromForm`. If a rule reports an issue, it is called again to place that. */
  readonly from?: ((type: Type, input: Input) => Result<unknown> | PromiseLike<Result<unknown>>) | undefined;
}

/** What the synchronous type made of the input. */
interface Reading {
  readonly value: unknown;
  readonly problems: readonly PathProblem[];
  /** What each rule is to see, or `REJECTED` where it cannot run. */
  readonly subjects: readonly unknown[];
}

/**
 * Parses input by a type and then awaits its asynchronous rules. A plain `Type` is taken too.
 * @example
 * (await parseAsync(object({ page: integer() }), "page=2", { from: fromForm })).ok; // => true
 */
export function parseAsync<T extends Type | AsyncType>(
  type: T,
  input: unknown,
): Promise<Result<Infer<T>, InferCode<T>>>;
export function parseAsync<T extends Type | AsyncType, Input>(
  type: T,
  input: Input,
  options: ParseAsyncOptions<NoInfer<Input>> | undefined,
): Promise<Result<Infer<T>>>;
export async function parseAsync(
  type: Type | AsyncType,
  input: unknown,
  options?: ParseAsyncOptions,
): Promise<Result<unknown>> {
  const { from = (own: Type, given: unknown) => own.parse(given) } = resolveOptions("parseAsync", options, {
    from: FUNCTION,
  });
  const parts = asyncPartsOf(type);
  if (!parts) parserOf(type as Type, "parseAsync");
  const read = (own: Type): ReturnType<typeof from> => from(own, input);
  return parts ? runRules(parts, read) : read(type as Type);
}

async function runRules(
  { type, rules, context }: AsyncParts,
  read: (type: Type) => Result<unknown> | PromiseLike<Result<unknown>>,
): Promise<Result<unknown>> {
  const base = context.length > 0 ? withContext(type, ...context) : type;
  const parser = parserOf(base, "parseAsync");
  const readBy = (own: Parser["read"]): ReturnType<typeof read> =>
    read(intercepted(type, { read: own, around: unchangeable }));
  const contexts = rules.map((rule) => rule.context && demandContext("checkAsync", parser.context, rule.context).value);

  const readings: Reading[] = [];
  const result = await readBy((input, run) => {
    const value = step(parser, input, run);
    const subjects = rules.map((rule) => (value === REJECTED ? partialFor(rule, run) : value));
    readings.push({ value, subjects, problems: run.problems.map((each) => ({ ...each })) });
    return value;
  });
  const [reading, another] = readings;
  if (another || (result.ok && !(reading && Object.is(result.value, reading.value)))) {
    throw new TypeError("parseAsync: from must be a reader of one value, or the rules would not see them all");
  }
  if (!reading) return result;

  const { subjects, problems } = reading;
  const found = await Promise.all(
    rules.map(({ apply }, index) => (subjects[index] === REJECTED ? [] : apply(subjects[index], contexts[index]))),
  );
  if (found.every((findings) => findings.length === 0)) return result;

  // The reader runs again, without the type, since only it can give the new issues their positions.
  return readBy((_, run: Run) => {
    for (const each of problems) run.problems.push({ ...each });
    for (const [index, findings] of found.entries())
      reportFindings(findings, parser, subjects[index], run, rules[index]?.messages);
    return REJECTED;
  });
}

function unchangeable(): never {
  throw new TypeError("parseAsync: from must read by the type that it is given, and not by one made from it");
}
