import { expectTypeOf } from "vitest";
import { z } from "zod";
import type { Infer, InferCode, InferInput, InferWire, Secret, Type } from "../../src/index.js";
import * as p from "../../src/index.js";
import { withJsonSchema } from "../../src/schema.js";

const { array, integer, literal, object, optional, string, tagged } = p;
declare function outputOf<T extends Type | p.AsyncType>(type: T): Infer<T>;
declare function inputOf<T extends Type | p.AsyncType>(type: T): InferInput<T>;
declare function wireOf<T extends Type>(type: T): InferWire<T>;
declare function codeOf<T extends Type | p.AsyncType>(type: T): InferCode<T>;

// Input.
expectTypeOf(inputOf(integer())).toEqualTypeOf<number | string>();
expectTypeOf(inputOf(p.choice([1, 2]))).toEqualTypeOf<1 | 2>();
expectTypeOf(inputOf(p.uuid())).toEqualTypeOf<string>();
expectTypeOf(inputOf(p.bigInteger())).toEqualTypeOf<string | number | bigint>();
expectTypeOf(inputOf(p.decimal())).toEqualTypeOf<string | number>();
expectTypeOf<Date | string>().toExtend<InferInput<ReturnType<typeof p.dateTime>>>();
expectTypeOf(new Date()).not.toExtend<InferInput<typeof Mail>>();
expectTypeOf(
  inputOf(object({ pageSize: p.withDefault(integer(), 1), tags: array(string()) }, { rename: "snake_case" })),
).toEqualTypeOf<{
  page_size?: number | string | undefined;
  tags: readonly string[];
}>();
expectTypeOf(inputOf(p.union([p.tuple([integer()]), p.nullish(string())]))).toEqualTypeOf<
  readonly [number | string] | string | null | undefined
>();
const Mail = p.email();

// Absence.
const Patch = p.partial(object({ a: integer(), b: optional(string()), c: p.nullable(optional(string())) }));
expectTypeOf(outputOf(p.required(Patch))).toEqualTypeOf<{ a: number; b: string; c: string | null }>();
expectTypeOf(outputOf(object({ a: p.nullish(integer()) }))).toEqualTypeOf<{ a?: number | null }>();
expectTypeOf(outputOf(p.withDefault(optional(integer()), undefined))).toEqualTypeOf<number | undefined>();
expectTypeOf(outputOf(p.withDefault(optional(integer()), 1))).toEqualTypeOf<number>();
expectTypeOf(outputOf(p.withDefaultFrom(optional(integer()), () => 1))).toEqualTypeOf<number>();
expectTypeOf(inputOf(p.withDefaultFrom(string(), () => ""))).toEqualTypeOf<string | undefined>();
expectTypeOf(outputOf(object({ a: p.withFallback(integer(), 1) }))).toEqualTypeOf<{ a: number }>();
expectTypeOf(codeOf(p.withFallback(integer(), 1))).toEqualTypeOf<"too_deep">();

// Wrappers.
expectTypeOf(outputOf(p.prepare(integer(), (input) => input))).toEqualTypeOf<number>();
expectTypeOf(inputOf(p.prepare(integer(), (input) => input))).toBeUnknown();
const Length = p.transform(string(), (text) => text.length);
expectTypeOf(outputOf(Length)).toEqualTypeOf<number>();
expectTypeOf(inputOf(Length)).toEqualTypeOf<string>();
expectTypeOf(codeOf(Length)).toEqualTypeOf(codeOf(string()));
const Ids = p.separated(array(integer()));
expectTypeOf(outputOf(Ids)).toEqualTypeOf<number[]>();
expectTypeOf(wireOf(Ids)).toEqualTypeOf<string>();
expectTypeOf(inputOf(Ids)).toEqualTypeOf<string | readonly (number | string)[]>();
// @ts-expect-error Not a list.
p.separated(string());
expectTypeOf(outputOf(p.asWritten(Mail))).toEqualTypeOf<string>();
expectTypeOf(outputOf(p.asWritten(Mail, { brand: "Login" }))).toEqualTypeOf<p.Brand<string, "Login">>();
expectTypeOf<"invalid_email">().toExtend<InferCode<ReturnType<typeof p.asWritten<typeof Mail>>>>();
expectTypeOf(outputOf(object({ a: p.secret(optional(integer())) }))).toEqualTypeOf<{ a?: Secret<number> }>();
expectTypeOf(inputOf(p.secret(string()))).toEqualTypeOf<string | Secret<string>>();
const Short = p.allOf([Mail, string({ max: 50 })]);
expectTypeOf(outputOf(Short)).toEqualTypeOf(outputOf(Mail));
expectTypeOf<"too_long" | "invalid_email">().toExtend<InferCode<typeof Short>>();
const Foreign = p.fromStandard(z.string().transform(Number), { encode: (value) => `${value}` });
expectTypeOf([outputOf(Foreign), wireOf(Foreign), inputOf(Foreign), codeOf(Foreign)] as const).toEqualTypeOf<
  readonly [number, string, string, "custom"]
