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
  [User, { ...user, contact: "ana@example.com" }, { path: ["contact"] }],
  [User, null, { code: "wrong_type", path: [] }],
  [p.refine(User, ({ seats }) => seats > 2), user, { code: "custom" }],
  [p.object({ seats: p.withDefault(p.integer(), 1) }), {}, { code: "wrong_type" }],
])("rejects what is no value of the type (%#)", (type, value, issue) => {
  expect(validate(type, value).issues).toMatchObject([issue]);
});

test("skips a rule whose context was not given", () => {
  const Limited = p.check(User, (_, report) => report("custom", "no"), { context: p.context() });
  expect(validate(Limited, { ...user, more: 1 }).value).toStrictEqual(wire);
});

test("throws for an asynchronous type, whose rules it would skip", () => {
  expect(() => asOutput(p.checkAsync(User, async () => {}))).toThrow(p.DefinitionError);
});
