import { expectTypeOf } from "vitest";
import type { Branded, BuiltInCode, Infer, InferCode } from "../../../src/index.js";
import { fromJsonStructure } from "../../../src/schema.js";

const Order = fromJsonStructure({}, { brand: "Order" });
expectTypeOf<Infer<typeof Order>>().toEqualTypeOf<Branded<"Order">>();
expectTypeOf<InferCode<typeof Order>>().toExtend<BuiltInCode>();

// @ts-expect-error: misspelt option
fromJsonStructure({}, { document: {} });
