import { expectTypeOf } from "vitest";
import {
  Allow,
  bigInteger,
  boolean,
  type Decimal,
  Disallow,
  decimal,
  type Infer,
  type InferCode,
  integer,
  Must,
  number,
} from "../../../src/index.js";

// Without a brand, values are plain.
expectTypeOf(integer().parseOrThrow(1)).toEqualTypeOf<number>();
expectTypeOf(number({ min: 0 }).parseOrThrow(1)).toEqualTypeOf<number>();
expectTypeOf(bigInteger().parseOrThrow(1)).toEqualTypeOf<bigint>();
expectTypeOf(boolean().parseOrThrow(1)).toEqualTypeOf<boolean>();
expectTypeOf(decimal().parseOrThrow(1)).toEqualTypeOf<Decimal>();

const Age = integer({ brand: "Age" });
expectTypeOf<Infer<typeof Age>>().toExtend<number>();
expectTypeOf<number>().not.toExtend<Infer<typeof Age>>();
expectTypeOf(number({ brand: "Height" }).parseOrThrow(1)).not.toExtend<Infer<typeof Age>>();
expectTypeOf<InferCode<typeof Age>>().toEqualTypeOf<
  "wrong_type" | "invalid_integer" | "too_small" | "too_big" | "excluded" | "not_multiple"
>();

// The wire form follows the options.
expectTypeOf(bigInteger().encode(1n)).toEqualTypeOf<string>();
expectTypeOf(bigInteger({ min: 0n }).encode(1n)).toEqualTypeOf<string>();
expectTypeOf(bigInteger({ wire: "number" }).encode(1n)).toEqualTypeOf<number | bigint>();
expectTypeOf(bigInteger({ fromText: Disallow }).encode(1n)).toEqualTypeOf<number | bigint>();
expectTypeOf(number({ min: 0 }).encode(1)).toEqualTypeOf<number>();
expectTypeOf(number({ nan: Allow }).encode(1)).toEqualTypeOf<number | string>();
expectTypeOf(number({ infinite: Must }).encode(1)).toEqualTypeOf<number | string>();

// @ts-expect-error: a misspelt option
integer({ mni: 1 });
// @ts-expect-error: a misspelt option
number({ nan: Allow, infinte: Allow });
// @ts-expect-error: a misspelt option
bigInteger({ wire: "number", widht: "u64" });
// @ts-expect-error: a width of bigInteger
integer({ width: "u64" });
// @ts-expect-error: text cannot be demanded
boolean({ fromText: Must });

declare const flag: boolean;
type AnyWire = string | number | bigint;
expectTypeOf(bigInteger({ wire: flag ? "number" : undefined }).encode).returns.toEqualTypeOf<AnyWire>();
expectTypeOf(bigInteger({ fromText: flag ? "disallow" : undefined }).encode).returns.toEqualTypeOf<AnyWire>();
expectTypeOf(bigInteger({ min: 1 }).encode).returns.toEqualTypeOf<string>();
