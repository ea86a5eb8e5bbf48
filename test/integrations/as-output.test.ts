import { initTRPC } from "@trpc/server";
import { expect, test } from "vitest";
import * as p from "../../src/index.js";
import { asOutput } from "../../src/integrations/index.js";

const User = p.object(
  { userId: p.bigInteger(), contact: p.email(), seats: p.integer({ max: 5 }) },
  { rename: "snake_case" },
);
const wire = { user_id: "7", contact: "ana@example.com", seats: 2 };
const user = User.parseOrThrow(wire);
const validate = (type, value) => asOutput(type)["~standard"].validate(value);

test("gives the wire form, without keys that the type does not declare", () => {
  expect(validate(User, user).value).toStrictEqual(wire);
  expect(validate(User, { ...user, passwordHash: "x" }).value).toStrictEqual(wire);
  expect(validate(p.array(p.nullable(User)), [{ ...user, passwordHash: "x" }]).value).toStrictEqual([wire]);
});

test.each([
  [User, { ...user, seats: 6 }, { code: "too_big", path: ["seats"] }],
  [User, { ...user, seats: "2" }, { code: "wrong_type" }],
  [User, { ...user, contact: "ana@example.com" }, { code: "wrong_type", path: ["contact"] }],
  [p.array(User), [user, { ...user, contact: undefined }], { code: "missing", path: [1, "contact"] }],
  [p.object({ seats: p.withFallback(p.integer({ max: 5 }), 1) }), { seats: 6 }, { path: ["seats"] }],
  [p.object({ size: p.transform(p.line(), (text) => text.length) }), { size: 6 }, { path: ["size"] }],
  [User, null, { code: "wrong_type", path: [] }],
  [p.refine(User, ({ seats }) => seats > 2), user, { code: "custom" }],
  [p.object({ seats: p.withDefault(p.integer(), 1) }), {}, { code: "missing", path: ["seats"] }],
])("rejects what is no value of the type (%#)", (type, value, issue) => {
  expect(validate(type, value).issues).toMatchObject([issue]);
});

test("a further key does not make it rewrite the value again", () => {
  const Doubled = p.object({ n: p.prepare(p.integer(), (input) => input * 2) });
  expect(validate(Doubled, { n: 1, more: 1 }).value).toStrictEqual({ n: 1 });
});

test("rejects a value that holds itself", () => {
  const Chain = p.object({ next: p.optional(p.lazy(() => Chain)) });
  const loop = {};
  loop.next = loop;
  expect(validate(Chain, loop).issues).toHaveLength(1);
});

test("skips a rule whose context was not given", () => {
  const Limited = p.check(User, (_, report) => report("custom", "no"), { context: p.context() });
  expect(validate(Limited, { ...user, more: 1 }).value).toStrictEqual(wire);
});

test("throws for an asynchronous type, whose rules it would skip", () => {
  expect(() => asOutput(p.checkAsync(User, async () => {}))).toThrow(p.DefinitionError);
});

test("a further key is dropped from an allOf of objects, whose rules still hold", async () => {
  const Both = p.allOf([p.object({ a: p.integer() }), p.object({ b: p.integer() })]);
  const t = initTRPC.create();
  const rows = t.procedure
    .output(asOutput(p.object({ rows: p.array(Both) })))
    .query(() => ({ rows: [{ a: 1, pw: 1 }] }));
  expect(await t.createCallerFactory(t.router({ rows }))({}).rows()).toStrictEqual({ rows: [{ a: 1 }] });
  const Large = p.refine(Both, ({ a }) => a > 1);
  expect([validate(Large, { a: 2, pw: 1 }).value, validate(Large, { a: 1, pw: 1 }).value]).toEqual([
    { a: 2 },
    undefined,
  ]);
});

test("a key that a rule misses is named", () => {
  const Noted = p.check(
    p.object({ note: p.optional(p.line()) }),
    (_, report) => report("missing", "is required", { path: ["note"] }),
    { codes: ["missing"] },
  );
  expect(validate(Noted, { pw: 1 }).issues).toMatchObject([{ code: "missing", path: ["note"] }]);
});

test.each([
  [p.transform(p.line(), (text) => text.length), 3],
  [p.optional(p.transform(p.array(p.line()), (texts) => texts.map((text) => text.length))), [3]],
])("says that the result of a transform has no wire form (%#)", (a, value) => {
  expect(validate(p.object({ a }), { a: value }).issues).toMatchObject([
    { path: ["a"], message: expect.stringContaining("has no wire form") },
  ]);
});
