/** The mark that makes a type nominal. It exists for the compiler only. Marks stack, since their names are keys. */
export interface Branded<Name extends string> {
  readonly "~brand": { readonly [Key in Name]: true };
}

/**
 * A `Base` that no other `Base` is assignable to.
 * @example
 * type Sku = Brand<string, "Sku">;
 */
export type Brand<Base, Name extends string> = Base & Branded<Name>;

/** `Value` under a factory's `brand` option, or as it is without one. `null` and `undefined` can carry no mark. */
export type WithBrand<Value, Name extends string> = [Name] extends [never]
  ? Value
  : (Value & Branded<NoInfer<Name>>) | Extract<Value, null | undefined>;
