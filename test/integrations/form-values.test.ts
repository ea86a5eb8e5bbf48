import { expect, test } from "vitest";
import { file } from "../../src/http.js";
import * as p from "../../src/index.js";
import { formValues } from "../../src/integrations/index.js";

const validate = (type, values, options) => formValues(type, options)["~standard"].validate(values);
const field = (type, value, options) => validate(p.object({ a: type }), { a: value }, options);
const photo = new File(["x"], "photo.png");
const fileList = (...files) =>
  Object.assign(Object.create({ [Symbol.toStringTag]: "FileList" }), files, { length: files.length });
const day = new Date("2031-04-05T00:00:00Z");

test.each([
  [p.integer(), " 31", 31],
  [p.integer(), 31, 31],
  [p.withDefault(p.integer(), 1), Number.NaN, 1],
  [p.nullable(p.line()), "", null],
  [p.nullable(p.line()), null, null],
  [p.boolean(), undefined, false],
  [p.optional(p.boolean()), false, false],
  [p.literal(true), "on", true],
  [p.dateTime(), day, p.dateTime().parseOrThrow(day)],
  [p.email(), p.email().parseOrThrow("a@b.example"), p.email().parseOrThrow("a@b.example")],
  [p.array(p.integer()), ["1", 2, ""], [1, 2]],
  [p.array(p.integer()), [], []],
  [p.set(p.line()), new Set(["b"]), new Set(["b"])],
  [p.array(p.object({ b: p.optional(p.line()), c: p.integer() })), [{ b: "", c: "1" }], [{ c: 1 }]],
  [p.record(p.string(), p.integer()), { "x[1].y": "2" }, { "x[1].y": 2 }],
  [p.tagged({ b: p.object({ n: p.integer() }) }), { type: "b", n: "1" }, { type: "b", n: 1 }],
  [file(), fileList(photo), photo],
  [p.array(file()), fileList(photo, photo), [photo, photo]],
])("reads a field's value (%#)", (type, given, value) => {
  expect(field(type, given).value).toEqual({ a: value });
});

test.each(["", " ", null, undefined, Number.NaN, new Date(Number.NaN), fileList(), { b: "" }])(
  "%j is absent",
  (blank) => {
    expect(field(p.optional(p.line()), blank).value).toStrictEqual({});
    expect(field(p.line({ messages: { missing: "Fill this in" } }), blank).issues).toMatchObject([
      { path: ["a"], message: "Fill this in" },
    ]);
  },
);

test("an issue's path names the input that holds it", () => {
  const { issues } = field(p.array(p.integer()), ["", "1", "x"]);
  expect(issues.map(({ path }) => path)).toEqual([
    ["a", 0],
    ["a", 2],
  ]);
});

test("a name nests as in a form, unless it is a field's own", () => {
  const type = p.object({ a: p.object({ b: p.integer() }), "c.d": p.integer() });
  expect(validate(type, { "a.b": "1", "c.d": "2" }).value).toEqual({ a: { b: 1 }, "c.d": 2 });
});

test("can keep a blank, for a form that clears fields", () => {
  expect(field(p.nullish(p.line()), "", { blank: "keep" }).value).toEqual({ a: null });
});

test("rejects what is no object, and a cycle", () => {
  const cycle = {};
  cycle.a = cycle;
  expect([null, cycle].map((values) => validate(p.object({}), values).issues[0].code)).toEqual([
    "wrong_type",
    "too_deep",
  ]);
});

test("runs asynchronous rules", async () => {
  const Name = p.checkAsync(p.object({ name: p.line(), bio: p.optional(p.line()) }), async ({ name }, report) => {
    if (name === "root") report("custom", "is taken", { path: ["name"] });
  });
  expect((await validate(Name, { name: "ana", bio: "" })).value).toStrictEqual({ name: "ana" });
  expect((await validate(Name, { name: "root" })).issues).toMatchObject([{ path: ["name"], message: "is taken" }]);
});

test("throws for what is no type", () => expect(() => formValues({})).toThrow(p.DefinitionError));