>();
expectTypeOf(p.choice(["a", "b"]).values).toEqualTypeOf<readonly ("a" | "b")[]>();
expectTypeOf(p.fromValue(integer(), "1")).toEqualTypeOf(integer().parse("1"));

// Objects.
const Pair = object({ firstName: string(), age: integer() }, { rename: "snake_case" });
const Aliased = object({ colour: string() }, { aliases: { colour: ["color"] } });
expectTypeOf<"duplicate_key">().toExtend<InferCode<typeof Aliased>>();
expectTypeOf<"duplicate_key">().not.toExtend<InferCode<typeof Pair>>();
expectTypeOf(outputOf(p.partial(Aliased))).toEqualTypeOf<{ colour?: string }>();
// @ts-expect-error Not a field.
object({ colour: string() }, { aliases: { color: ["c"] } });
const Disks = p.extend(object({ a: integer() }, { rest: integer() }), { b: integer() });
expectTypeOf(outputOf(Disks).other).toEqualTypeOf<number | undefined>();
expectTypeOf(wireOf(p.pick(withJsonSchema(Pair), ["firstName"]))).toEqualTypeOf<{ first_name: string }>();
const Adult = p.refine(Pair, ({ age }) => age >= 18, { code: "minor" });
expectTypeOf(Adult.shape).toEqualTypeOf(Pair.shape);
const Member = p.extend(Adult, { clubId: integer() });
expectTypeOf(wireOf(Member)).toEqualTypeOf<{ first_name: string; age: number; club_id: number }>();
expectTypeOf<"minor">().toExtend<InferCode<typeof Member>>();
// @ts-expect-error The rule may need the other field.
p.pick(Adult, ["age"]);

// Rules.
const Plan = p.context<{ max: number }>();
const Checked = p.check(
  Pair,
  (value, report, plan) => {
    expectTypeOf(value).toEqualTypeOf<{ age: number }>();
    expectTypeOf(plan).toEqualTypeOf<{ max: number }>();
    // @ts-expect-error Not among the codes.
    report("custom", "no");
  },
  { codes: ["old"], needs: ["age"], context: Plan },
);
expectTypeOf(codeOf(Checked)).toEqualTypeOf<InferCode<typeof Pair> | "old">();
expectTypeOf(p.withContext(Checked, Plan.of({ max: 1 }))).toEqualTypeOf(Checked);
// @ts-expect-error Not the token's value.
Plan.of({ min: 1 });
const Unique = p.checkAsync(
  p.checkAsync(Pair, async (_, report) => report("taken", "no"), { codes: ["taken"] }),
  async () => {},
);
expectTypeOf(outputOf(Unique)).toEqualTypeOf(outputOf(Pair));
expectTypeOf(inputOf(Unique)).toEqualTypeOf(inputOf(Pair));
expectTypeOf(codeOf(Unique)).toEqualTypeOf<InferCode<typeof Pair> | "taken" | "custom">();
expectTypeOf(p.parseAsync(Unique, "a=1", { from: p.fromForm })).resolves.toExtend<p.Result<Infer<typeof Pair>>>();
p.parseAsync(Unique, "{}", { from: p.fromJson });
p.parseAsync(Unique, new FormData(), { from: (type, input) => p.fromForm(type, input, { maxIssues: 1 }) });
// @ts-expect-error It cannot be a part of a type.
array(Unique);

// Tagged.
const variants = {
  Stop: null,
  Say: string(),
  Go: p.record(string(), integer()),
  Turn: p.lazy(() => Adult),
  At: p.date(),
};
const Act = tagged(variants, { style: "external" });
expectTypeOf(outputOf(Act)).toEqualTypeOf<
  | { type: "Stop" }
  | { type: "Say"; value: string }
  | { type: "Go"; value: Record<string, number> }
  | { type: "Turn"; firstName: string; age: number }
  | { type: "At"; value: Infer<typeof variants.At> }
>();
expectTypeOf<"Stop" | { Say: string }>().toExtend<InferWire<typeof Act>>();
// @ts-expect-error The internal style takes only objects.
tagged(variants);
const Reply = tagged([object({ ok: literal(true) }), object({ ok: literal(false), error: string() })], { tag: "ok" });
expectTypeOf(outputOf(p.extend(Reply, { id: integer() }))).toEqualTypeOf<
  { ok: true; id: number } | { ok: false; error: string; id: number }
>();
const Event = p.extend(tagged({ paid: object({}) }, { other: "unknown" }), { id: integer() });
expectTypeOf(outputOf(Event)).toEqualTypeOf<{ type: "paid"; id: number } | { type: "unknown"; value: unknown }>();

// A generic helper.
export function dataOf<T extends Type>(data: T, input: unknown): Infer<T> {
  return object({ data }).parseOrThrow(input).data;
}
const envelope = <T extends Type>(data: T) => object({ data });
expectTypeOf(envelope(integer()).parseOrThrow({}).data).toEqualTypeOf<number>();
expectTypeOf(envelope(optional(integer())).parseOrThrow({}).data).toEqualTypeOf<number | undefined>();
