import { expectTypeOf } from "vitest";
import type { Infer } from "../../../src/index.js";
import { fromJtd, type JtdCode } from "../../../src/schema.js";

const Any = fromJtd({});
expectTypeOf<Infer<typeof Any>>().toBeUnknown();

const result = Any.parse(1);
if (!result.ok) {
  expectTypeOf(result.error.code).toEqualTypeOf<JtdCode>();
  expectTypeOf(result.error.params.schemaPath).toEqualTypeOf<string | undefined>();
  if (result.error.code === "too_big") expectTypeOf(result.error.params.max).toEqualTypeOf<number | string>();
}
