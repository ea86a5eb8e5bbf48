import { describe, expect, test } from "vitest";
import { fromCsv, toCsv } from "../../src/csv.js";
import * as p from "../../src/index.js";
import { es } from "../../src/locales.js";
import { expectIssue, expectValue, summary } from "../support/expect.js";

const { array, check, checkAsync, integer, line, object, parseAsync, refine, string, tagged, withContext } = p;

describe("refine", () => {
  const Parcel = object({ trackingCode: string() }, { rename: "snake_case" });
  const fields = { tracking_code: "x" };

  test.each([
    [tagged({ a: Parcel }), { type: "a", ...fields }, "tracking_code"],
    [tagged({ a: Parcel }, { style: "adjacent" }), { type: "a", content: fields }, "content.tracking_code"],
    [tagged({ a: Parcel }, { style: "external" }), { a: fields }, "a.tracking_code"],
    [p.union([object({ trackingCode: integer() }), Parcel]), fields, "tracking_code"],
    [p.json(Parcel), JSON.stringify(fields), "tracking_code"],
  ])("its path is by wire names: row %#", (type, input, path) => {
    expect(summary(refine(type, () => false, { path: ["trackingCode"] }).parse(input))).toEqual([`custom at ${path}`]);
  });

  test.each([
    ["internal", { type: "a" }],
    ["adjacent", { type: "a", content: {} }],
    ["external", { a: {} }],
  ])("a variant's rule does not see the %s tag", (style, input) => {
    const patch = refine(p.partial(object({ name: string() })), (value) => Object.keys(value).length > 0);
    expectIssue(tagged({ a: patch }, { style }), input, "custom");
    expectIssue(tagged({ a: p.lazy(() => p.annotate(patch, {})) }, { style }), input, "custom");
  });

  test("a variant that holds its own tag does see it", () => {
    const variant = refine(object({ type: p.literal("a") }), ({ type }) => type === "a");
    expectValue(tagged({ a: variant }), { type: "a" });
  });

  test("with no needs, it waits for the whole value", () => {
    const type = refine(object({ a: string(), b: string() }), ({ a }) => a.length > 0, { needs: [] });
    expect(summary(type.parse({ b: "x" }))).toEqual(["missing at a"]);
  });

  test.each([p.fail("taken", "is taken"), p.ok(1)])("a Result for a verdict throws", (result) => {
    expect(() => refine(string(), () => result).parse("a")).toThrow(/gave a Result/);
  });

  test("extend keeps rules, and nothing may remove or replace a field under one", () => {
    const Pair = p.mustMatch(
      refine(object({ a: string(), b: string() }), ({ a }) => a !== ""),
      "a",
      "b",
    );
    const More = p.extend(Pair, { c: integer() });
    expect(Object.keys(More.shape)).toEqual(["a", "b", "c"]);
    expect(summary(More.parse({ a: "", b: "x", c: 1 }))).toEqual(["custom", "mismatch at b"]);
    for (const make of [() => p.pick(Pair, ["a"]), () => p.partial(Pair), () => p.extend(Pair, { a: integer() })]) {
      expect(make).toThrow(p.DefinitionError);
    }
  });

  test("a callback's own stack overflow is not too_deep", () => {
    const endless = () => endless() + 1;
    expect(() => array(p.lazy(() => refine(integer(), endless))).parse([1])).toThrow(RangeError);
    expect(() => p.fromForm(object({ a: p.transform(integer(), endless) }), "a=1")).toThrow(RangeError);
  });
});

