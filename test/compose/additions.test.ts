import { inspect } from "node:util";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { fromCsv } from "../../src/csv.js";
import * as p from "../../src/index.js";
import { es } from "../../src/locales.js";
import { withJsonSchema } from "../../src/schema.js";
import { fromYaml } from "../../src/yaml.js";
import { expectIssue, expectValue, summary } from "../support/expect.js";

const { array, integer, line, object, optional, string } = p;

describe("absence", () => {
  test("nullish takes null and absence", () => {
    expectValue(object({ a: p.nullish(integer()), b: p.nullish(integer()) }), { a: null }, { a: null });
  });

  test("required reverses partial, and reaches an optional further in", () => {
    const inner = optional(integer());
    const shape = {
      a: inner,
      b: p.nullable(inner),
      c: p.lazy(() => inner),
      d: p.withDefault(integer(), 1),
      e: integer(),
    };
    const type = p.required(p.partial(object(shape)));
    expect(summary(type.parse({}))).toEqual(["missing at a", "missing at b", "missing at c", "missing at e"]);
    expectValue(p.strict(type), { a: 1, b: null, c: 1, e: 1 }, { a: 1, b: null, c: 1, d: 1, e: 1 });
  });

  test("required rejects a value that prepare makes absent", () => {
    const type = p.required(object({ a: p.prepare(optional(string()), (input) => input || undefined) }));
    expect([summary(type.parse({ a: "" })), type.accepts({ a: "" })]).toEqual([["missing at a"], false]);
  });

  test("undefined for a value has the words of missing", () => {
    for (const type of [string(), array(string()), object({}), p.json(), p.tagged({ a: object({}) })]) {
      expect(expectIssue(type, undefined, "wrong_type", { hint: "absent" }).message).toBe("is required");
    }
    const messages = { missing: "mine" };
    for (const type of [
      string({ messages }),
      array(string(), { messages }),
      p.refine(string(), () => true, { messages }),
    ]) {
      expect(type.parse(undefined).error.message).toBe("mine");
    }
    expect(p.localize(string().parse(undefined).issues, es)[0].message).toBe(es.missing({}));
  });
});

describe("defaults", () => {
  test("one that a rule comes to reject is an issue, and no exception", () => {
    const open = new Set(["eu"]);
    const type = p.withDefault(array(p.refine(string(), (name) => open.has(name))), ["eu"]);
    open.clear();
    expect([summary(type.parse(undefined)), type.accepts(undefined)]).toEqual([["custom at 0"], false]);
  });

  test("one may hold a lazy type that is not yet made", () => {
    const Node = object({ links: p.withDefault(object({ parent: p.nullable(p.lazy(() => Node)) }), { parent: null }) });
    expectValue(Node, {}, { links: { parent: null } });
  });

  test("one around a transform is not encoded", () => {
    const type = p.withDefault(
      p.transform(string(), (text) => text.length),
      "four",
    );
    expect([type.parseOrThrow(undefined), type.definition.options.default]).toEqual([4, undefined]);
  });

  test("withDefaultFrom parses a new result each time", () => {
    let count = 0;
    const type = p.strict(object({ n: p.withDefaultFrom(integer({ max: 2 }), () => `${++count}`) }));
    expect([type.parse({}).value, p.fromForm(type, "").value, type.parse({ n: 0 }).value]).toEqual([
      { n: 1 },
      { n: 2 },
      { n: 0 },
    ]);
    expect([summary(type.parse({})), type.is({})]).toEqual([["too_big at n"], false]);
  });

  test("withFallback stands in for all but too_deep", () => {
    const type = object({ a: p.withFallback(array(integer()), [1]), b: p.withFallback(p.unknown(), 0) });
    const [one, two] = [type.parseOrThrow({ a: ["x"] }), p.strict(type).parseOrThrow({ a: ["2"] })];
    expect([one, two, one.a === two.a]).toEqual([{ a: [1], b: 0 }, { a: [1], b: 0 }, false]);
    expect(summary(p.fromValue(type, { a: [] }, { maxDepth: 1 }))).toEqual(["too_deep at a"]);
    expect(() => p.withFallback(integer({ min: 1 }), 0)).toThrow(p.DefinitionError);
  });
});

