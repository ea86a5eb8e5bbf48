import { expectTypeOf } from "vitest";
import { type Brand, type Infer, type InferCode, line, type StringCode, string, text } from "../../../src/index.js";

const Plain = string({ max: 5 });
const Title = line({ brand: "Title", messages: { invalid_line: ({ params }) => params.reason } });
const Body = text();

expectTypeOf<Infer<typeof Plain>>().toEqualTypeOf<string>();
expectTypeOf<Infer<typeof Title>>().toEqualTypeOf<Brand<string, "Title">>();
expectTypeOf<InferCode<typeof Body>>().toEqualTypeOf<StringCode | "invalid_text">();

// @ts-expect-error: not a unit
string({ unit: "word" });
// @ts-expect-error: not an option
line({ maxLength: 1 });
// @ts-expect-error: not a code of string
string({ messages: { invalid_line: "no" } });
