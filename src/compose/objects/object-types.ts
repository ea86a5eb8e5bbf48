// What the compiler knows about objects.
import type { WithBrand } from "../../core/brand.js";
import type { CommonOptions } from "../../core/options.js";
import type { InferCode, Type } from "../../core/type.js";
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

// Mapped types are worked out only when they are looked into, so a wire form that nobody names costs nothing.
type FieldsOf<S extends Shape, Which extends Side> = Flatten<
  { -readonly [Key in keyof S as MayBeAbsent<S[Key], Which> extends true ? never : Key]: SideOf<S[Key], Which> } & {
    -readonly [Key in keyof S as MayBeAbsent<S[Key], Which> extends true ? Key : never]?: Exclude<
      SideOf<S[Key], Which>,
      undefined
    >;
  }
>;

type Renamed<Fields, Renaming> = [Renaming] extends [undefined]
  ? Fields
  : { [Key in keyof Fields as WireName<Key, Renaming> & PropertyKey]: Fields[Key] };

type WithUnknown<Fields, Unknown> = [Unknown] extends ["keep"] ? Fields & { [key: string]: unknown } : Fields;

/** The value of an object type. */
export type ObjectValue<S extends Shape, Unknown = "strip"> = WithUnknown<FieldsOf<S, "value">, Unknown>;

/** The wire form of an object type. */
export type ObjectWire<S extends Shape, Renaming = undefined, Unknown = "strip"> = WithUnknown<
  Renamed<FieldsOf<S, "wire">, Renaming>,
  Unknown
>;

/** The type that `object` gives. */
export interface ObjectType<
  S extends Shape = Shape,
  Renaming = undefined,
  Unknown = "strip",
  Name extends string = never,
> extends Type<
    WithBrand<ObjectValue<S, Unknown>, Name>,
    ObjectCode | InferCode<S[keyof S]>,
    ObjectWire<S, Renaming, Unknown>
  > {
  /** The type of each field. */
  readonly shape: S;
}