describe("prepare", () => {
  test("sees undefined for an absent key, and may give it", () => {
    const type = object({ a: p.prepare(integer(), (input) => (input === "" ? undefined : (input ?? 3))) });
    expectValue(p.strict(type), {}, { a: 3 });
    expectIssue(type, { a: "" }, "missing");
  });

  test("gets plain data in every format, and keeps numbers exact", () => {
    const type = p.prepare(object({ price: p.decimal() }), ({ cost }) => ({ price: cost }));
    expect([p.fromJson(type, '{"cost": 19.90}').value, fromYaml(type, "cost: 19.90").value]).toEqual([
      { price: "19.90" },
      { price: "19.90" },
    ]);
    expect(fromCsv(object({ n: p.prepare(integer(), (text) => text?.replace("#", "")) }), "n\n#12").value).toEqual([
      { n: 12 },
    ]);
  });
});

describe("transform", () => {
  test("a result on which its function throws is no value", () => {
    const type = p.transform(string(), (text) => JSON.parse(text).name);
    expect(type.is(type.parseOrThrow('{"name":"ana"}'))).toBe(false);
    expect(() => type.encode("ana")).toThrow(/use convert/);
  });

  test("encodes only a result that would come back as it is", () => {
    expectValue(p.strict(p.transform(line(), (text) => text.toLowerCase())), "ANA", "ana");
    expectValue(
      p.transform(array(integer()), (list) => list.sort()),
      [2, 1],
      [1, 2],
    );
    for (const change of [(n) => n * 100, String]) {
      const type = p.transform(integer(), change);
      expect(type.is(type.parseOrThrow(5))).toBe(false);
      expect(() => type.encode(type.parseOrThrow(5))).toThrow(/use convert/);
    }
  });

  test("leaves the value alone when asked about it, and rejects a promise", () => {
    const value = [2, 1];
    expect([p.transform(array(integer()), (list) => list.sort()).is(value), value]).toEqual([false, [2, 1]]);
    expect(() => p.transform(string(), async () => 1).parse("")).toThrow(TypeError);
  });
});

describe("separated", () => {
  const Ids = p.separated(array(integer()));

  test.each([
    [Ids, "1, 2,,3", "1,2,3"],
    [Ids, " ", ""],
    [Ids, [1, 2], "1,2"],
    [p.strict(Ids), "1,2", "1,2"],
    [p.separated(p.set(p.choice([1, "a"])), { by: " " }), "1  a", "1 a"],
    [p.separated(array(p.nullable(p.boolean()))), "yes,,no", "true,,false"],
  ])("row %#", (type, input, wire) => {
    expectValue(type, input, wire);
  });

  test("in documents", () => {
    const type = object({ ids: Ids });
    const results = [
      p.fromForm(type, "ids=7,8"),
      p.fromForm(type, "ids=7&ids=8"),
      p.fromEnv(type, { IDS: "7,8" }),
      fromYaml(type, "ids: 7"),
    ];
    expect(results.map(({ value }) => value.ids)).toEqual([[7, 8], [7, 8], [7, 8], [7]]);
    expect(summary(type.parse({ ids: "1,x" }))).toEqual(["invalid_integer at ids.1"]);
  });

  test.each([[["a,b"]], [[""]], [[" a"]]])("does not write %j", (items) => {
    expect(() => p.separated(array(string())).encode(items)).toThrow(TypeError);
  });

  test("takes only a list", () => {
    expect(() => p.separated(string())).toThrow(p.DefinitionError);
    expect(() => p.separated(array(string()), { by: "" })).toThrow(p.DefinitionError);
  });
});

test("asWritten gives the input, in a spelling that parses again", () => {
  expectValue(p.strict(p.asWritten(p.httpUrl())), "https://Login.example.com", "https://Login.example.com");
  expectIssue(p.asWritten(p.httpUrl()), "login", "invalid_http_url");
  expectIssue(p.asWritten(integer()), 1, "wrong_type");
  expect(fromYaml(p.asWritten(p.decimal()), "1.10").value).toBe("1.10");
  expect(fromCsv(object({ day: p.asWritten(p.date()) }), "day\n31/01/2031").ok).toBe(false);
});

