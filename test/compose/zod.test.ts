// The schemas that docs/coming-from-zod.md translates, in both libraries.
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { file } from "../../src/http.js";
import * as p from "../../src/index.js";

const { array, literal, object, optional, string } = p;
const int = (options) => p.strict(p.integer(options));
const blankAsAbsent = (input) => (input === "" ? undefined : input);
const fallsAt = (list) => [...list.keys()].filter((at) => list[at] < list[at - 1]);
const isFree = async (name) => name !== "root";
const upload = new File(["a"], "a.txt");

const PAIRS = {
  transform: [
    z.object({ name: z.string().transform((name) => name.toLowerCase()) }),
    object({ name: p.transform(string(), (name) => name.toLowerCase()) }),
    [{ name: "ANA" }, { name: 1 }, {}],
  ],
  "a transform to another type": [
    z
      .string()
      .transform((text) => text.split(" ").length)
      .default(0),
    p.transform(optional(string()), (text) => text?.split(" ").length ?? 0),
    ["green tea", undefined, null],
  ],
  dates: [
    z.object({ at: z.coerce.date() }),
    object({ at: p.asDate(p.dateTime()) }),
    [{ at: "2031-04-05T09:30:00.250+02:00" }, { at: new Date(0) }, { at: "soon" }, {}],
  ],
  preprocess: [
    z.object({ note: z.preprocess(blankAsAbsent, z.string().min(2).optional()).optional() }),
    object({ note: p.prepare(optional(string({ min: 2 })), blankAsAbsent) }),
    [{ note: "" }, { note: "ab" }, { note: "a" }, {}],
  ],
  discriminatedUnion: [
    z.discriminatedUnion("ok", [
      z.object({ ok: z.literal(true), total: z.int() }),
      z.object({ ok: z.literal(false), error: z.string() }),
    ]),
    p.tagged([object({ ok: literal(true), total: int() }), object({ ok: literal(false), error: string() })], {
      tag: "ok",
    }),
    [{ ok: true, total: 1, error: "x" }, { ok: false }, { ok: 1 }, {}, null],
  ],
  superRefine: [
    z.array(z.int()).superRefine((list, context) => {
      for (const at of fallsAt(list)) context.addIssue({ code: "custom", message: "falls", path: [at] });
    }),
    p.check(array(int()), (list, report) => {
      for (const at of fallsAt(list)) report("custom", "falls", { path: [at] });
    }),
    [
      [1, 2],
      [3, 2, 5, 1],
      [2, 1, "x"],
    ],
  ],
  "an intersection with a tagged type": [
    z
      .discriminatedUnion("type", [z.object({ type: z.literal("a") }), z.object({ type: z.literal("b"), n: z.int() })])
      .and(z.object({ id: z.string() })),
    p.extend(p.tagged({ a: object({}), b: object({ n: int() }) }), { id: string() }),
    [{ type: "a", id: "x" }, { type: "b", n: 1, id: "x" }, { type: "b" }],
  ],
  "an intersection with a refined type": [
    z
      .object({ a: z.int(), b: z.int() })
      .refine(({ a, b }) => a < b, { path: ["b"] })
      .and(z.object({ id: z.string() })),
    p.extend(
      p.refine(object({ a: int(), b: int() }), ({ a, b }) => a < b, { path: ["b"], needs: ["a", "b"] }),
      { id: string() },
    ),
    [
      { a: 1, b: 2, id: "x" },
      { a: 2, b: 1, id: "x" },
      { a: 2, b: 1 },
    ],
  ],
  "several checks on one string": [
    z.string().min(8).regex(/\d/),
    p.allOf([string({ min: 8 }), string({ pattern: /\d/ })]),
    ["abcdefg1", "abc", 1],
  ],
  catch: [
    z.object({ page: z.int().min(1).catch(1) }),
    object({ page: p.withFallback(int({ min: 1 }), 1) }),
    [{ page: 4 }, { page: 0 }, { page: "x" }],
  ],
  "an asynchronous rule": [
    z.object({ name: z.string() }).refine(({ name }) => isFree(name), { path: ["name"] }),
    p.checkAsync(object({ name: string() }), async ({ name }, report) => {
      if (!(await isFree(name))) report("custom", "is taken", { path: ["name"] });
    }),
    [{ name: "ana" }, { name: "root" }, {}],
  ],
  "nullish, default and describe": [
    z.object({ a: z.string().nullish().describe("A"), b: z.array(z.string()).default(() => []) }),
    object({
      a: p.annotate(p.nullish(string()), { description: "A" }),
      b: p.withDefaultFrom(array(string()), () => []),
    }),
    [{}, { a: null, b: ["x"] }, { a: 1, b: null }],
  ],
  "catchall and merge": [
    z
      .object({ a: z.string() })
      .extend(z.object({ b: z.string() }).shape)
      .catchall(z.int()),
    p.extend(object({ a: string() }, { rest: int() }), object({ b: string() }).shape),
    [
      { a: "x", b: "y", c: 1 },
      { a: "x", c: "z" },
    ],
  ],
  "partial and required": [
    z.object({ a: z.string(), b: z.int().optional() }).partial().required(),
    p.required(p.partial(object({ a: string(), b: optional(int()) }))),
    [{ a: "x", b: 1 }, {}],
  ],
  "void, and a file": [
    z.object({ nothing: z.void().optional(), upload: z.instanceof(File) }),
    object({ nothing: p.refine(optional(p.unknown()), (value) => value === undefined), upload: file() }),
    [{ upload }, { nothing: 1, upload: "a.txt" }],
  ],
};

// A Standard Schema result is the same on both sides, and may be awaited. zod keeps a key that holds `undefined`.
async function outcomeOf(schema, input) {
  const { value, issues } = await schema["~standard"].validate(input);
  return issues ? { paths: issues.map(({ path }) => path.join(".")).sort() } : { value };
}

test.each(Object.entries(PAIRS))("%s: the same verdict, value and paths", async (_, [theirs, ours, inputs]) => {
  const outcomes = (schema) => Promise.all(inputs.map((input) => outcomeOf(schema, input)));
  expect(await outcomes(ours)).toEqual(await outcomes(theirs));
});

describe("the differences that the guide lists", () => {
  class Account {
    get name() {
      return "ana";
    }
  }

  test.each([
    [z.boolean(), p.strict(p.boolean()), 1, undefined, true],
    [z.httpUrl(), p.asText(p.httpUrl()), "https://example.com", "https://example.com", "https://example.com/"],
    [z.email(), p.publicEmail(), "ana@db.internal", "ana@db.internal", undefined],
    [z.string().default("x").optional(), optional(p.withDefault(string(), "x")), undefined, "x", undefined],
    [z.object({ name: z.string() }), object({ name: string() }), new Account(), { name: "ana" }, undefined],
    [z.coerce.date(), p.asDate(p.dateTime()), "1970-01-01", new Date(0), undefined],
  ])("row %#", (theirs, ours, input, theirValue, ourValue) => {
    expect([theirs.safeParse(input).data, ours.parse(input).value]).toEqual([theirValue, ourValue]);
  });
});
