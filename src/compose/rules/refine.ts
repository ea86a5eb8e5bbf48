import { isCallback, synchronous } from "../../core/callback.js";
import type { Path } from "../../core/issue.js";
import { type CommonOptions, demand, factoryOptions, type OptionRules, STRING } from "../../core/options.js";
import { Problem, type Wording } from "../../core/problem.js";
import type { Infer, Type } from "../../core/type.js";
import { acrossFields, type Finding, isPath, NAMES, rejectResult, ruled } from "../internal/rule.js";
import type { RuleType } from "../objects/object-types.js";

declare module "../../core/issue.js" {
  interface IssueParams {
    /** A rule on a whole object, whatever its code, sets `acrossFields`. */
    custom: { readonly acrossFields?: true };
  }
}

/** The words for a rule that has no message of its own. */
export const refineWording: Wording<"custom"> = { custom: "is not valid" };

/** The options of `refine`. */
export interface RefineOptions<Code extends string = string, Needed = string, Name extends string = string>
  extends CommonOptions<NoInfer<Code>, Name> {
  /** The issue's code. Default `"custom"`. */
  readonly code?: Code | undefined;
  /** The issue's message. */
  readonly message?: string | undefined;
  /** Where in the value the issue belongs. A renamed field is reported by its wire name. */
  readonly path?: Path | undefined;
  /** The fields of an object that the check reads. It then runs once these have parsed, though others failed. */
  readonly needs?: readonly Needed[] | undefined;
}

const RULES: OptionRules<RefineOptions> = {
  code: STRING,
  message: STRING,
  path: [isPath, "a list of keys and indexes"],
  needs: NAMES,
};

/**
 * A type with a rule of your own, on one value or across an object's fields. `check` sees only parsed values, and
 * must be synchronous.
 * @example
 * refine(object({ from: date(), to: date() }), (stay) => stay.from.compare(stay.to) < 0, {
 *   code: "out_of_order", message: "must be later", path: ["to"], needs: ["from", "to"],
 * });
 */
export function refine<
  T extends Type,
  const Code extends string = "custom",
  const Needed extends keyof Infer<T> = never,
  const Name extends string = never,
>(
  type: T,
  check: (value: NoInfer<[Needed] extends [never] ? Infer<T> : Pick<Infer<T>, Needed>>) => boolean,
  options?: RefineOptions<Code, Needed, Name>,
): RuleType<T, NoInfer<Code>, NoInfer<Name>>;
export function refine(type: Type, check: (value: never) => unknown, given?: RefineOptions<string, PropertyKey>): Type {
  demand(isCallback(check), "refine", "the check must be a function");
  const holds = synchronous("refine", check);
  const options = factoryOptions("refine", given as RefineOptions | undefined, RULES, { code: "custom" });
  const { code, message, path = [] } = options;
  function apply(value: unknown): Finding[] | undefined {
    const verdict = holds(value as never);
    if (verdict !== true) rejectResult("refine", verdict);
    if (verdict) return undefined;
    const extra = message === undefined ? {} : { custom: true as const };
    return [{ problem: new Problem(code, message ?? refineWording.custom, acrossFields(value, path), extra), path }];
  }
  return ruled("refine", type, options, { ...options, apply });
}
