// What the compiler knows about objects.
import type { WithBrand } from "../core/brand.js";
import type { CommonOptions } from "../core/options.js";
import type { Infer, InferCode, InferWire, Type } from "../core/type.js";
import type { ContainerCode } from "./container.js";
import type { KeyCode } from "./key-issues.js";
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

/** The keys that may be absent. `unknown` holds `undefined` too, so there it takes the mark of `optional`. */
type AbsentKeys<S extends Shape, Side extends "value" | "wire"> = {
  [Key in keyof S]: undefined extends NonNullable<S[Key]["~types"]>[Side]
    ? unknown extends NonNullable<S[Key]["~types"]>[Side]
      ? "~optional" extends keyof S[Key]
        ? Key
        : never
      : Key
    : never;
}[keyof S];

type WithAbsent<Fields, Absent> = [Absent] extends [never]
  ? Fields
  : Flatten<
      { [Key in keyof Fields as Key extends Absent ? never : Key]: Fields[Key] } & {
        [Key in keyof Fields as Key extends Absent ? Key : never]?: Exclude<Fields[Key], undefined>;
      }
    >;

type Renamed<Fields, Renaming> = [Renaming] extends [undefined]
  ? Fields
  : { [Key in keyof Fields as WireName<Key, Renaming> & PropertyKey]: Fields[Key] };

type WithUnknown<Fields, Unknown> = [Unknown] extends ["keep"] ? Fields & { [key: string]: unknown } : Fields;

/** The value of an object type. */
export type ObjectValue<S extends Shape, Unknown = "strip"> = WithUnknown<
  WithAbsent<{ -readonly [Key in keyof S]: Infer<S[Key]> }, AbsentKeys<S, "value">>,
  Unknown
>;

/** The wire form of an object type. */
export type ObjectWire<S extends Shape, Renaming = undefined, Unknown = "strip"> = WithUnknown<
  Renamed<WithAbsent<{ -readonly [Key in keyof S]: InferWire<S[Key]> }, AbsentKeys<S, "wire">>, Renaming>,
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
