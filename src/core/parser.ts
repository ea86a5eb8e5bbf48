import { DefinitionError, ParseError } from "./errors.js";
import type { FastForm } from "./fast-form.js";
import type { Fit } from "./fit.js";
import type { Messages } from "./issue.js";
import type { InputKind } from "./kind.js";
import type { Problem } from "./problem.js";
import type { Questions } from "./questions.js";
import type { Result } from "./result.js";
import type { Run } from "./run.js";
import type { Definition, Type } from "./type.js";

export { AS_IS, CONVERTED, type Fit, NEVER } from "./fit.js";

/** A value that JSON can hold and that `===` can compare. */
export type Literal = string | number | boolean | null;

/** Input that is surely its own value: of one kind, and with its value, or a string's `length`, in a range. */
export type Kept =
  readonly [kind: "boolean"] | readonly [kind: "string" | "integer" | "number", min: number, max: number];

/** The inside of a type: what composites and formats call. Users see only the `Type` around it. */
export interface Parser extends Questions {
  readonly definition: Definition;
  /** A leaf reads a whole value, a container steps into parts, and a wrapper hands its input on to another type. */
  readonly role: "leaf" | "container" | "wrapper";
  /** The most levels of arrays and objects that it steps into: `Infinity` where it may recur. */
  readonly depth: number;
  /** Gives the value, or reports at least one problem and gives `REJECTED`. */
  read(input: unknown, run: Run): unknown;
  /** The verdict of `read`. It counts no levels, so it is called only where `depth` is within the limit. */
  accepts(input: unknown): boolean;
  /** Is this a value that `read` could have given? Under `run.leniency`, does it have the structure of one? */
  is(value: unknown, run: Run): boolean;
  encode(value: unknown): unknown;
  /** How it reads a kind of input. A type that reads `"undefined"` may be absent from an object. */
  fit(kind: InputKind): Fit;
  /** The only values that it takes, if it lists them. */
  readonly values?: readonly Literal[] | undefined;
  /** Its value is a `Result` of its own, whose issues a reader may have to place. */
  readonly givesResult?: true | undefined;
  /** Set on a `tagged`: builds the input for a variant in the type's own style. A bare name has no `content`. */
  readonly tagging?: ((name: string, content: unknown) => unknown) | undefined;
  /** Set on a `tagged` with named variants: each as it was declared. A unit variant is `null`. */
  readonly variants?: readonly (readonly [name: string, variant: Type | null])[] | undefined;
  /** The type inside `optional`, for `required`. */
  readonly withoutOptional?: Type | undefined;
  /** The values that `withContext` gave it. */
  readonly context?: Run["context"];
  /** It is a rule that cannot run without a context. */
  readonly needsContext?: boolean;
  /** Its input must not be shown. */
  readonly isSecret?: true | undefined;
  /** How generated code may stand in for it. */
  readonly fast?: (() => FastForm | undefined) | undefined;
  /**
   * Generated for a type that only copies plain data: gives the value without a run, or `REJECTED` for input that has to
   * be read.
   */
  readonly copy?: ((input: unknown) => unknown) | undefined;
  /** Lets generated code pass plain input without a call. It need not cover all valid input. */
  readonly keeps?: Kept | false | undefined;
  /** Reads a document's bare number, in JSON's grammar, by its digits. Without this, a leaf gets the nearest double. */
  readonly readNumeral?: ((digits: string, run: Run) => unknown) | undefined;
  /** Reads a value from a format that has only text, whatever `fromText` says. Without this, `read` gets the text. */
  readonly readSpelling?: ((text: string, run: Run) => unknown) | undefined;
  /** How a type of models reads a string, so that generated code can skip the layers around that. */
  readonly ofText?: TextValidator | undefined;
  /** Makes the same type again around changed parts. */
  readonly rebuild?: ((change: (part: Type) => Type) => Type) | undefined;
  /**
   * Makes the same type again around a changed `object`, if its value is that object's. `tag` is a key that the change
   * adds and that rules must not see. Without one the object becomes another, so annotations are not kept.
   */
  readonly withObject?: ((change: (object: Type) => Type, tag?: string) => Type) | undefined;
  /** Makes a `tagged` again around changed variants, for `extend`. A unit variant is `null`. */
  readonly withVariants?: ((change: (variant: Type | null) => Type) => Type) | undefined;
  /** Gives another type the further members that this one was given. See `withMembers`. */
  readonly withInterface?: (other: Type) => Type;
  /** Makes the same type again, rejecting text. Only `integer`, `number` and `boolean` have it. */
  readonly withoutText?: (() => Type) | undefined;
}

