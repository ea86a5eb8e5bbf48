import { composite } from "../../core/composite.js";
import { AS_IS, NEVER, type Parser } from "../../core/parser.js";
import { leafAnswers, type Questions } from "../../core/questions.js";
import type { Type } from "../../core/type.js";

/** The parser of `unknown`. */
export const ANYTHING: Parser = /* @__PURE__ */ Object.assign(/* @__PURE__ */ leafAnswers(), {
  definition: { kind: "unknown", options: {} },
  role: "leaf",
  depth: 0,
  read: (input) => input,
  accepts: () => true,
  is: () => true,
  encode: (value) => value,
  fit: (kind) => (kind === "undefined" ? NEVER : AS_IS),
} satisfies Omit<Parser, keyof Questions>);

/** Any value, as it is and not copied. As a field it must be present, unless it is `optional`. */
export function unknown(): Type<unknown, never, unknown> {
  return composite(ANYTHING);
}
