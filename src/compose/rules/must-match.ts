import { valueNumberer } from "../../core/identity.js";
import { getOwn, isRecord } from "../../core/inspect.js";
import { type CommonOptions, demand, factoryOptions } from "../../core/options.js";
import { type Parser, parserOf } from "../../core/parser.js";
import { problem, type Wording } from "../../core/problem.js";
import type { Infer, Type } from "../../core/type.js";
import { type Finding, fieldNamesOf, ruled, wirePath } from "../internal/rule.js";
import type { RuleType } from "../objects/object-types.js";
import { ANYTHING } from "../wrappers/unknown.js";

declare module "../../core/issue.js" {
  interface IssueParams {
    /** `field` is the wire name of the field to match. */
    mismatch: { readonly field: string };
  }
}

/** The words for a field that does not repeat another. */
export const mismatchWording: Wording<"mismatch"> = { mismatch: ({ field }) => `must match ${field}` };

/**
 * An object type in which two fields must be equal. The issue is at the repeat, which is the one that stands later in
 * the object, and comes whatever else is wrong.
 * @example
 * mustMatch(object({ password: string({ min: 12 }), again: string() }), "password", "again");
 */
export function mustMatch<T extends Type<object>, const Name extends string = never>(
  type: T,
  field: keyof Infer<T> & string,
  other: keyof Infer<T> & string,
  options?: CommonOptions<"mismatch", Name>,
): RuleType<T, "mismatch", NoInfer<Name>>;
export function mustMatch(type: Type, field: string, other: string, given?: CommonOptions): Type {
  const needs = [field, other];
  const parser = parserOf(type, "mustMatch");
  const names = fieldNamesOf("mustMatch", parser, needs);
  demand(field !== other, "mustMatch", "expected two different fields");
  const [first, repeat] = names.filter((name) => needs.includes(name)) as [string, string];
  const options = { ...factoryOptions("mustMatch", given, {}), code: "mismatch", path: [repeat], needs };
  function apply(value: unknown): Finding[] | undefined {
    const numberOf = valueNumberer();
    const parts = needs.map((name) => getOwn(value as Record<string, unknown>, name));
    const byType = needs.map((name, index) => numberOf(parser.partAt(name, value)?.parser as Parser, parts[index]));
    // A password's own `encode` may redact it, so the text that an instance shows must agree too.
    if (areEqual(byType) && areEqual(parts.map((part) => numberOf(ANYTHING, textsIn(part))))) return undefined;
    const [wireName] = wirePath(parser, value, [first]) as [string];
    return [{ problem: problem(mismatchWording, "mismatch", { field: wireName }), path: [repeat] }];
  }
  return ruled("mustMatch", type, options, { ...options, apply });
}

function areEqual([one, other]: readonly (number | undefined)[]): boolean {
  return one !== undefined && one === other;
}

function textsIn(value: unknown): object {
  return Object.fromEntries(
    isRecord(value) ? Object.entries(value).filter(([, part]) => typeof part === "string") : [],
  );
}
