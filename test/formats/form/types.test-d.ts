import { expectTypeOf } from "vitest";
import { fromCsv, toCsv } from "../../../src/csv.js";
import { fromEnv, fromForm, integer, object, toQuery } from "../../../src/index.js";

const Page = object({ size: integer() });

const form = fromForm(Page, new FormData());
if (form.ok) expectTypeOf(form.value).toEqualTypeOf<{ size: number }>();
fromForm(Page, new URLSearchParams());
fromForm(Page, { size: ["1"], other: undefined });

const env = fromEnv(Page, process.env);
if (!env.ok) expectTypeOf(env.error.params.variable).toEqualTypeOf<string>();
if (!env.ok && env.error.code === "too_big") expectTypeOf(env.error.params.max).toEqualTypeOf<number | string>();

const table = fromCsv(Page, "");
if (table.ok) expectTypeOf(table.value).toEqualTypeOf<{ size: number }[]>();

// @ts-expect-error: misspelt option
fromEnv(Page, {}, { prefx: "APP" });
// @ts-expect-error: no such order
fromCsv(Page, "", { dateOrder: "ymd" });
// @ts-expect-error: not a value of the type
toQuery(Page, { size: "1" });
// @ts-expect-error: not a list of rows
toCsv(Page, { size: 1 });