describe("secret", () => {
  const Config = object({ key: p.secret(string({ min: 5 })), port: optional(integer()) });
  const config = Config.parseOrThrow({ key: "hunter2" });

  test("shows nowhere, and is written whole", () => {
    const shown = [`${config.key}`, JSON.stringify(config), inspect(config, { showHidden: true })];
    expect(shown).toEqual(["[secret]", '{"key":"[secret]"}', "{ key: [secret] }"]);
    expect([config.key.reveal(), p.toJson(Config, config), Config.parseOrThrow(config).key.reveal()]).toEqual([
      "hunter2",
      '{"key":"hunter2"}',
      "hunter2",
    ]);
    expect([Config.is(config), Config.is({ key: "hunter2" })]).toEqual([true, false]);
    expect(config.key.toPostgres).toThrow(TypeError);
    expect(() => config.key.toSqlString()).toThrow("reveal()");
  });

  test.each(['{"key": "hunter2", "port": "x"}', '{"key": "hunter2",}', '{"key": "hunt"}'])(
    "%s gets no excerpt",
    (source) => {
      expect(p.formatIssues(p.fromJson(Config, source).issues, { source })).not.toContain("hunt");
    },
  );

  test("gives nothing away by a suggestion or a default", () => {
    expect(p.secret(p.choice(["hunter2"])).parse("hunter").error.params.suggestion).toBeUndefined();
    expect(p.withDefault(Config.shape.key, "hunter2").definition.options.default).toBeUndefined();
    expectValue(object({ key: p.secret(optional(string())) }), {}, {});
  });
});

test("allOf reports every member's issues once, and gives the first one's value", () => {
  const Password = p.allOf([string({ min: 12 }), string({ pattern: /\d/ })]);
  expect([summary(Password.parse("abc")), summary(Password.parse(5))]).toEqual([
    ["too_short", "pattern_mismatch"],
    ["wrong_type"],
  ]);
  expect(Password.is("abcdefghijklm")).toBe(false);
  expectValue(p.strict(p.allOf([p.email(), string({ max: 50 })])), "ana@EXAMPLE.com", "ana@example.com");
  const Both = p.allOf([object({ a: integer() }), object({ a: integer(), b: integer() })]);
  expect([summary(p.fromForm(Both, "")), Both.is(Both.parseOrThrow({ a: 1, b: 2 }))]).toEqual([
    ["missing at a", "missing at b"],
    true,
  ]);
});

test("allOf tells unions apart by their nearest issues, and keeps the user's message for a repeat", () => {
  const either = (key) => p.union([object({ [key]: string() }), object({ other: string() })]);
  const { issues } = p.allOf([either("a"), either("b"), either("a")]).parse({ a: 1, b: 1 });
  expect(issues.map(({ params }) => params.nearest[0].path)).toEqual([["a"], ["b"]]);
  const own = string({ messages: { wrong_type: "mine" } });
  expect(p.allOf([string(), own, string()]).parse(1).issues).toMatchObject([{ message: "mine" }]);
});

describe("fromStandard", () => {
  test("a schema that throws for undefined is a required field", () => {
    const type = object({ a: p.fromStandard(z.preprocess((text) => text.trim(), z.string())) });
    expect([type.parseOrThrow({ a: " x" }), summary(type.parse({}))]).toEqual([{ a: "x" }, ["missing at a"]]);
  });

  test.each([
    ["zod", z.object({ n: z.number().min(1, "too low") }), z.string().optional(), z.string().default("x")],
    [
      "valibot",
      v.object({ n: v.pipe(v.number(), v.minValue(1, "too low")) }),
      v.optional(v.string()),
      v.optional(v.string(), "x"),
    ],
  ])("takes %s", (_, inner, maybe, filled) => {
    const type = object({ inner: p.fromStandard(inner), maybe: p.fromStandard(maybe), filled: p.fromStandard(filled) });
    expectValue(type, { inner: { n: 1 } }, { inner: { n: 1 }, filled: "x" });
    expect(p.fromJson(type, '{"inner": {"n": 0}}').issues).toMatchObject([
      { code: "custom", path: ["inner", "n"], message: "too low", column: 17 },
    ]);
    expectIssue(type, {}, "missing");
  });

  test("encodes by the function given, and throws for an asynchronous schema", () => {
    expectValue(p.set(p.fromStandard(z.string().transform(BigInt), { encode: String })), ["1", "2"], ["1", "2"]);
    expect(() => p.fromStandard(z.string().refine(async () => true)).parse("")).toThrow(TypeError);
    expect(() => p.fromStandard({})).toThrow(p.DefinitionError);
  });
});

