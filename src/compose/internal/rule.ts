// What `refine`, `mustMatch` and `check` share.
import { wrapper } from "../../core/composite.js";
import { isArray, isRecord } from "../../core/inspect.js";
import type { Messages, Path } from "../../core/issue.js";
import { once } from "../../core/once.js";
import { demand, type OptionRule } from "../../core/options.js";
import { type Parser, parserOf } from "../../core/parser.js";
import type { Problem } from "../../core/problem.js";
import { isOver, partialOf, REJECTED, type Run, report, step } from "../../core/run.js";
import type { Type } from "../../core/type.js";
import { withObjectIn } from "./with-object.js";

/** A problem that a rule found, and where in the value. */
export interface Finding {
  readonly problem: Problem;
  readonly path: Path;
}

/** What a rule needs before it can run. */
export interface RuleNeeds {
  /** The fields that it reads. Without any, it reads the whole value. */
  readonly needs?: readonly string[] | undefined;
  /** The token of its context. */
  readonly context?: object | undefined;
  readonly messages?: Messages | undefined;
}

/** A rule on a type's values. */
export interface Rule extends RuleNeeds {
  /** Gives nothing for a value that passes. */
  readonly apply: (value: unknown, context: unknown) => readonly Finding[] | undefined;
}

/** The rule of an option that lists strings. */
export const NAMES: OptionRule = [
  (value: unknown) => isArray(value) && value.every((name) => typeof name === "string"),
  "a list of names",
];

/** Is this a list of keys and indexes? */
export function isPath(value: unknown): value is Path {
  return isArray(value) && value.every((key) => typeof key === "string" || Number.isInteger(key));
}

/** The type with a rule. `hiddenTag` gives a key that `tagged` added to the object, which the rule must not see. */
export function ruled(
  owner: string,
  type: Type,
  options: object,
  rule: Rule,
  hiddenTag?: () => string | undefined,
): Type {
  const { needs, context: token } = rule;
  const inner = parserOf(type, owner);
  if (needs?.length) fieldNamesOf(owner, inner, needs);

  function findingsOf(value: unknown, run: Run, maySkip: boolean): readonly Finding[] | undefined {
    const given = token && (maySkip ? contextIn(run.context, token) : demandContext(owner, run.context, token));
    if (token && !given) return undefined;
    const tag = hiddenTag?.();
    if (tag === undefined) return rule.apply(value, given?.value);
    const { [tag]: _, ...fields } = value as Record<string, unknown>;
    return rule.apply(fields, given?.value);
  }

  function read(input: unknown, run: Run): unknown {
    run.partial = undefined;
    const value = step(inner, input, run);
    const subject = value === REJECTED ? partialFor(rule, run) : value;
    const findings = subject === REJECTED ? undefined : findingsOf(subject, run, !!run.isInspection);
    if (!findings?.length) return value;
    if (value !== REJECTED) run.partial = value as Record<string, unknown>;
    return reportFindings(findings, inner, subject, run, rule.messages);
  }

  const ruledType: Type = wrapper(owner === "check" ? owner : "refine", type, options, () => ({
    around: (changed) => ruled(owner, changed, options, rule, hiddenTag),
    read,
    is: (value, run) => inner.is(value, run) && (!!run.leniency || !findingsOf(value, run, true)?.length),
    needsContext: token !== undefined,
    objectView() {
      const view = inner.objectView();
      return view && { ...view, hasRules: true };
    },
    withObject:
      inner.withObject &&
      ((change, tag) => {
        const changed = withObjectIn(type, change, tag);
        const isOwn = once(() => inner.objectView()?.object.definition.fields?.some(({ name }) => name === tag));
        return ruled(owner, changed, options, rule, tag === undefined ? undefined : () => (isOwn() ? undefined : tag));
      }),
  }));
  return "shape" in type ? Object.assign(ruledType, { shape: type.shape }) : ruledType;
}

/** The fields of a rejected object, if those that a rule needs did parse. */
export function partialFor({ needs }: RuleNeeds, run: Run): unknown {
  const partial = needs?.length && !isOver(run) ? partialOf(run) : undefined;
  return partial && needs?.every((name) => !partial.failed.includes(name)) ? partial.value : REJECTED;
}

function contextIn(given: Run["context"], token: object): { readonly value: unknown } | undefined {
  return given?.find((each) => each.token === token);
}

/** The value that was given for a token. */
export function demandContext(owner: string, given: Run["context"], token: object): { readonly value: unknown } {
  const found = contextIn(given, token);
  if (!found) throw new TypeError(`${owner}: the rule needs a context that was not given; use withContext`);
  return found;
}

/** Reports what a rule found, with each path by its wire names. */
export function reportFindings(
  findings: readonly Finding[],
  parser: Parser,
  value: unknown,
  run: Run,
  messages?: Messages,
): typeof REJECTED {
  for (const { problem, path } of findings) report(run, problem, messages, ...wirePath(parser, value, path));
  return REJECTED;
}

/** The `params` that mark an issue with a whole object. */
export function acrossFields(value: unknown, path: Path): object {
  return path.length === 0 && isRecord(value) ? { acrossFields: true } : {};
}

/** Throws for a rule that answered with a Result, since even a failure would count as a pass. */
export function rejectResult(owner: string, outcome: unknown): void {
  const isResult =
    isRecord(outcome) && (outcome.ok === true ? "value" in outcome : outcome.ok === false && "issues" in outcome);
  if (isResult)
    throw new TypeError(
      `${owner}: the callback gave a Result; ${owner === "refine" ? "give a boolean" : "call report"}, or use convert`,
    );
}

/**
 * The names of all the fields of an object, perhaps under other rules, for a rule that needs some of them.
 * @throws DefinitionError if it is no object, or lacks one of those.
 */
export function fieldNamesOf(owner: string, parser: Parser, needs: readonly string[]): readonly string[] {
  const names = parser.objectView()?.object.definition.fields?.map(({ name }) => name);
  demand(names, owner, "a rule on some fields needs a type from object()");
  for (const need of needs) demand(names.includes(need), owner, `"${need}" is not a field`);
  return names;
}

/** A path through a type's value, with each field by its wire name. */
export function wirePath(parser: Parser | undefined, value: unknown, [key, ...rest]: Path): Path {
  if (key === undefined) return [];
  const part = parser?.partAt(key, value);
  return [
    ...(part?.path ?? [key]),
    ...wirePath(part?.parser, (value as Record<string, unknown> | undefined)?.[key], rest),
  ];
}
