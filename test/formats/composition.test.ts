// What the readers owe to prepare, aliases, rest, context and secret.
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { fromCsv, toCsv } from "../../src/csv.js";
import * as p from "../../src/index.js";
import { fromToml } from "../../src/toml.js";
import { fromYaml } from "../../src/yaml.js";
import { summary } from "../support/expect.js";

const same = (input) => input;
const outcome = (result) => (result.ok ? result.value : summary(result));

describe("prepare in a document", () => {
  const Order = p.object({ price: p.decimal(), id: p.bigInteger(), qty: p.decimal() });

  test("gets plain data, and digits stay exact where values stay or move", () => {
    const seen = [];
    const Renamed = p.prepare(Order, (input) => {
      seen.push(input);
      return { price: input.cost, id: input.id, qty: 1 };
    });
    const value = { price: "19.90", id: 9007199254740993n, qty: "1" };
    expect(p.fromJson(Renamed, '{"cost": 19.90, "id": 9007199254740993}').value).toEqual(value);
    expect(fromToml(Renamed, "cost = 19.90\nid = 9007199254740993").value).toEqual(value);
    expect(seen[0]).toStrictEqual({ cost: 19.9, id: 9007199254740993n });
  });

  test("a new value takes no spelling of one that stayed, and none of two", () => {
    const Filled = p.prepare(Order, (input) => ({ ...input, qty: 1 }));
    expect(p.fromJson(Filled, '{"price": 1.00, "id": 2}').value).toEqual({ price: "1.00", id: 2n, qty: "1" });
    const First = p.prepare(p.decimal(), (input) => input[0]);
    expect(p.fromJson(First, "[1.50, 1.500]").value).toBe("1.5");
  });

  test.each([
    [p.prepare(p.string(), (text) => `v${text}`), "1.10", "v1.10"],
    [p.prepare(p.decimal(), same), "1.10", "1.10"],
    [p.prepare(p.object({ a: p.string() }), (input) => ({ ...input })), "a: 010", { a: "010" }],
    [p.prepare(p.unknown(), (n) => ({ at: new Date(n), gone: undefined })), "0", { at: new Date(0) }],
    [p.prepare(p.set(p.integer()), (n) => new Set([n])), "1", new Set([1])],
    [p.object({ a: p.prepare(p.integer(), (n) => n ?? 3) }), "{}", { a: 3 }],
    [p.object({ a: p.prepare(p.integer(), () => undefined) }), "a: 1", ["missing at a"]],
    [p.prepare(p.unknown(), same), "1e999", ["invalid_yaml"]],
    [
      p.union([p.prepare(p.object({ a: p.integer() }), same), p.object({ a: p.integer(), b: p.integer() })]),
      "{a: 1, b: 2}",
      { a: 1, b: 2 },
    ],
  ])("case %#", (type, text, expected) => {
    expect(outcome(fromYaml(type, text))).toEqual(expected);
  });
});

describe("prepare in a form", () => {
  const Fields = p.object({
    word: p.string(),
    box: p.boolean(),
    age: p.nullable(p.integer()),
    tags: p.array(p.line()),
    rows: p.array(p.object({ on: p.boolean(), n: p.integer() })),
  });

  test.each(["word=+a+&age=&tags=x&rows[0][n]=1", "word=a&box=on&age=1&tags=x&tags=y", "age=x&word=a&word.b=c"])(
    "a function that changes nothing changes nothing of %s",
    (query) => {
      const codes = (result) => result.value ?? result.issues[0].code;
      expect(codes(p.fromForm(p.prepare(Fields, same), query))).toEqual(codes(p.fromForm(Fields, query)));
    },
  );

  test.each([
    [p.prepare(p.integer(), (text) => text.replace("#", "")), "a=%2312", 12],
    [p.prepare(p.integer(), (text) => text ?? 3), "", 3],
    [p.prepare(p.integer(), same), "a=", ["missing at a"]],
    [p.prepare(p.boolean(), same), "", false],
    [p.prepare(p.nullable(p.integer()), same), "a=", null],
    [p.prepare(p.nullable(p.integer()), same), "", ["missing at a"]],
    [p.nullable(p.prepare(p.integer(), same)), "a=", null],
    [p.prepare(p.array(p.integer()), (text) => text.split(" ")), "a=1+2", [1, 2]],
    [p.prepare(p.unknown(), () => ({ list: [], none: null, gone: undefined })), "a=1", { list: [], none: null }],
  ])("case %#", (type, query, expected) => {
    const result = p.fromForm(p.object({ a: type }), query);
    expect(result.ok ? result.value.a : summary(result)).toEqual(expected);
  });
});