describe("object", () => {
  const Paint = object(
    { colour: line(), size: optional(integer()) },
    { aliases: { colour: ["color"] }, unknownKeys: "reject" },
  );
  const Disks = object({ name: line() }, { rest: p.byteSize() });

  test("reads aliases, and reports at the name that was used", () => {
    expectValue(p.pick(Paint, ["colour"]), { color: "red" }, { colour: "red" });
    expect(summary(Paint.parse({ color: 1 }))).toEqual(["wrong_type at color"]);
    expectIssue(Paint, { color: "red", colour: "red" }, "duplicate_key");
    const results = [p.fromForm(Paint, "color=red"), p.fromEnv(Paint, { COLOR: "red" })];
    expect([...results.map(({ value }) => value), ...fromCsv(Paint, "Color\nred").value]).toEqual(
      Array(3).fill({ colour: "red" }),
    );
  });

  test("parses the rest", () => {
    expectValue(p.strict(p.extend(Disks, {})), { name: "a", disk: 1024 }, { name: "a", disk: "1 KiB" });
    expectIssue(Disks, { name: "a", disk: "x" }, "invalid_byte_size");
    expect(p.fromJson(object({}, { rest: p.decimal() }), '{"a": 1.10}').value).toEqual({ a: "1.10" });
    expect(Disks.is({ name: "a", disk: 1 })).toBe(false);
  });

  test.each([
    { aliases: { a: ["b"] } },
    { aliases: { c: ["d"] } },
    { aliases: { a: "x" } },
    { rest: string(), unknownKeys: "reject" },
  ])("rejects the options %j", (options) => {
    expect(() => object({ a: string(), b: string() }, options)).toThrow(p.DefinitionError);
  });
});

test("a record's keys are converted, and written back", () => {
  const Key = p.convert(string(), { decode: (text) => p.ok(text.slice(2)), encode: (text) => `x-${text}` });
  expect(expectValue(p.record(Key, integer()), { "x-a": 1 }, { "x-a": 1 })).toEqual({ a: 1 });
});

test("asText encodes through the type inside it", () => {
  expectValue(p.asText(p.unixTime()), 86400, 86400);
  expectValue(p.asText(p.byteSize({ dialect: "kubernetes" })), "1Ki", "1Ki");
  expectValue(p.asText(p.json(p.email())), '"ana@example.com"', '"ana@example.com"');
});

test("strict keeps the JSON Schema interface, and choice has its values", () => {
  const type = p.strict(withJsonSchema(object({ n: integer() })));
  expect([type["~standard"].jsonSchema.output({ target: "draft-07" }).required, type.accepts({ n: "1" })]).toEqual([
    ["n"],
    false,
  ]);
  expect(p.choice(["asc", "desc"]).values).toEqual(["asc", "desc"]);
});

test("fromValue takes a reader's limits", () => {
  expect(summary(p.fromValue(array(integer()), ["a", "b"], { maxIssues: 1 }))).toEqual(["invalid_integer at 0"]);
});

test.each([
  [" 01890a5d-ac96-774b-bcce-b302099a8057\n", "surrounding_space"],
  ["\u200b01890a5d-ac96-774b-bcce-b302099a8057", "surrounding_space"],
  ['"01890a5d-ac96-774b-bcce-b302099a8057"', "surrounding_quotes"],
  [" x", undefined],
])("a primitive names what was pasted with %j", (input, hint) => {
  expect(expectIssue(p.uuid(), input, "invalid_uuid").params.hint).toBe(hint);
});
