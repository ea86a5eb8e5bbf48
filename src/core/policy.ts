import type { BuiltInCode, NoParams } from "./issue.js";
import type { OptionRule } from "./options.js";
import { type Problem, problem, type Wording } from "./problem.js";

/** The policy that takes input with or without a feature. */
export const Allow = "allow";
/** The policy that takes only input with a feature. */
export const Must = "must";
/** The policy that takes only input without a feature. */
export const Disallow = "disallow";

/** The type of the constant `Allow`. */
export type Allow = typeof Allow;
/** The type of the constant `Must`. */
export type Must = typeof Must;
/** The type of the constant `Disallow`. */
export type Disallow = typeof Disallow;

/** Whether input may, must or must not have a feature. */
export type Policy = Allow | Must | Disallow;

/** A policy on a feature that it makes no sense to demand. */
export type Permission = Allow | Disallow;

/** The two codes of a policy, from its option's name in snake case. */
export type PolicyCode<Name extends string> = `${Name}_required` | `${Name}_disallowed`;

/** The `IssueParams` entries of policies. */
export type PolicyParams<Name extends string> = Record<PolicyCode<Name>, NoParams>;

/**
 * What a policy proves about a model: `IfMust`, `IfDisallow` or nothing. Intersect it with the model.
 */
export type Proven<Setting extends Policy, IfMust, IfDisallow> = [Setting] extends [Must]
  ? IfMust
  : [Setting] extends [Disallow]
    ? IfDisallow
    : unknown;

/** The rule of a `Policy` option. */
export const POLICY: OptionRule = [Allow, Must, Disallow];

/** The rule of a `Permission` option. */
export const PERMISSION: OptionRule = [Allow, Disallow];

/** Gives the problem, if any, with input that has or lacks a feature. */
export type PolicyCheck<Code extends string> = (isPresent: boolean) => Problem<Code> | undefined;

/** The check for one policy. Where the feature is costly to find, skip the check under `Allow`. */
export function policyCheck<Name extends string>(
  wording: Wording<PolicyCode<NoInfer<Name>> & BuiltInCode>,
  name: Name,
  setting: Policy,
): PolicyCheck<PolicyCode<Name>> {
  const code = `${name}_${setting === Must ? "required" : "disallowed"}` as PolicyCode<Name> & BuiltInCode;
  const broken = setting === Allow ? undefined : problem(wording, code);
  return (isPresent) => (isPresent === (setting === Must) ? undefined : broken);
}
