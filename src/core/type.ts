import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Result } from "./result.js";

/**
 * Turns untrusted input into a `Value` or into issues with a `Code`, and a `Value` back into its `Wire` form. Every
 * function works detached: `lines.map(Email.parse)`.
 */
export interface Type<out Value = unknown, out Code extends string = string, out Wire = unknown> {
  /** Gives the value or the issues. It throws only what a callback of your own throws. */
  parse(this: void, input: unknown): Result<Value, Code>;
  /** Gives the value, or throws a `ParseError`. */
  parseOrThrow(this: void, input: unknown): Value;
  /** The verdict of `parse`, without the cost of a value or an issue. */
  accepts(this: void, input: unknown): boolean;
  /** Is this already a value that `parse` could have given? */
  is(this: void, value: unknown): value is Value;
  /** Gives plain JSON data that parses back to an equal value. */
  encode(this: void, value: Value): Wire;
  /** The kind and options as data, for tools. */
  readonly definition: Definition;
  /** The Standard Schema interface, which tRPC, Hono, react-hook-form and others read. */
  readonly "~standard": StandardSchemaV1.Props<Wire, Value>;
  /** Carries the type arguments for `Infer` and its kin. It is absent at run time. */
  readonly "~types"?: { readonly value: Value; readonly code: Code; readonly wire: Wire };
}

/** One field of an object type. */
export interface Field {
  /** The key in the value. */
  readonly name: string;
  /** The key in the input and in what `encode` gives. */
  readonly wireName: string;
  readonly type: Type;
}

/** A type as data. Beside `kind` and `options`, a composite has the members that name its parts. */
export interface Definition {
  /** The factory's name, such as `"httpUrl"`. A preset has the kind of its base type. */
  readonly kind: string;
  /** The options in force, defaults included. */
  readonly options: Readonly<Record<string, unknown>>;
  /** The type that a wrapper (`optional`, `refine`, `lazy`, ...) stands around. */
  readonly inner?: Type;
  /** The fields of an `object`. */
  readonly fields?: readonly Field[];
  /** The items of an `array` or `set`, or the values of a `record`. */
  readonly item?: Type;
  /** The keys of a `record`. */
  readonly key?: Type;
  /** The items of a `tuple`. */
  readonly items?: readonly Type[];
  /** The members of a `union`, or each variant of a `tagged` as it stands on the wire. */
  readonly members?: readonly Type[];
}

/**
 * The value that a type parses to.
 * @example
 * const UserId = uuid({ brand: "UserId" });
 * type UserId = Infer<typeof UserId>;
 */
export type Infer<T extends Type> = NonNullable<T["~types"]>["value"];

/** The form that a type's values have on the wire. */
export type InferWire<T extends Type> = NonNullable<T["~types"]>["wire"];

/** The codes that a type can report. */
export type InferCode<T extends Type> = NonNullable<T["~types"]>["code"];