/** The part of a type of models that takes only strings. */
export interface TextValidator {
  /** The class of its values. */
  readonly model: object;
  /** Gives a value, or else a problem. */
  readonly validate: (text: string) => unknown;
  /** Reports that problem. */
  readonly reject: (problem: Problem, text: string, run: Run) => unknown;
}

// Every copy of the package shares the key, so their types compose.
const PARSER = Symbol.for("proofmark.parser");

/** The key of what lies inside an `AsyncType`. */
export const ASYNC: unique symbol = Symbol.for("proofmark.async");

/** Is this a type, from any copy of the package? */
export function isType(value: unknown): value is Type {
  return PARSER in Object(value);
}

/** The parser inside a type that was given to the function `owner`. */
export function parserOf(type: Type, owner: string): Parser {
  const parser = (type as { [PARSER]?: Parser } | undefined)?.[PARSER];
  if (parser) return parser;
  const expected =
    ASYNC in Object(type)
      ? "a synchronous type; use parseAsync for one from checkAsync"
      : "a type, such as string() or one from defineType";
  throw new DefinitionError(`${owner}: expected ${expected}`);
}

/** The user's own messages in a definition. */
export function messagesOf(definition: Definition): Messages | undefined {
  return definition.options.messages as Messages | undefined;
}

/**
 * Makes a type's members those of a function. tRPC calls an object's `parse` and expects it to throw, which would let
 * rejected input through; given a function, it calls `assert` instead.
 */
export function callable<T extends Pick<Type, "parseOrThrow">>(members: T): T {
  return Object.assign((input: unknown) => members.parseOrThrow(input), members);
}

/** Gives a parser its public face. The caller vouches for the type arguments. */
export function exposeParser<T extends Type>(
  parser: Parser,
  parse: (input: unknown) => Result<unknown>,
  accepts: (input: unknown) => boolean,
  is: (value: unknown) => boolean,
  validate: (input: unknown) => Result<unknown> = parse,
): T {
  const parseOrThrow = (input: unknown): unknown => {
    const result = parse(input);
    if (result.ok) return result.value;
    throw new ParseError(result.issues);
  };
  // It is a function for the reason that `callable` gives. `Object.assign` would take several times as long.
  const type = (input: unknown): unknown => parseOrThrow(input);
  type.parse = parse;
  type.parseOrThrow = parseOrThrow;
  type.assert = parseOrThrow;
  type.accepts = accepts;
  type.is = is;
  type.encode = parser.encode;
  type.definition = parser.definition;
  type["~standard"] = { version: 1, vendor: "proofmark", validate };
  type[PARSER] = parser;
  return type as unknown as T;
}

/** The same type with some members of its own, and of its parser, added or replaced. */
export function derived<T extends Type>(type: Type, members: object, own: Partial<Parser>): T {
  // A container replaces its own `read` on first use, which a copy would miss.
  const heir: Parser = Object.assign(Object.create(parserOf(type, "derived")), own);
  return callable({ ...type, ...members, [PARSER]: heir }) as unknown as T;
}

/** The same type with further members, which it keeps through `strict` and `annotate` by way of `again`. */
export function withMembers<T extends Type>(type: Type, members: object, again: (changed: Type) => Type): T {
  const { rebuild, withoutText } = parserOf(type, "withMembers");
  return derived(type, members, {
    rebuild: rebuild && ((change) => again(rebuild(change))),
    withInterface: again,
    withoutText: withoutText && (() => again(withoutText())),
  });
}
