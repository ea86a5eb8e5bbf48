// What the compiler knows about tagged types.
import type { WithBrand } from "../../core/brand.js";
import type { CommonOptions } from "../../core/options.js";
import type { Infer, InferCode, InferInput, InferWire, Type } from "../../core/type.js";
import type { Flatten, ObjectCode } from "../objects/object-types.js";

/** Where the tag stands: among the fields, beside them, or as the key around them. */
export type TagStyle = "internal" | "adjacent" | "external";

/** The codes of `tagged`, beside those of its variants. */
export type TaggedCode = ObjectCode | "unknown_tag";

/** The object type of each variant, by its name. */
export type Variants = { readonly [name: string]: Type<object> };

/** Under the external and adjacent styles a variant may be any type, or `null` for one without content. */
export type EnumVariants = { readonly [name: string]: Type | null };

/** The options of `tagged`. */
export interface TaggedOptions<
  Name extends string = string,
  Tag extends string = string,
  Style extends TagStyle = TagStyle,
  Content extends string = string,
  Other extends string = never,
> extends CommonOptions<TaggedCode, Name> {
  /** The key that holds the variant's name. Default `"type"`. */
  readonly tag?: Tag | undefined;
  /** Default `"internal"`. */
  readonly style?: Style | undefined;
  /** The key that holds the fields in the adjacent style. Default `"content"`. */
  readonly content?: Content | undefined;
  /** The name of a variant for any unknown tag. Its `value` is the input. */
  readonly other?: Other | undefined;
}

/** Is this an `object`, perhaps under rules or `lazy`? Of a type with an annotation, only the value is known. */
type IsObject<T> = "shape" extends keyof T
  ? true
  : "~inner" extends keyof T
    ? IsObject<NonNullable<T["~inner"]>>
    : "~input" extends keyof T
      ? false
      : "~types" extends keyof T
        ? NonNullable<T["~types"]> extends { readonly value: infer Value }
          ? [Value] extends [
              Iterable<unknown> | Date | { readonly [Symbol.toStringTag]: string } | Blob | number | bigint | boolean,
            ]
            ? false
            : [Value] extends [object]
              ? true
              : false
          : false
        : false;

type NameOf<V> = keyof V & (string | number);
type Side = "wire" | "input";
type SideOf<T extends Type, Which extends Side> = Which extends "wire" ? InferWire<T> : InferInput<T>;

/** The value of a `tagged` type: a union that its tag narrows. */
export type TaggedValue<V extends EnumVariants, Tag extends string> = {
  [Key in NameOf<V>]: Flatten<
    Record<Tag, `${Key}`> &
      (V[Key] extends Type ? (IsObject<V[Key]> extends true ? Infer<V[Key]> : { value: Infer<V[Key]> }) : unknown)
  >;
}[NameOf<V>];

/** The wire form of a `tagged` type. */
export type TaggedWire<
  V extends EnumVariants,
  Tag extends string,
  Style extends TagStyle,
  Content extends string,
  Which extends Side = "wire",
> = {
  [Key in NameOf<V>]: V[Key] extends Type
    ? Flatten<
        Style extends "external"
          ? Record<Key, SideOf<V[Key], Which>>
          : Record<Tag, `${Key}`> &
              (Style extends "adjacent" ? Record<Content, SideOf<V[Key], Which>> : SideOf<V[Key], Which>)
      >
    : Style extends "external"
      ? `${Key}`
      : Flatten<Record<Tag, `${Key}`>>;
}[NameOf<V>];

type OtherValue<Tag extends string, Other extends string> = Other extends unknown
  ? Flatten<Record<Tag, Other> & { value: unknown }>
  : never;
type OtherWire<Other extends string, Style extends TagStyle> = Other extends unknown
  ? { [key: string]: unknown } | (Style extends "external" ? string : never)
  : never;

/** The type that `tagged` gives for named variants. */
export interface TaggedType<
  V extends EnumVariants,
  Tag extends string = "type",
  Style extends TagStyle = "internal",
  Content extends string = "content",
  Other extends string = never,
  Name extends string = never,
> extends Type<
    WithBrand<TaggedValue<V, Tag> | OtherValue<Tag, Other>, Name>,
    TaggedCode | InferCode<Extract<V[keyof V], Type>>,
    TaggedWire<V, Tag, Style, Content> | OtherWire<Other, Style>
  > {
  /** Carries the type for `InferInput`. It is absent at run time. */
  readonly "~input"?: [TaggedWire<V, Tag, Style, Content, "input"> | OtherWire<Other, Style>];
  /** Carries the variants and options for `extend`. It is absent at run time. */
  readonly "~tagged"?: [V, Tag, Style, Content, Other];
}

/** The type that `tagged` gives for a list of variants. */
export interface TaggedListType<
  Members extends readonly Type[],
  Tag extends string = "type",
  Other extends string = never,
  Name extends string = never,
> extends Type<
    WithBrand<Infer<Members[number]> | OtherValue<Tag, Other>, Name>,
    TaggedCode | InferCode<Members[number]>,
    InferWire<Members[number]> | OtherWire<Other, "internal">
  > {
  /** Carries the type for `InferInput`. It is absent at run time. */
  readonly "~input"?: [InferInput<Members[number]> | OtherWire<Other, "internal">];
  /** Carries the variants and options for `extend`. It is absent at run time. */
  readonly "~tagged"?: [Members, Tag, Other];
}
