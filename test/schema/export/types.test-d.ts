import type { StandardJSONSchemaV1 } from "@standard-schema/spec";
import { expectTypeOf } from "vitest";
import { type Infer, type InferCode, integer, object, pick } from "../../../src/index.js";
import { annotate, fromJsonSchema, toJsonSchema, withJsonSchema } from "../../../src/schema.js";

const Booking = annotate(object({ seats: integer(), row: integer() }), { examples: [{ seats: 2, row: 1 }] });
const Seats = withJsonSchema(pick(Booking, ["seats"]));
expectTypeOf<Infer<typeof Seats>>().toEqualTypeOf<{ seats: number }>();
expectTypeOf(Seats).toExtend<StandardJSONSchemaV1>();

const Document = fromJsonSchema({});
expectTypeOf<Infer<typeof Document>>().toBeUnknown();
expectTypeOf<"missing" | "invalid_email">().toExtend<InferCode<typeof Document>>();

// @ts-expect-error an example is in the wire form
annotate(integer(), { examples: ["two"] });
// @ts-expect-error no such target
toJsonSchema(Seats, { target: "draft-04" });
// @ts-expect-error no such option
fromJsonSchema({}, { format: "annotate" });
