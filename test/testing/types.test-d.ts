import fc from "fast-check";
import { expectTypeOf } from "vitest";
import { type Infer, type InferCode, integer, object, type Type, uuid } from "../../src/index.js";
import { arbitrary, nearMisses, sample } from "../../src/testing.js";

const Id = uuid({ brand: "UserId" });
const Age = integer();
const User = object({ id: Id, age: Age });

expectTypeOf(arbitrary(User)).toEqualTypeOf<fc.Arbitrary<Infer<typeof User>>>();
expectTypeOf(sample(User, { overrides: new Map([[Age, fc.nat()]]) })).toEqualTypeOf<Infer<typeof User>[]>();
expectTypeOf(nearMisses(User)[0]?.code).toEqualTypeOf<InferCode<typeof User> | undefined>();

const overrides = new Map<Type, fc.Arbitrary<unknown>>([
  [Age, fc.nat()],
  [Id, fc.uuid()],
]);
expectTypeOf(sample(User, { overrides })).toEqualTypeOf<Infer<typeof User>[]>();
