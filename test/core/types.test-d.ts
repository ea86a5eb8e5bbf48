import type { StandardSchemaV1 } from "@standard-schema/spec";
import { expectTypeOf } from "vitest";
import {
  type BuiltInCode,
  defineType,
  type Email,
  email,
  fail,
  type Infer,
  type InferCode,
  type InferWire,
  type Issue,
  integer,
  ok,
  type Type,
  type Uuid,
  uuid,
} from "../../src/index.js";

const UserId = uuid({ brand: "UserId" });
const OrderId = uuid({ brand: "OrderId" });
const WorkEmail = email({ brand: "WorkEmail" });
type UserId = Infer<typeof UserId>;

// Brands stack on their format, and do not mix.
expectTypeOf<UserId>().toExtend<Uuid>();
expectTypeOf<Uuid>().not.toExtend<UserId>();
expectTypeOf<string>().not.toExtend<Uuid>();
expectTypeOf<Infer<typeof OrderId>>().not.toExtend<UserId>();
expectTypeOf<Infer<typeof WorkEmail>>().toExtend<Email>();
expectTypeOf<Email>().not.toExtend<Infer<typeof WorkEmail>>();
expectTypeOf<InferWire<typeof UserId>>().toEqualTypeOf<string>();

// @ts-expect-error A brand comes from the option, never from the place where the type is put.
export const claimed: Type<UserId> = uuid();

// `ok` narrows a result, and `code` narrows `params`.
const result = integer({ max: 5 }).parse(6);
if (result.ok) expectTypeOf(result.value).toEqualTypeOf<number>();
else {
  if (result.error.code === "too_big") expectTypeOf(result.error.params.max).toEqualTypeOf<number | string>();
  // @ts-expect-error The codes are a closed union.
  if (result.error.code === "invalid_uuid") result.error;
  result.issues satisfies readonly Issue[];
}

// Every built-in issue can go to a function that takes any.
export const widen = (issue: Issue<BuiltInCode>): Issue => issue;

// `is` is a type guard, also when detached.
expectTypeOf(([] as unknown[]).filter(UserId.is)).toEqualTypeOf<UserId[]>();

// @ts-expect-error A misspelt option.
uuid({ verison: 4 });
// @ts-expect-error A misspelt option beside a good one.
uuid({ brand: "Id", verison: 4 });
// @ts-expect-error A code that the type does not have.
uuid({ messages: { too_big: "no" } });
integer({ messages: { too_big: ({ params }) => `at most ${params.max}`, missing: "give a number" } });

const Even = defineType({
  kind: "even",
  brand: "Even",
  parse: (input) => (typeof input === "number" && input % 2 === 0 ? ok(input) : fail("not_even", "must be even")),
  encode: (value) => String(value),
});
expectTypeOf<InferCode<typeof Even>>().toEqualTypeOf<"not_even">();
expectTypeOf<InferWire<typeof Even>>().toEqualTypeOf<string>();
expectTypeOf<Infer<typeof Even>>().toExtend<number>();
expectTypeOf<number>().not.toExtend<Infer<typeof Even>>();

expectTypeOf(UserId).toExtend<StandardSchemaV1<string, UserId>>();
