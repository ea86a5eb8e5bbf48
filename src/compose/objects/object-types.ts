// What the compiler knows about objects.

import type { WithBrand } from "../../core/brand.js";
import type { CommonOptions } from "../../core/options.js";
import type { Infer, InferCode, InferInput, Type, WrapperType } from "../../core/type.js";
import type { ContainerCode } from "../internal/container.js";
import type { KeyCode } from "../internal/key-issues.js";
import type { Rename, WireName } from "./rename.js";

/** The type of each field of an object. */
export type Shape = { readonly [name: string]: Type };

/** What `object` does with a key that its shape lacks. */
export type UnknownKeys = "strip" | "reject" | "keep";

/** The codes of `object`, beside those of its fields. */
export type ObjectCode = ContainerCode | KeyCode;

/** The options of `object`. */
export interface ObjectOptions<
  Name extends string = string,
  Renaming = Rename,
  Unknown extends UnknownKeys = UnknownKeys,
> extends CommonOptions<ObjectCode, Name> {
  /** Default `"strip"`. */
  readonly unknownKeys?: Unknown | undefined;
  /** The names of the fields on the wire: a convention, or a name for each field that has its own. */
  readonly rename?: Renaming | undefined;
}

/** The options of `object` that read further keys. */
export interface ObjectKeyOptions<Key extends PropertyKey = string, Rest extends Type | undefined = Type | undefined> {
  /** Further wire names to read a field from. Two names of one field in the input are `duplicate_key`. */
  readonly aliases?: { readonly [Name in Key]?: readonly string[] } | undefined;
  /** Keeps the other keys, and parses their values by this type. */
  readonly rest?: Rest;
}

/** One flat object type, which editors show by its fields. */
export type Flatten<Fields> = { [Key in keyof Fields]: Fields[Key] } & {};

type Side = "value" | "wire";
type SideOf<T extends Type, Which extends Side> = NonNullable<T["~types"]>[Which];

/** May a field be absent? `unknown` holds `undefined` too, so there it takes the mark of `optional`. */
type MayBeAbsent<T extends Type, Which extends Side> =
  undefined extends SideOf<T, Which>
    ? unknown extends SideOf<T, Which>
      ? "~optional" extends keyof T
        ? true
        : false
      : true
    : false;

// Mapped types are worked out only when they are looked into, so a wire form that nobody names costs nothing. The first
// one has every key, so that a field whose type is still generic can be named too.
type FieldsOf<S extends Shape, Which extends Side> = Flatten<
  {
    -readonly [Key in keyof S]?: MayBeAbsent<S[Key], Which> extends true
      ? Exclude<SideOf<S[Key], Which>, undefined>
      : unknown;
  } & {
    -readonly [Key in keyof S as MayBeAbsent<S[Key], Which> extends true ? never : Key]: SideOf<S[Key], Which>;
  }
>;

type InputFields<S extends Shape> = Flatten<
  { [Key in keyof S as undefined extends InferInput<S[Key]> ? never : Key]: InferInput<S[Key]> } & {
    [Key in keyof S as undefined extends InferInput<S[Key]> ? Key : never]?: InferInput<S[Key]>;
  }
>;

type Renamed<Fields, Renaming> = [Renaming] extends [undefined]
  ? Fields
  : { [Key in keyof Fields as WireName<Key, Renaming> & PropertyKey]: Fields[Key] };

/** `Unknown` is the option `unknownKeys`, or the type of `rest`. */
type WithUnknown<Fields, Unknown, Which extends Side> = [Unknown] extends ["keep"]
  ? Fields & { [key: string]: unknown }
  : [Unknown] extends [Type]
    ? Fields & { [key: string]: SideOf<Unknown, Which> | Fields[keyof Fields] }
    : Fields;

/** The value of an object type. */
export type ObjectValue<S extends Shape, Unknown = "strip"> = WithUnknown<FieldsOf<S, "value">, Unknown, "value">;

/** The wire form of an object type. */
export type ObjectWire<S extends Shape, Renaming = undefined, Unknown = "strip"> = WithUnknown<
  Renamed<FieldsOf<S, "wire">, Renaming>,
  Unknown,
  "wire"
>;

/** What an object type keeps under a rule, so that `extend` can build on it. */
export interface HasShape<S extends Shape = Shape, Renaming = unknown, Unknown = unknown> {
  /** The type of each field. */
  readonly shape: S;
  /** Carries the options for `extend`. With `object` beside them, they keep no type from fitting another. It is absent at run time. */
  readonly "~options"?: [Renaming, Unknown] | object;
}

/** The type that `object` gives. `Code` is what its aliases, `rest` and rules add. */
export interface ObjectType<
  S extends Shape = Shape,
  Renaming = undefined,
  Unknown = "strip",
  Name extends string = never,
  Code extends string = never,
> extends Type<
      WithBrand<ObjectValue<S, Unknown>, Name>,
      ObjectCode | InferCode<S[keyof S]> | Code,
      ObjectWire<S, Renaming, Unknown>
    >,
    HasShape<S, Renaming, Unknown> {
  /** Carries the type for `InferInput`. It is absent at run time. */
  readonly "~input"?: [WithUnknown<Renamed<InputFields<S>, Renaming>, Unknown extends Type ? "keep" : Unknown, "wire">];
}

/** A type whose value is that of `T`, unchanged: one from `lazy`, or a rule. */
export interface SameType<T extends Type, Code extends string = never, Name extends string = never>
  extends WrapperType<T, WithBrand<Infer<T>, Name>, Code> {
  /** Carries `T`, for `tagged` to tell whether it is an object. It is absent at run time. */
  readonly "~inner"?: Pick<T, keyof T & ("shape" | "~inner" | "~input" | "~types")>;
}

/** The type that a rule gives. On an object it keeps the `shape`. */
export type RuleType<T extends Type, Code extends string, Name extends string = never> = SameType<T, Code, Name> &
  (T extends HasShape<infer S, infer Renaming, infer Unknown> ? HasShape<S, Renaming, Unknown> : unknown);
