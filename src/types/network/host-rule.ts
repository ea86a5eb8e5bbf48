// What `within` and `withKnownSuffix` share: a rule on the name or address inside a value.
import { wrapper } from "../../core/composite.js";
import type { Messages } from "../../core/issue.js";
import { textOfModel } from "../../core/model.js";
import { demand } from "../../core/options.js";
import type { Problem } from "../../core/problem.js";
import { REJECTED, report, step } from "../../core/run.js";
import type { Type } from "../../core/type.js";
import type { Domain } from "./domain-model.js";
import type { Email } from "./email-model.js";
import type { Host } from "./host-model.js";
import type { HttpFtpUrl } from "./url-model.js";

/** A model with a name in it. */
export type Named = Domain | Host | Email | HttpFtpUrl;

/** The kinds of type whose values are `Named`. */
export const NAMED_KINDS: readonly string[] = ["domain", "host", "email", "httpUrl", "httpFtpUrl"];

/** What makes one such rule differ from another. */
export interface HostRule {
  /** The factory's name. */
  readonly kind: string;
  /** The options from `factoryOptions`. */
  readonly options: { readonly messages?: object | undefined };
  /** The kinds of primitive that it can stand around. */
  readonly kinds: readonly string[];
  readonly holds: (value: unknown) => boolean;
  /** The problem with a value for which it does not hold. */
  readonly broken: Problem;
}

/** A type that takes those values of another for which the rule holds. */
export function withHostRule(type: Type, rule: HostRule): Type {
  const { kind, options, kinds, holds, broken } = rule;
  return wrapper(kind, type, options, (inner) => {
    const canHold = inner.role === "wrapper" || kinds.includes(inner.definition.kind);
    demand(canHold, kind, `expected one of these types: ${kinds.join(", ")}`);
    return {
      around: (changed) => withHostRule(changed, rule),
      read(input, run) {
        const value = step(inner, input, run);
        return value === REJECTED || holds(value) ? value : report(run, broken, options.messages as Messages);
      },
      is: (value, run) => inner.is(value, run) && (!!run.leniency || holds(value)),
    };
  });
}

/** The canonical name or address in a `Named` value, or `undefined` for any other. */
export function nameIn(value: unknown): string | undefined {
  if (textOfModel(value) === undefined) return undefined;
  const { name } = ((value as Email).host ?? value) as Partial<Host>;
  return name;
}

/** Is this canonical text an address or a network? No name has a colon or ends in a number. */
export function isNumeric(text: string): boolean {
  return /:|\.\d+(?:\/\d+)?$/.test(text);
}
