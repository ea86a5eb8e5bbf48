import { expectTypeOf } from "vitest";
import { fromJson, type Infer, type InferWire, integer, json, object, toJson } from "../../../src/index.js";
import { fromToml } from "../../../src/toml.js";
import { fromYamlAll } from "../../../src/yaml.js";

const Row = object({ id: integer() });

const result = fromJson(Row, "");
if (result.ok) expectTypeOf(result.value).toEqualTypeOf<{ id: number }>();
else if (result.error.code === "too_large") expectTypeOf(result.error.params.max).toEqualTypeOf<number>();

const all = fromYamlAll(Row, new Uint8Array());
if (all.ok) expectTypeOf(all.value).toEqualTypeOf<{ id: number }[]>();

const Body = object({ row: json(Row), anything: json() });
expectTypeOf<Infer<typeof Body>>().toEqualTypeOf<{ row: { id: number }; anything: unknown }>();
expectTypeOf<InferWire<typeof Body>>().toEqualTypeOf<{ row: string; anything: string }>();

// @ts-expect-error a misspelt option
fromJson(Row, "", { comment: true });
// @ts-expect-error an option of another reader
fromToml(Row, "", { comments: true });
// @ts-expect-error not a value of the type
toJson(Row, { id: "1" });
