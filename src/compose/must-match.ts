import type { WithBrand } from "../core/brand.js";
import { fingerprinter } from "../core/fingerprint.js";
import { getOwn } from "../core/inspect.js";
import { type CommonOptions, factoryOptions } from "../core/options.js";
import { problem, type Wording } from "../core/problem.js";
import type { Infer, InferCode, InferWire, Type } from "../core/type.js";
import { refined, wirePath } from "./refine.js";

declare module "../core/issue.js" {
  interface IssueParams {
    /** `field` is the wire name of the field to match. */
    mismatch: { readonly field: string };
  }
}

/** The words for a field that does not repeat another. */
export const mismatchWording: Wording<"mismatch"> = { mismatch: ({ field }) => `must match ${field}` };

/**
 * An object type in which `other` must repeat `field`. The issue is at `other`, and comes whatever else is wrong.
 * @example
 * mustMatch(object({ password: string({ min: 12 }), again: string() }), "password", "again");
 */
export function mustMatch<T extends Type<object>, const Name extends string = never>(
  type: T,
  field: keyof Infer<T> & string,
  other: keyof Infer<T> & string,
  options?: CommonOptions<"mismatch", Name>,
): Type<WithBrand<Infer<T>, Name>, InferCode<T> | "mismatch", InferWire<T>>;
export function mustMatch(type: Type, field: string, other: string, given?: CommonOptions): Type {
  const options = { ...factoryOptions("mustMatch", given, {}), code: "mismatch", path: [other], needs: [field, other] };
  return refined("mustMatch", type, options, {
    ...options,
    check(value) {
      const numberOf = fingerprinter();
      const fields = value as Record<string, unknown>;
      return numberOf(getOwn(fields, field)) === numberOf(getOwn(fields, other));
    },
    problem: () => problem(mismatchWording, "mismatch", { field: wirePath(type, [field])[0] as string }),
  });
}
