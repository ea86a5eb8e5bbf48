import { type CommonOptions, factoryOptions } from "../../core/options.js";
import { primitive, wrongType } from "../../core/primitive.js";
import type { Explainer, Problem } from "../../core/problem.js";
import type { Type } from "../../core/type.js";

/** A type that has no options of its own, and reads a string into its canonical spelling. */
export function codeType<Value extends string, Code extends string>(
  kind: string,
  given: CommonOptions<NoInfer<Code> | "wrong_type"> | undefined,
  read: (text: string) => Value | Problem<Code>,
  explain: Explainer,
): Type<Value, Code | "wrong_type", string> {
  return primitive<Type<Value, Code | "wrong_type", string>>({
    kind,
    options: factoryOptions(kind, given as CommonOptions | undefined, {}),
    validate: (input) => (typeof input === "string" ? read(input) : wrongType("string")),
    explain,
  });
}
