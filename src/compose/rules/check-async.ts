import type { WithBrand } from "../../core/brand.js";
import { isCallback } from "../../core/callback.js";
import { toStandard } from "../../core/composite.js";
import { demand } from "../../core/options.js";
import { ASYNC, parserOf } from "../../core/parser.js";
import type { Result } from "../../core/result.js";
import type { Infer, InferCode, InferInput, InferWire, Type } from "../../core/type.js";
import { type AsyncParts, type AsyncType, asyncPartsOf } from "../internal/async-type.js";
import { type Finding, fieldNamesOf } from "../internal/rule.js";
import { type CheckOptions, type Report, reporter, reportingOptions, type Subject } from "./check.js";
import { parseAsync } from "./parse-async.js";

/**
 * A type with a rule that must be awaited, such as a look-up in a database. The rule runs after the synchronous parse.
 * Several run concurrently, and report in their order.
 * @example
 * const Name = checkAsync(line(), async (name, report) => {
 *   if (await Promise.resolve(name === "root")) report("taken", "is taken");
 * }, { codes: ["taken"] });
 * (await parseAsync(Name, "root")).issues?.[0]?.code; // => "taken"
 */
export function checkAsync<
  T extends Type | AsyncType,
  const Code extends string = "custom",
  const Needed extends keyof Infer<T> = never,
  Given = undefined,
  const Name extends string = never,
>(
  type: T,
  rule: (
    value: NoInfer<Subject<Infer<T>, Needed>>,
    report: Report<NoInfer<Code>>,
    context: NoInfer<Given>,
  ) => PromiseLike<unknown> | undefined,
  options?: CheckOptions<Code, Needed, Given, Name>,
): AsyncType<WithBrand<Infer<T>, Name>, InferCode<T> | NoInfer<Code>, InferWire<T>, InferInput<T>>;
export function checkAsync(
  base: Type | AsyncType,
  rule: (value: never, report: Report<string>, context: never) => unknown,
  given?: object,
): AsyncType {
  const parts = asyncPartsOf(base) ?? { type: base as Type, rules: [], context: [], remake };
  const parser = parserOf(parts.type, "checkAsync");
  demand(isCallback(rule), "checkAsync", "expected a function");
  const options = reportingOptions("checkAsync", given);
  if (options.needs?.length) fieldNamesOf("checkAsync", parser, options.needs);
  async function apply(value: unknown, context: unknown): Promise<Finding[]> {
    const { report, close } = reporter("checkAsync", rule, options, value);
    return close(await rule(value as never, report, context as never));
  }
  return remake({ ...parts, rules: [...parts.rules, { ...options, apply }] });
}

// It must have no `parse` or `parseAsync`: tRPC would call either and expect it to throw.
function remake(parts: AsyncParts): AsyncType {
  const validate = async (input: unknown): Promise<Result<unknown>> => toStandard(await parseAsync(type, input));
  const members = {
    "~standard": { version: 1, vendor: "proofmark", validate },
    "~async": true,
    [ASYNC]: parts,
  } as const;
  const type: AsyncType = members;
  return type;
}
