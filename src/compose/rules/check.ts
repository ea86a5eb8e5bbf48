import { synchronous } from "../../core/callback.js";
import { isRecord } from "../../core/inspect.js";
import type { Path } from "../../core/issue.js";
import { type CommonOptions, demand, factoryOptions, type OptionRules } from "../../core/options.js";
import { Problem } from "../../core/problem.js";
import type { Infer, Type } from "../../core/type.js";
import { acrossFields, type Finding, isPath, NAMES, type RuleNeeds, rejectResult, ruled } from "../internal/rule.js";
import type { RuleType } from "../objects/object-types.js";
import { type Context, isContext } from "./context.js";

/** The options of `check` and `checkAsync`. */
export interface CheckOptions<
  Code extends string = string,
  Needed = string,
  Given = unknown,
  Name extends string = string,
> extends CommonOptions<NoInfer<Code>, Name> {
  /** The codes that the rule may report. Default `["custom"]`. */
  readonly codes?: readonly Code[] | undefined;
  /** The fields of an object that the rule reads. It then runs once these have parsed, though others failed. */
  readonly needs?: readonly Needed[] | undefined;
  /** The token of the value that the rule gets as its third argument. */
  readonly context?: Context<Given> | undefined;
}

/** Reports one issue. `path` leads into the value by the names of its fields, and `params` is plain data. */
export type Report<Code extends string = "custom"> = (
  code: Code,
  message: string,
  details?: { readonly path?: Path | undefined; readonly params?: object | undefined },
) => void;

/** What a rule sees: the value, or the fields that it needs. */
export type Subject<Value, Needed extends keyof Value> = [Needed] extends [never] ? Value : Pick<Value, Needed>;

/** The options of a rule that reports. */
export type ReportingOptions = RuleNeeds & { readonly codes: readonly string[] };

const RULES: OptionRules<CheckOptions> = { codes: NAMES, needs: NAMES, context: [isContext, "a token from context()"] };

/**
 * A type with a rule that may report any number of issues. The rule sees only parsed values, and must be synchronous.
 * @example
 * const Password = check(string(), (text, report) => {
 *   if (text.length < 12) report("weak", "must have 12 characters");
 *   if (!/\d/.test(text)) report("weak", "must have a digit");
 * }, { codes: ["weak"] });
 * Password.parse("abc").issues?.length; // => 2
 */
export function check<
  T extends Type,
  const Code extends string = "custom",
  const Needed extends keyof Infer<T> = never,
  Given = undefined,
  const Name extends string = never,
>(
  type: T,
  rule: (value: NoInfer<Subject<Infer<T>, Needed>>, report: Report<NoInfer<Code>>, context: NoInfer<Given>) => void,
  options?: CheckOptions<Code, Needed, Given, Name>,
): RuleType<T, NoInfer<Code>, NoInfer<Name>>;
export function check(
  type: Type,
  given: (value: never, report: Report<string>, context: never) => void,
  givenOptions?: object,
): Type {
  const rule = synchronous("check", given);
  const options = reportingOptions("check", givenOptions);
  function apply(value: unknown, context: unknown): Finding[] {
    const { report, close } = reporter("check", given, options, value);
    return close(rule(value as never, report, context as never));
  }
  return ruled("check", type, options, { ...options, apply });
}

/** The options of `check` or `checkAsync`, with their defaults. */
export function reportingOptions(owner: string, given: CheckOptions | undefined): ReportingOptions {
  const options = factoryOptions(owner, given, RULES, { codes: ["custom"] });
  demand(options.codes.length > 0, owner, "codes must not be empty");
  return options;
}

/** The `report` for one call of a rule, and the function that takes the rule's outcome and gives what it reported. */
export function reporter(
  owner: string,
  rule: { readonly length: number },
  { codes }: ReportingOptions,
  value: unknown,
): { report: Report<string>; close: (outcome: unknown) => Finding[] } {
  const findings: Finding[] = [];
  let isOpen = true;
  const fault = (cause: string): TypeError => new TypeError(`${owner}: ${cause}`);
  return {
    report(code, message, { path = [], params = {} } = {}) {
      if (!isOpen) throw fault("report was called after the rule had ended");
      if (!codes.includes(code)) throw fault(`the code "${code}" is not among the rule's codes`);
      if (typeof message !== "string" || !isPath(path) || !isRecord(params))
        throw fault("expected report(code, message, { path, params })");
      findings.push({
        problem: new Problem(code, message, { ...acrossFields(value, path), ...params }, { custom: true }),
        path: [...path],
      });
    },
    close(outcome) {
      isOpen = false;
      rejectResult(owner, outcome);
      // A rule that does take `report` may end in `isBad && report(..)`.
      if (typeof outcome === "boolean" && rule.length === 1)
        throw fault("the rule gave a boolean, which rejects nothing; call report, its second argument");
      return findings;
    },
  };
}
