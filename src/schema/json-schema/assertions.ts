// The keywords that validate a value by itself (Validation, section 6), each with the problem that our own types report.

import { choiceWording, isLiteral } from "../../compose/alternatives/choice.js";
import { boundWording, type LengthUnit, lengthWording } from "../../core/bounds.js";
import { type Problem, problem } from "../../core/problem.js";
import { numberBoundWording } from "../../types/numbers/bounds.js";
import { isMultiple } from "../../types/numbers/exact.js";
import { HAS_AT_LEAST } from "../../types/text/length.js";
import { contentWording } from "../../types/text/string-type.js";
import { identityOf, isNumeric, shown } from "../data.js";
import { NO_MATCH, NOT_ALLOWED } from "../problems.js";
import { patternOf } from "../string-formats/regex.js";
import type { Keywords } from "./dialect.js";
import { formatCheck } from "./formats.js";
import type { Assertion } from "./node.js";

type Limit = number | bigint;
type Assert<Value> = (value: Value, keyword: string) => Assertion | undefined;

// In the order in which our own types validate their options.
const ASSERTIONS: Readonly<Record<string, Assert<never>>> = {
  const: (value: unknown) => oneOf([value]),
  enum: oneOf,
  format: (name: string) => onText(formatCheck(name)),
  minimum: bound("min", false),
  maximum: bound("max", false),
  exclusiveMinimum: bound("min", true),
  exclusiveMaximum: bound("max", true),
  multipleOf,
  minLength: atLeast("codePoint"),
  maxLength: atMost("codePoint"),
  pattern,
  minItems: atLeast("item"),
  maxItems: atMost("item"),
  minProperties: atLeast("entry"),
  maxProperties: atMost("entry"),
};

/** The assertions of a schema that its meta-schema has accepted. */
export function assertionsOf(keywords: Keywords): Assertion[] {
  return Object.entries(ASSERTIONS).flatMap(([keyword, assert]) =>
    keywords[keyword] === undefined ? [] : (assert(keywords[keyword] as never, keyword) ?? []),
  );
}

function oneOf(values: readonly unknown[]): Assertion {
  const texts = new Set(values.filter((value) => typeof value === "string"));
  const identities = new Set(values.map(identityOf));
  const rejection = notAmong(values);
  return {
    check: (data) =>
      (typeof data === "string" ? texts.has(data) : identities.has(identityOf(data))) ? undefined : rejection,
  };
}

function notAmong(values: readonly unknown[]): Problem {
  if (values.length === 0) return NOT_ALLOWED;
  if (!values.every(isLiteral)) return NO_MATCH;
  return problem(choiceWording, "wrong_value", {
    expected: Object.freeze(values.map((value) => (value === 0 ? 0 : value))),
  });
}

function bound(side: "min" | "max", isExclusive: boolean): Assert<Limit> {
  return (limit, keyword) => {
    const how = isExclusive ? { exclusive: true as const } : {};
    const rejection =
      side === "min"
        ? problem(boundWording, "too_small", { min: shown(limit), ...how })
        : problem(boundWording, "too_big", { max: shown(limit), ...how });
    if (typeof limit === "number") return { keyword: { [keyword]: limit }, problem: rejection };
    // The engine would write a bigint into its code as the nearest double.
    const isPast = (data: Limit): boolean =>
      side === "min" ? data < limit || (isExclusive && data <= limit) : data > limit || (isExclusive && data >= limit);
    return { check: (data) => (isNumeric(data) && isPast(data) ? rejection : undefined) };
  };
}

function multipleOf(step: Limit): Assertion {
  const rejection = problem(numberBoundWording, "not_multiple", { multipleOf: shown(step) });
  return { check: (data) => (isNumeric(data) && !isMultiple(data, step) ? rejection : undefined) };
}

function atLeast(unit: LengthUnit): Assert<Limit> {
  return (limit, keyword) => {
    const min = Number(limit);
    const rejection = problem(lengthWording, "too_short", { min, unit });
    // The engine doubles `minLength` in 32 bits, so a greater one would wrap around and pass any text.
    if (unit !== "codePoint" || min < 2 ** 30) return { keyword: { [keyword]: min }, problem: rejection };
    return {
      check: (data) => (typeof data === "string" && !HAS_AT_LEAST.codePoint(data, min) ? rejection : undefined),
    };
  };
}

function atMost(unit: LengthUnit): Assert<Limit> {
  return (limit, keyword) => {
    const max = Number(limit);
    return { keyword: { [keyword]: max }, problem: problem(lengthWording, "too_long", { max, unit }) };
  };
}

function pattern(source: string): Assertion | undefined {
  const expression = patternOf(source);
  const rejection = problem(contentWording, "pattern_mismatch", { pattern: source });
  return onText(expression && ((text) => (expression.test(text) ? undefined : rejection)));
}

function onText(check: ((text: string) => Problem | undefined) | undefined): Assertion | undefined {
  return check && { check: (data) => (typeof data === "string" ? check(data) : undefined) };
}
