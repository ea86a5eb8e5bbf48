import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type inferRouterOutputs, initTRPC } from "@trpc/server";
import { expectTypeOf } from "vitest";
import { asOutput, bigInteger, formValues, type Infer, type InferInput, integer, object } from "../../src/index.js";

const Total = object({ rowCount: bigInteger(), pages: integer() }, { rename: "snake_case" });

const t = initTRPC.create();
const procedure = t.procedure.output(asOutput(Total));
const router = t.router({ total: procedure.query(() => ({ rowCount: 7n, pages: 1 })) });
expectTypeOf<inferRouterOutputs<typeof router>["total"]>().toEqualTypeOf<{ row_count: string; pages: number }>();

// @ts-expect-error A procedure gives the value, not its wire form.
procedure.query(() => ({ row_count: "7", pages: 1 }));

const Form = formValues(Total);
expectTypeOf<StandardSchemaV1.InferInput<typeof Form>>().toEqualTypeOf<InferInput<typeof Total>>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof Form>>().toEqualTypeOf<Infer<typeof Total>>();