describe("check", () => {
  const Rising = check(
    array(integer()),
    (list, report) => {
      for (const [at, item] of list.entries())
        if (item < list[at - 1]) report("falls", "must not fall", { path: [at], params: { at } });
    },
    { codes: ["falls"] },
  );

  test("reports any number of issues, in the user's words", () => {
    expectValue(Rising, [1, 2]);
    const { issues } = Rising.parse([3, 2, 5, 1]);
    expect(issues[1]).toEqual({ code: "falls", message: "must not fall", path: [3], params: { at: 3 }, custom: true });
    expect([issues.length, p.localize(issues, es), Rising.is([2, 1])]).toEqual([2, issues, false]);
  });

  test("runs on the fields that it needs, also in a variant", () => {
    const rule = (_, report) => report("custom", "no");
    const type = tagged({ one: check(object({ a: integer(), b: integer() }), rule, { needs: ["a"] }) });
    expect(p.drfErrors(type.parse({ type: "one", a: 1 }).issues)).toEqual({
      b: ["is required"],
      non_field_errors: ["no"],
    });
    expect(summary(type.parse({ type: "one", b: 1 }))).toEqual(["missing at a"]);
  });

  test.each([
    [(_, report) => report("other", "no"), /not among the rule's codes/],
    [(_, report) => report("custom"), /expected report/],
    [async () => {}, /promise/],
    [() => p.fail("custom", "no"), /Result/],
    [(text) => text.length > 5, /gave a boolean/],
  ])("a mistake throws: row %#", (rule, message) => {
    expect(() => check(string(), rule).parse("a")).toThrow(message);
  });

  test("a rule behind a function of any arguments may end in a boolean", () => {
    const rule = (count, report) => count < 0 && report("custom", "is negative");
    expectValue(
      check(integer(), (...given) => rule(...given)),
      5,
    );
  });

  test("a report that comes too late throws", () => {
    let late = () => {};
    check(string(), (_, report) => {
      late = report;
    }).parse("a");
    expect(() => late("custom", "no")).toThrow(/after the rule had ended/);
  });
});

const Plan = p.context();
const Seats = check(integer(), (seats, report, plan) => seats > plan.max && report("custom", "too many"), {
  context: Plan,
});
const Order = object({ seats: Seats });

describe("context", () => {
  test("reaches a rule through parse, accepts, is, readers and the Standard Schema", () => {
    const verdicts = (max) => {
      const type = withContext(Order, Plan.of({ max }));
      const input = { seats: 5 };
      const results = [
        type.parse(input),
        p.fromForm(type, "seats=5"),
        fromCsv(type, "seats\n5"),
        p.strict(type).parse(input),
      ];
      return [
        ...results.map(({ ok }) => ok),
        array(type).accepts([input]),
        type.is(input),
        !type["~standard"].validate(input).issues,
      ];
    };
    expect([new Set(verdicts(3)), new Set(verdicts(9))]).toEqual([new Set([false]), new Set([true])]);
  });

  test("the type keeps its helpers, and the outer value wins", () => {
    const type = withContext(withContext(Order, Plan.of({ max: 1 })), Plan.of({ max: 9 }));
    expect([type.shape, type.accepts({ seats: 5 })]).toEqual([Order.shape, true]);
    expect(tagged({ a: type }).accepts({ type: "a", seats: 10 })).toBe(false);
  });

  test("without it parsing throws, while is and the writers skip the rule", () => {
    expect(() => Order.parse({ seats: 5 })).toThrow(/withContext/);
    expect(() => Order.accepts({ seats: 5 })).toThrow(TypeError);
    expect([Order.is({ seats: 5 }), p.toJson(Order, { seats: 5 }), p.toQuery(Order, { seats: 5 })]).toEqual([
      true,
      '{"seats":5}',
      "seats=5",
    ]);
    expect(toCsv(Order, [{ seats: 5 }])).toBe("seats\r\n5\r\n");
    expect(p.convert(Seats, { decode: (n) => p.ok([n]), encode: ([n]) => n }).is([5])).toBe(true);
    expect(() => withContext(Order, { max: 1 })).toThrow(p.DefinitionError);
  });

  test("a default is held to it", () => {
    const type = object({ seats: p.withDefault(Seats, 5) });
    expect([3, 9].map((max) => withContext(type, Plan.of({ max })).accepts({}))).toEqual([false, true]);
  });
});

describe("checkAsync", () => {
  test("a rule that answers with a boolean throws, and does not pass", async () => {
    const type = p.checkAsync(integer(), async (count) => count > 5);
    await expect(p.parseAsync(type, 1)).rejects.toThrow(/gave a boolean/);
  });

  const User = object({ userName: line(), age: integer() }, { rename: "snake_case" });
  const taken = async ({ userName }, report) => {
    await new Promise((resolve) => setTimeout(resolve));
    if (userName === "root") report("taken", "is taken", { path: ["userName"] });
  };
  const Unique = checkAsync(User, taken, { codes: ["taken"], needs: ["userName"] });

  test("runs after the parse, on the fields that it needs", async () => {
    expect((await parseAsync(Unique, { user_name: "ana", age: 3 })).value).toEqual({ userName: "ana", age: 3 });
    expect(summary(await parseAsync(Unique, { user_name: "root" }))).toEqual(["missing at age", "taken at user_name"]);
    expect(summary(await parseAsync(Unique, { age: 3 }))).toEqual(["missing at user_name"]);
    expect((await Unique["~standard"].validate({ user_name: "root", age: 3 })).issues[0].message).toBe("is taken");
    expect((await parseAsync(integer(), "1")).value).toBe(1);
  });

  test("a reader places its issues", async () => {
    const json = await parseAsync(Unique, '{"age": 3,\n"user_name": "root"}', { from: p.fromJson });
    expect(json.issues).toMatchObject([{ code: "taken", line: 2, column: 14 }]);
    expect((await parseAsync(Unique, { USER_NAME: "root", AGE: "3" }, { from: p.fromEnv })).error.params.variable).toBe(
      "USER_NAME",
    );
    expect(summary(await parseAsync(Unique, "{", { from: p.fromJson }))).toEqual(["invalid_json"]);
  });

  test("rules run concurrently and report in their order", async () => {
    const events = [];
    const rule = (name, ms) => async (_, report) => {
      events.push(`start ${name}`);
      await new Promise((resolve) => setTimeout(resolve, ms));
      events.push(`end ${name}`);
      report("custom", name);
    };
    const { issues } = await parseAsync(checkAsync(checkAsync(string(), rule("a", 5)), rule("b", 0)), "");
    expect([events.slice(0, 2), issues.map(({ message }) => message)]).toEqual([
      ["start a", "start b"],
      ["a", "b"],
    ]);
  });

  test("takes a context, for its own rules and those inside", async () => {
    const rule = async ({ seats }, report, plan) => void (seats === plan.max && report("custom", "is the last"));
    const type = checkAsync(Order, rule, { context: Plan });
    const results = await Promise.all(
      [4, 5, 6].map((max) => parseAsync(withContext(type, Plan.of({ max })), { seats: 5 })),
    );
    expect(results.map(summary)).toEqual([["custom at seats"], ["custom"], []]);
    expect(
      (await parseAsync(checkAsync(withContext(Order, Plan.of({ max: 5 })), rule, { context: Plan }), { seats: 5 })).ok,
    ).toBe(false);
    await expect(parseAsync(type, { seats: 5 })).rejects.toThrow(TypeError);
  });

  test("cannot be run without its rules", async () => {
    expect(Unique.parse).toBeUndefined();
    expect(() => array(Unique)).toThrow(/parseAsync/);
    expect(() => p.fromJson(Unique, "{}")).toThrow(p.DefinitionError);
    await expect(parseAsync(Unique, "user_name,age\nroot,1", { from: fromCsv })).rejects.toThrow(/one value/);
    await expect(parseAsync(Unique, {}, { from: (type, input) => p.strict(type).parse(input) })).rejects.toThrow(
      TypeError,
    );
  });
});
