// Declarations that compiled against version 0.1, and must go on compiling.
import { expectTypeOf } from "vitest";
import { type ObjectType, object, type Shape, string } from "../../src/index.js";
import type { JsonSchemaCode } from "../../src/schema.js";

const name = string();

export const Renamed: ObjectType<{ name: typeof name }> = object({ name }, { rename: "snake_case" });

export const closed = <S extends Shape>(shape: S): ObjectType<S> => object(shape, { unknownKeys: "reject" });

export const same = <S extends Shape>(type: ObjectType<S>): ObjectType<S> => type;
same(object({ name }, { unknownKeys: "reject" }));

expectTypeOf<
  Extract<JsonSchemaCode, "invalid_email" | "invalid_iban" | "invalid_rson">
>().toEqualTypeOf<"invalid_email">();
