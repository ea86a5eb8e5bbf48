import fc from "fast-check";
import { expect, test } from "vitest";
import * as p from "../../../src/index.js";
import { fromRson, toRson } from "../../../src/rson.js";
import { check } from "../../support/laws.js";
import { placed } from "../../support/placed.js";

test.each([
  ["// a\nShop(open: true, /* b */)", { open: true }],
  ['{ a: 1, "b c": [2,], true: null }', { a: 1, "b c": [2], true: null }],
  ["[Some(5), None, Some(None,), Option::Some(1), Mode::None]", [5, null, null, 1, "None"]],
  ["[(9, 17), (1), (), (a: 1), Shop()]", [[9, 17], [1], [], { a: 1 }, {}]],
  ["['x', '\\'', '\"', '\\n', '😀']", ["x", "'", '"', "\n", "😀"]],
  ["[High, a::Level::High]", ["High", "High"]],
  ['[Floor(3), Pay::Card("1"), At(1, 2)]', [{ Floor: 3 }, { Card: "1" }, { At: [1, 2] }]],
  ["[Act::Move(x: 1), Is(Level::High)]", [{ Move: { x: 1 } }, { Is: "High" }]],
  ["(1.50, 9007199254740993)", [1.5, 9007199254740993n]],
  ["__proto__(1)", JSON.parse('{"__proto__": 1}')],
])("reads %s", (text, value) => {
  expect(fromRson(p.unknown(), text)).toStrictEqual({ ok: true, value });
});

test("reads JSON as fromJson does, and what toRson writes", () => {
  check(fc.json(), (text) => {
    const result = p.fromJson(p.unknown(), text);
    expect(fromRson(p.unknown(), text)).toEqual(result);
    expect(fromRson(p.unknown(), toRson(p.unknown(), result.value, { indent: 2 }))).toEqual(result);
  });
});

test("numbers keep their digits, names are text, and None is absent under optional", () => {
  const Row = p.object({
    price: p.decimal(),
    level: p.union([p.integer(), p.choice(["High"])]),
    a: p.optional(p.integer()),
    b: p.nullable(p.integer()),
    c: p.withDefault(p.integer(), 3),
    d: p.withDefault(p.nullable(p.integer()), 3),
  });
  const { value } = fromRson(Row, "Row(price: Some(19.90), level: Level::High, a: None, b: None, c: None, d: None)");
  expect(value).toStrictEqual({ price: "19.90", level: "High", b: null, c: 3, d: null });
  expect(placed(fromRson(Row, "(price: None, level: 1, a: null, b: 1)"))).toHaveLength(2);
});

test.each(["internal", "adjacent", "external"])("a name is the tag of a tagged in the %s style", (style) => {
  const Act = p.optional(p.tagged({ Move: p.object({ x: p.integer() }), Stop: p.object({}) }, { style }));
  for (const text of ["Move(x: 1)", "Act::Move(x: 1)", "Some(Move(Step(x: 1)))"]) {
    expect(fromRson(Act, text).value).toEqual({ type: "Move", x: 1 });
    expect(fromRson(Act, text.replace("x: 1", "\n x: Far")).error).toMatchObject({ line: 2, column: 5 });
  }
  expect(fromRson(Act, "Stop()").value).toEqual({ type: "Stop" });
  expect(fromRson(Act, "Jump(x: 1)").error.code).toBe("unknown_tag");
  expect(fromRson(Act, "Stop(3)").ok).toBe(false);
});

test("unit and newtype variants reach a tagged", () => {
  for (const style of ["adjacent", "external"]) {
    const Acts = p.array(p.tagged({ Stop: null, Floor: p.integer() }, { style }));
    expect(fromRson(Acts, "[Act::Stop, Floor(3)]").value).toEqual([{ type: "Stop" }, { type: "Floor", value: 3 }]);
  }
});

test.each([
  ["// a", "invalid_rson empty 1:1"],
  ["A(a: 1", "invalid_rson incomplete 1:7"],
  ["1 /* a", "invalid_rson incomplete 1:3"],
  ["[,]", "invalid_rson value 1:2"],
  ["A::1", "invalid_rson value 1:4"],
  ["{1: 2}", "invalid_rson key 1:2"],
  ["A(a: 1, 2)", "invalid_rson key 1:9"],
  ["{a 1}", "invalid_rson colon 1:4"],
  ["(1]", "invalid_rson separator 1:3"],
  ["01", "invalid_rson number 1:1"],
  ['"\\q"', "invalid_rson escape 1:2"],
  ['"a\nb"', "invalid_rson control_character 1:3"],
  ["'ab'", "invalid_rson character 1:1"],
  ["Some()", "invalid_rson some 1:6"],
  ["Some(1, 2)", "invalid_rson some 1:9"],
  ["1 / 2", "invalid_rson extra_text 1:3"],
  ["A(1e999)", "invalid_rson number_range at A 1:3"],
  ["A((b: 1, b: 2))", "duplicate_key at A.b 1:10"],
  ["A(0, {b: 1, b: 2})", "duplicate_key at A.1.b 1:13"],
])("names the problem in %j", (text, issue) => {
  expect(placed(fromRson(p.unknown(), text))).toEqual([issue]);
});

test("limits depth, and lets the last key win on request", () => {
  expect(fromRson(p.unknown(), "Some(".repeat(513)).error.code).toBe("too_deep");
  expect(fromRson(p.unknown(), "[".repeat(100_000), { maxDepth: Infinity }).error.code).toBe("too_deep");
  expect(fromRson(p.unknown(), "(a: 1, a: 2)", { duplicateKeys: "last" }).value).toEqual({ a: 2 });
});

test.each([
  p.tagged({ Move: p.object({ x: p.integer() }), Stop: p.object({}) }),
  p.tagged([p.object({ type: p.literal("Move"), x: p.integer() }), p.object({ type: p.literal("Stop") })]),
])("a field cannot replace the tag that a variant's name gives, case %#", (Act) => {
  expect(placed(fromRson(Act, 'Move(type: "Stop", x: 1)'))).toEqual(["duplicate_key at type 1:12"]);
  const prepared = p.prepare(Act, (input) => input);
  for (const text of ["Act::Move(type: Stop)", 'Move({ type: "Stop" })']) {
    expect([Act, prepared].map((type) => fromRson(type, text).error.code)).toEqual(["duplicate_key", "duplicate_key"]);
  }
  expect(fromRson(Act, "Move(type: Move, x: 1)").value).toEqual({ type: "Move", x: 1 });
  expect(fromRson(Act, 'Act(type: "Stop")').value).toEqual({ type: "Stop" });
});