describe("aliases and rest", () => {
  const Paint = p.object(
    { colour: p.line(), wet: p.boolean() },
    { aliases: { colour: ["color", "c.x"], wet: ["damp"] } },
  );
  const Limits = p.object({ name: p.line() }, { rest: p.object({ max: p.integer(), on: p.optional(p.boolean()) }) });

  test.each([
    [Paint, "color=red&damp=on", { colour: "red", wet: true }],
    [Paint, "colour=&c.x=red", { colour: "red", wet: false }],
    [Paint, "colour=red&color=blue", ["duplicate_key at color"]],
    [Paint, "color=", ["missing at colour"]],
    [Limits, "name=a&disk.max=1&cpu.max=", { name: "a", disk: { max: 1 } }],
  ])("in a form, case %#", (type, query, expected) => {
    expect(outcome(p.fromForm(type, query))).toEqual(expected);
  });

  test("in the environment", () => {
    expect(p.fromEnv(Paint, { COLOR: "red", damp: "1" }).value).toEqual({ colour: "red", wet: true });
    expect(p.fromEnv(Paint, { COLOUR: "red", DAMP: "x" }).error.params.variable).toBe("DAMP");
    const env = { APP_NAME: "a", APP_DISK_MAX: "1", NAME: "b", HOME_MAX: "x" };
    expect(p.fromEnv(Limits, env, { prefix: "APP" }).value).toEqual({ name: "a", DISK: { max: 1 } });
    expect(p.fromEnv(Limits, env).value).toEqual({ name: "b" });
  });
});

test("members of a union that hold JSON compare the keys that they drop", () => {
  const Either = p.union([p.json(p.object({ a: p.unknown() })), p.json(p.object({ a: p.unknown(), b: p.decimal() }))]);
  const [first, second] = p.array(Either).parseOrThrow(Array(2).fill('{"a": [], "b": 1.50}'));
  expect(first).toEqual({ a: [], b: "1.50" });
  expect(first.a).not.toBe(second.a);
});

test("toQuery skips a rule whose context was not given", () => {
  const Seats = p.check(p.object({ n: p.integer() }), () => {}, { context: p.context() });
  expect(p.toQuery(Seats, { n: 1 })).toBe("n=1");
});

describe("secrets", () => {
  const Login = p.object({ password: p.secret(p.string({ min: 9 })) });

  test.each([
    [p.fromJson, '{"password": "hunter2"'],
    [fromYaml, "password: hunter2"],
    [fromToml, "password = hunter2"],
    [p.fromDotenv, "PASSWORD=hunter2"],
    [p.fromForm, "password=hunter2"],
  ])("a reader's issues show no excerpt, case %#", (read, source) => {
    const { issues } = read(Login, source);
    expect(issues).toMatchObject([{ sensitive: true }]);
    expect(p.formatIssues(issues, { source })).not.toContain("hunter2");
  });

  test("a writer does not write the mask of a secret inside unknown data", () => {
    const { password } = Login.parseOrThrow({ password: "long enough" });
    expect(() => p.toJson(p.unknown(), { password })).toThrow("password: cannot write a secret");
  });
});

test("so does toCsv", () => {
  const Seats = p.check(p.object({ n: p.integer() }), () => {}, { context: p.context() });
  expect(toCsv(Seats, [{ n: 1 }])).toBe("n\r\n1\r\n");
  expect(toCsv(p.object({ a: Seats }), [{ a: { n: 1 } }])).toBe("a.n\r\n1\r\n");
});

test("the items of a separated cell are spelled as the file's other cells are", () => {
  const Row = p.object({ prices: p.separated(p.array(p.number()), { by: "|" }), total: p.number() });
  const { value } = fromCsv(Row, "prices;total\n1.500|2,5;1.502,5\n", { decimalComma: true });
  expect(value).toEqual([{ prices: [1500, 2.5], total: 1502.5 }]);
});

test("a union sees the keys that a foreign schema or a copying prepare keeps, in every format", () => {
  const Paged = p.object({ page: p.optional(p.integer()) });
  const Foreign = p.union([Paged, p.fromStandard(z.object({ cursor: z.string() }))]);
  for (const result of [fromYaml(Foreign, "cursor: x\nn: 1.0"), p.fromForm(Foreign, "cursor=x")])
    expect(result.value).toEqual({ cursor: "x" });
  const Copied = p.prepare(p.object({ q: p.object({ cursor: p.string() }) }), (input) => structuredClone(input));
  expect(fromYaml(p.union([p.object({ q: Paged }), Copied]), "q: { cursor: 1.0 }").value).toEqual({
    q: { cursor: "1.0" },
  });
});
