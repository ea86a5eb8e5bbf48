import type { BoundCode } from "../../core/bounds.js";
import type { Model } from "../../core/model.js";
import { modelType } from "../../core/model-type.js";
import { type CommonOptions, demand, type OptionRules, STRING } from "../../core/options.js";
import type { Order } from "../../core/order.js";
import {
  Allow,
  Disallow,
  Must,
  PERMISSION,
  type Permission,
  POLICY,
  type Policy,
  type PolicyCode,
  type PolicyParams,
  type Proven,
  policyCheck,
} from "../../core/policy.js";
import { type Explainer, Problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { plainTime } from "./clock.js";
import { withoutOffset } from "./hints.js";
import { spanOf, type TextBounds } from "./span.js";

/** The codes that `time` and `dateTime` share. */
export type ClockCode = "wrong_type" | BoundCode | PolicyCode<"offset">;

declare module "../../core/issue.js" {
  interface IssueParams extends PolicyParams<"offset"> {}
}

/** The words for the policy on offsets. */
export const offsetWording: Wording<PolicyCode<"offset">> = {
  offset_required: "must have a UTC offset, such as Z or +01:00",
  offset_disallowed: "must not have a UTC offset",
};

/** The options of `time` and `dateTime`. */
export interface ClockOptions<Code extends string, Name extends string> extends CommonOptions<Code, Name>, TextBounds {
  /**
   * A UTC offset. Default `Must` on `dateTime`, `Allow` on `time`. Under `Allow` with bounds, input must have an offset
   * exactly if they do, since it could not be compared otherwise.
   */
  readonly offset?: Policy | undefined;
  /** The offsets `+00` and `+0530`, and no seconds before an offset. The value has the full form. Default `Disallow`. */
  readonly shortForms?: Permission | undefined;
}

/** What the policy on offsets proves about a model. */
export type ProvenOffset<Offset extends Policy> = Proven<
  Offset,
  { readonly offsetMinutes: number },
  { readonly offsetMinutes: undefined }
>;

interface Clocked<Value> extends Model {
  readonly offsetMinutes: number | undefined;
  compare(other: Value): Order;
}

/** What makes `time` and `dateTime` differ. */
export interface ClockSpec<Value, Code extends string> {
  /** The factory's name. */
  readonly kind: string;
  /** The options from `factoryOptions`. */
  readonly options: ClockOptions<string, string> & { readonly offset: Policy };
  /** The pattern of what stands before the time in canonical, valid text. */
  readonly plainStart: string;
  /** The class of its values, which takes canonical, valid text. */
  readonly model: { new (text: string): Value; readonly prototype: Model };
  /** Validates the syntax of any text. */
  readonly read: (text: string) => Value | Problem<Code>;
  readonly explain: Explainer;
  readonly textOfObject?: (input: unknown) => string | undefined;
}

/** The rules of `ClockOptions`. */
export const CLOCK_RULES: OptionRules<ClockOptions<string, string>> = {
  min: STRING,
  max: STRING,
  offset: POLICY,
  shortForms: PERMISSION,
};

/** A type whose values end in a time of day, with bounds and a policy on offsets. */
export function clockType<Value extends Clocked<Value>, Code extends string>(
  spec: ClockSpec<Value, Code>,
): Type<Value, ClockCode | Code, string> {
  const { kind, options: asked, model, read } = spec;

  function vet(bound: Value, other: Value): void {
    demand(policyOf(bound) === policyOf(other), kind, "min and max must both have an offset, or neither");
    const cause = `a bound must ${asked.offset === Must ? "" : "not "}have an offset, since offset is ${asked.offset}`;
    demand(asked.offset === Allow || asked.offset === policyOf(bound), kind, cause);
  }

  const span = spanOf(asked, { kind, read, vet, params: { temporal: true } });
  const offset = span ? policyOf(span.end) : asked.offset;
  const checkOffset = policyCheck(offsetWording, "offset", offset);
  const plain = new RegExp(`^${spec.plainStart}${plainTime(offset)}$`);

  function readInFull(text: string): Value | Problem<ClockCode | Code> {
    const value = read(text);
    return value instanceof Problem ? value : (checkOffset(value.offsetMinutes !== undefined) ?? value);
  }

  function validate(text: string): Value | Problem<ClockCode | Code> {
    const value = plain.test(text) ? new model(text) : readInFull(text);
    return span && !(value instanceof Problem) ? span.admit(value) : value;
  }

  const accepts = span ? undefined : (text: string) => plain.test(text) || !(readInFull(text) instanceof Problem);
  const options = Object.freeze({ ...asked, offset });
  const explain = offset === Disallow ? withoutOffset(spec.explain) : spec.explain;
  return modelType<Type<Value, ClockCode | Code, string>>({ ...spec, options, validate, accepts, explain });
}

function policyOf(bound: Clocked<never>): Policy {
  return bound.offsetMinutes === undefined ? Disallow : Must;
}
