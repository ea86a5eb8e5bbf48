import type { WithBrand } from "../../core/brand.js";
import { isCallback } from "../../core/callback.js";
import { wrapper } from "../../core/composite.js";
import { isArray, isRecord } from "../../core/inspect.js";
import type { Messages, Path } from "../../core/issue.js";
import { type CommonOptions, demand, factoryOptions, type OptionRules, rule, STRING } from "../../core/options.js";
import { type Parser, parserOf } from "../../core/parser.js";
import { Problem, type Wording } from "../../core/problem.js";
import { isOver, partialOf, REJECTED, type Run, report, step } from "../../core/run.js";
import type { Infer, InferCode, InferWire, Type } from "../../core/type.js";
import { withObjectIn } from "../internal/with-object.js";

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

/** A rule on a type's values. */
export interface Refinement {
  readonly check: (value: unknown) => unknown;
  /** Made only when the check fails, since by then every lazy type can be resolved. */
  readonly problem: (value: unknown) => Problem;
  readonly path?: Path | undefined;
  readonly needs?: readonly string[] | undefined;
  readonly messages?: Messages | undefined;
}

const listOf = (isItem: (item: unknown) => boolean) => (value: unknown) => isArray(value) && value.every(isItem);
const isString = (item: unknown): boolean => typeof item === "string";

const RULES: OptionRules<RefineOptions> = {
  code: STRING,
  message: STRING,
  path: rule(
    listOf((key) => isString(key) || Number.isInteger(key)),
    "a list of keys and indexes",
  ),
  needs: rule(listOf(isString), "a list of field names"),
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
): Type<WithBrand<Infer<T>, Name>, InferCode<T> | NoInfer<Code>, InferWire<T>>;
export function refine(type: Type, check: (value: never) => unknown, given?: RefineOptions<string, PropertyKey>): Type {
  demand(isCallback(check), "refine", "the check must be a function");
  const options = factoryOptions("refine", given as RefineOptions | undefined, RULES, { code: "custom" });
  const { code, message, path = [] } = options;
  const problem = (value: unknown): Problem => {
    const params = path.length === 0 && isRecord(value) ? { acrossFields: true } : {};
    return new Problem(code, message ?? refineWording.custom, params, message === undefined ? {} : { custom: true });
  };
  return refined("refine", type, options, { ...options, check: check as Refinement["check"], problem });
}

/** The type under `refine` and `mustMatch`. */
export function refined(owner: string, type: Type, options: object, refinement: Refinement): Type {
  const { check, path = [], needs, messages } = refinement;

  function holds(value: unknown): boolean {
    const verdict = check(value);
    if (typeof (verdict as PromiseLike<unknown> | undefined)?.then === "function") {
      throw new TypeError(`${owner}: the check gave a promise, but parsing is synchronous`);
    }
    return Boolean(verdict);
  }

  const reject = (value: unknown, run: Run): unknown =>
    report(run, refinement.problem(value), messages, ...wirePath(parserOf(type, owner), value, path));

  return wrapper("refine", type, options, (inner) => {
    if (needs) fieldNamesOf(owner, inner, needs);
    return {
      around: (changed) => refined(owner, changed, options, refinement),
      read(input, run) {
        if (needs) run.partial = undefined;
        const value = step(inner, input, run);
        if (value === REJECTED) {
          const partial = needs && partialOf(run);
          const canRun = partial && !isOver(run) && needs.every((name) => !partial.failed.includes(name));
          return canRun && !holds(partial.value) ? reject(partial.value, run) : REJECTED;
        }
        if (holds(value)) return value;
        run.partial = value as Record<string, unknown>;
        return reject(value, run);
      },
      is: (value, run) => inner.is(value, run) && (!!run.leniency || holds(value)),
      objectView() {
        const view = inner.objectView();
        return view && { ...view, hasRules: true };
      },
      withObject:
        inner.withObject && ((change, tag) => refined(owner, withObjectIn(type, change, tag), options, refinement)),
    };
  });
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
