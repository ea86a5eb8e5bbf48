import { expect, test } from "vitest";
import { duration, email, localize } from "../../src/index.js";
import { es } from "../../src/locales.js";

const messageOf = ({ issues }, locale) => localize(issues, locale)[0].message;

test("words put in place of ours win over our hints", () => {
  const unitless = duration().parse("30");
  expect(messageOf(unitless, es)).toBe(es.hints[unitless.error.params.hint]);
  expect(messageOf(unitless, { ...es, invalid_duration: "mine" })).toBe("mine");
});

test("but only for their own reason, and not over the user's hints", () => {
  const spaced = email().parse("a b@example.com");
  const other = { ...es, invalid_email: { ...es.invalid_email, missing_at: "mine" } };
  expect(messageOf(spaced, other)).toBe(es.hints.email_space);
  const hinted = { ...es, invalid_email: "mine", hints: { ...es.hints, email_space: "no space" } };
  expect(messageOf(spaced, hinted)).toBe("no space");
});
