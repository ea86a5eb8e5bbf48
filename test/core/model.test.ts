import { expect, test } from "vitest";
import { email } from "../../src/index.js";

test.each([
  ["ana@Example.com", "ana@example.com", "'ana@example.com'"],
  ["o'b@c.de", "o'b@c.de", "_utf8mb4 X'6f276240632e6465'"],
  ['"\\\\"@c.de', '"\\\\"@c.de', "_utf8mb4 X'225c5c2240632e6465'"],
  ["é@c.de", "é@c.de", "_utf8mb4 X'c3a940632e6465'"],
])("%s reaches a database as its text", (input, text, literal) => {
  const model = email().parseOrThrow(input);
  expect([model.toPostgres(), model.toSqlString()]).toEqual([text, literal]);
});
