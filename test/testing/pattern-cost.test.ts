import { expect, test } from "vitest";
import { isCostly } from "../../src/testing/primitives/pattern-cost.js";

const LONG = "a".repeat(40);

test.each([
  [/^([a-z]+-?)+$/, `${LONG}!`, LONG],
  [/^([a-z]+-?)+$/, `${LONG}!`, `aa!${LONG}`],
  [/(?:a|a)*?b/i, LONG, `${LONG}B`],
  [/^(?:a*)*(?<!a)$/, LONG, ""],
  [/^(?=(a+)+$)/, `${LONG}!`, LONG],
  [/^(?!b)(\w+)+$/, `${LONG}!`, `b${LONG}!`],
  [/^(?<q>["'])(\w+)+\k<q>$/, `"${LONG}'`, `"${LONG}"`],
  [/^(.)(\w+)+(?<=\1)$/, `!${LONG}`, ""],
  [/^(?:a{1,2}){1,40}$/, `${LONG}!`, LONG],
])("%s is costly over %j, and not over %j", (pattern, costly, cheap) => {
  expect([isCostly(pattern, costly), isCostly(pattern, cheap)]).toEqual([true, false]);
});

test.each([/^[a-z]+$/, /^(?:[a-z]+-)*[a-z]+$/])("%s is not costly over long text", (pattern) => {
  expect(isCostly(pattern, `${"a".repeat(10_000)}!`)).toBe(false);
});
