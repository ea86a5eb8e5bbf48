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
  /** Would `parse` succeed? It builds no issue, and a value only where a rule or a comparison needs one. */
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
  /** Further keys that it is read from. */
  readonly aliases?: readonly string[];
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
  /** The type of an `object`'s other keys. */
  readonly rest?: Type;
  /** The items of an `array` or `set`, or the values of a `record`. */
  readonly item?: Type;
  /** The keys of a `record`. */
  readonly key?: Type;
  /** The items of a `tuple`. */
  readonly items?: readonly Type[];
  /** The members of a `union` or `allOf`, or each variant of a `tagged` as it stands on the wire. */
  readonly members?: readonly Type[];
}

/** A `Type` or an `AsyncType`, as `Infer` and its kin see it. */
export type Typed = Pick<Type, "~types" | "~standard">;

/**
 * The value that a type parses to.
 * @example
 * const UserId = uuid({ brand: "UserId" });
 * type UserId = Infer<typeof UserId>;
 */
export type Infer<T extends Typed> = NonNullable<T["~types"]>["value"];

/** The form that a type's values have on the wire. */
export type InferWire<T extends Typed> = NonNullable<T["~types"]>["wire"];

/** The codes that a type can report. */
export type InferCode<T extends Typed> = NonNullable<T["~types"]>["code"];

/**
 * What `parse` takes, by TypeScript type: the wire form, and what the type converts.
 * @example
 * const Page = object({ size: integer() });
 * const input: InferInput<typeof Page> = { size: "25" };
 */
export type InferInput<T extends Typed> = T extends { readonly "~input"?: [infer Input] }
  ? "~input" extends keyof T
    ? Input
    : LeafInput<Infer<T>, InferWire<T>>
  : LeafInput<Infer<T>, InferWire<T>>;

// A primitive says nothing of its input, since that follows from its value and wire form.
type LeafInput<Value, Wire> =
  | Wire
  | (Value extends { readonly text: string; toJSON(): string } ? Value | ModelInput<Value> : never)
  | (Value extends bigint ? bigint | number | string : never)
  | (Value extends { readonly "~brand": { readonly Decimal: true } } ? number : never)
  | (number extends Wire ? string : boolean extends Wire ? string | 0 | 1 : never);

type ModelInput<Value> = Value extends { readonly bytes: bigint } | { readonly bits: bigint }
  ? string | number | bigint
  : Value extends { readonly href: string }
    ? URL
    : Value extends { toDate(): unknown; readonly hour: number }
      ? Date
      : never;

/** A type that stands around `T`. It has `T`'s codes and input, and any others that are named here. */
export interface WrapperType<
  T extends Type,
  Value = Infer<T>,
  Code extends string = never,
  Wire = InferWire<T>,
  Input = never,
> extends Type<Value, InferCode<T> | Code, Wire> {
  /** Carries the type for `InferInput`. It is absent at run time. */
  readonly "~input"?: [InferInput<T> | Input];
}
