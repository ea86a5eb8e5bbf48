import type { WithBrand } from "./brand.js";
import { absorb, encodedOrItself, FUNCTION, survivesRoundTrip } from "./callback.js";
import { composite } from "./composite.js";
import { type CommonOptions, demand, factoryOptions, STRING } from "./options.js";
import { AS_IS, messagesOf, NEVER } from "./parser.js";
import { leafAnswers } from "./questions.js";
import type { Result } from "./result.js";
import { guarded } from "./stack.js";
import type { Definition, Type } from "./type.js";

/** What `defineType` needs to know of a type. */
export interface TypeSpec<Value, Code extends string, Wire, Name extends string = never>
  extends CommonOptions<NoInfer<Code>, Name> {
  /** A name for tools, which becomes `definition.kind`. */
  readonly kind: string;
  /** Gives `ok(value)` or `fail(code, message)` for input of any kind. */
  readonly parse: (input: unknown) => Result<Value, Code>;
  /** Gives plain JSON data that `parse` reads back. */
  readonly encode: (value: Value) => Wire;
  /** Is this already a value? By default, one is whatever comes back equal through `encode` and `parse`. */
  readonly is?: ((value: unknown) => boolean) | undefined;
}

/**
 * Makes a type of your own, which works wherever a built-in one does.
 * @example
 * const Even = defineType({
 *   kind: "even",
 *   parse: (input) => (typeof input === "number" && input % 2 === 0 ? ok(input) : fail("not_even", "must be even")),
 *   encode: (value) => value,
 * });
 */
export function defineType<Value, Wire, Code extends string = never, const Name extends string = never>(
  spec: TypeSpec<Value, Code, Wire, Name>,
): Type<WithBrand<Value, Name>, Code, Wire> {
  const rules = { kind: STRING, parse: FUNCTION, encode: FUNCTION, is: FUNCTION };
  const { kind, parse: parseInput, encode: encodeValue, is, ...common } = factoryOptions("defineType", spec, rules);
  demand(kind && Boolean(parseInput) && Boolean(encodeValue), "defineType", "kind, parse and encode are required");
  // Tools go by kind, so they must be able to tell a user's "email" from ours.
  const definition: Definition = { kind, options: { ...common, custom: true } };
  const parse = guarded(parseInput);
  const encode = (value: unknown): unknown => encodeValue(value as Value);
  return composite({
    ...leafAnswers(messagesOf(definition)),
    definition,
    role: "leaf",
    depth: 0,
    read: (input, run) => absorb(parse(input), run, messagesOf(definition)),
    accepts: (input) => parse(input).ok,
    is: (value) => (is ? is(value) : survivesRoundTrip(value, encode, parse)),
    encode,
    identify: (value) => (typeof value === "object" ? encodedOrItself(value, encode) : value),
    fit: (kind) => (kind === "undefined" ? NEVER : AS_IS),
  });
}
