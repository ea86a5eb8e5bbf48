import { ParseError } from "./errors.js";
import type { Fit } from "./fit.js";
import type { Messages } from "./issue.js";
import type { InputKind } from "./kind.js";
import { demand } from "./options.js";
import type { Result } from "./result.js";
import type { Run } from "./run.js";
import type { Definition, Type } from "./type.js";

export { AS_IS, CONVERTED, type Fit, NEVER } from "./fit.js";

/** Input that is surely its own value: of one kind, and with its value, or a string's `length`, in a range. */
export type Kept =
  readonly [kind: "boolean"] | readonly [kind: "string" | "integer" | "number", min: number, max: number];

/** The inside of a type: what composites and formats call. Users see only the `Type` around it. */
export interface Parser {
  readonly definition: Definition;
  /** A leaf reads a whole value, a container steps into parts, and a wrapper hands its input on to another type. */
  readonly role: "leaf" | "container" | "wrapper";
  /** The most levels of arrays and objects that it steps into: `Infinity` where it may recur. */
  readonly depth: number;
  /** Gives the value, or reports at least one fault and gives `REFUSED`. */
  read(input: unknown, run: Run): unknown;
  /** The verdict of `read`. It counts no levels, so it is called only where `depth` is within the limit. */
  accepts(input: unknown): boolean;
  /** Is this a value that `read` could have given? */
  is(value: unknown, run: Run): boolean;
  encode(value: unknown): unknown;
  /** How it reads a kind of input. A type that reads `"undefined"` may be absent from an object. */
  fit(kind: InputKind): Fit;
  /** Lets generated code pass plain input without a call. It need not cover all valid input. */
  readonly keeps?: Kept | false | undefined;
  /** Reads a document's bare number, in JSON's grammar, by its digits. Without this, a leaf gets the nearest double. */
  readonly readNumeral?: ((digits: string, run: Run) => unknown) | undefined;
  /** Reads a value from a format that has only text, whatever `fromText` says. Without this, `read` gets the text. */
  readonly readSpelling?: ((text: string, run: Run) => unknown) | undefined;
  /** How a type of models reads a string, so that generated code can skip the layers around that. */
  ofText?: TextJudge;
  /** Makes the same type again around changed parts. */
  readonly rebuild?: ((change: (part: Type) => Type) => Type) | undefined;
  /** Makes the same type again, refusing text. Only `integer`, `number` and `boolean` have it. */
  readonly withoutText?: (() => Type) | undefined;
}

/** The part of a type of models that takes only strings. */
export interface TextJudge {
  /** The class of its values. */
  readonly model: object;
  /** Gives a value, or else a problem. */
  readonly judge: (text: string) => unknown;
}

// Every copy of the package shares the key, so their types compose.
const PARSER = Symbol.for("proofmark.parser");

/** Is this a type, from any copy of the package? */
export function isType(value: unknown): value is Type {
  return PARSER in Object(value);
}

/** The parser inside a type that was given to the function `owner`. */
export function parserOf(type: Type, owner: string): Parser {
  const parser = (type as { [PARSER]?: Parser } | undefined)?.[PARSER];
  demand(parser, owner, "expected a type, such as string() or one from defineType");
  return parser;
}

/** The user's own messages in a definition. */
export function messagesOf(definition: Definition): Messages | undefined {
  return definition.options.messages as Messages | undefined;
}

/**
 * Makes a type's members those of a function. tRPC calls an object's `parse` and expects it to throw, which would let
 * refused input through; given a function, it calls `assert` instead.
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
): T {
  const parseOrThrow = (input: unknown): unknown => {
    const result = parse(input);
    if (result.ok) return result.value;
    throw new ParseError(result.issues);
  };
  return callable({
    parse,
    parseOrThrow,
    assert: parseOrThrow,
    accepts,
    is,
    encode: parser.encode,
    definition: parser.definition,
    "~standard": { version: 1, vendor: "proofmark", validate: parse },
    [PARSER]: parser,
  }) as unknown as T;
}
