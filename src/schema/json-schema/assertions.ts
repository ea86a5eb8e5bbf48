// The keywords that validate a value by itself (Validation, section 6), each with the problem that our own types report.

import { choiceWording, isLiteral } from "../../compose/alternatives/choice.js";
import { boundWording, lengthWording } from "../../core/bounds.js";
import { type Problem, problem } from "../../core/problem.js";
import { numberBoundWording } from "../../types/numbers/bounds.js";
import { isMultiple } from "../../types/numbers/exact.js";
import { HAS_AT_LEAST } from "../../types/text/length.js";
import { contentWording } from "../../types/text/string-type.js";
import { validated } from "../checks/validators.js";
import type { Check } from "../checks/walk.js";
import { equalsOneOf, shown } from "../data.js";
import { NO_MATCH, NOT_ALLOWED } from "../problems.js";
import { patternOf } from "../string-formats/regex.js";
import type { Keywords } from "./dialect.js";
import { formatValidator } from "./formats.js";
import type { Assertion } from "./node.js";

type Limit = number | bigint;
type Assert<Value> = (value: Value, keywords: Keywords) => Assertion | undefined;
type Counted = "string" | "array" | "object";

// In the order in which our own types validate their options. In draft-04, `exclusive…` is a flag on the bound.
const ASSERTIONS: readonly (readonly [keyword: string, assert: Assert<never>])[] = [
  ["const", (value: unknown) => oneOf([value])],
  ["enum", oneOf],
  ["format", format],
  ["minimum", (limit: Limit, { exclusiveMinimum }) => minimum(limit, exclusiveMinimum === true)],
  ["maximum", (limit: Limit, { exclusiveMaximum }) => maximum(limit, exclusiveMaximum === true)],
  ["exclusiveMinimum", (limit: Limit | boolean) => (typeof limit === "boolean" ? undefined : minimum(limit, true))],
  ["exclusiveMaximum", (limit: Limit | boolean) => (typeof limit === "boolean" ? undefined : maximum(limit, true))],
  ["multipleOf", multipleOf],
  ["minLength", (min: Limit) => atLeast("string", Number(min))],
  ["maxLength", (max: Limit) => atMost("string", Number(max))],
  ["pattern", pattern],
  ["minItems", (min: Limit) => atLeast("array", Number(min))],
  ["maxItems", (max: Limit) => atMost("array", Number(max))],
  ["minProperties", (min: Limit) => atLeast("object", Number(min))],
  ["maxProperties", (max: Limit) => atMost("object", Number(max))],
];

const UNITS = { string: "codePoint", array: "item", object: "entry" } as const;

const HAS_COUNT: Readonly<Record<Counted, (data: never, count: number) => boolean>> = {
  string: (text: string, count) => HAS_AT_LEAST.codePoint(text, count),
  array: (items: unknown[], count) => items.length >= count,
  object: (members: object, count) => Object.keys(members).length >= count,
};

/** The assertions of a schema that its meta-schema has accepted. */
export function assertionsOf(keywords: Keywords): Assertion[] {
  const present = ASSERTIONS.filter(([keyword]) => keywords[keyword] !== undefined);
  return present.flatMap(([keyword, assert]) => assert(keywords[keyword] as never, keywords) ?? []);
}

function oneOf(values: readonly unknown[]): Assertion {
  const isListed = equalsOneOf(values);
  const rejection = notAmong(values);
  return { check: (data, walk) => isListed(data) || walk.reject(rejection) };
}

function notAmong(values: readonly unknown[]): Problem {
  if (values.length === 0) return NOT_ALLOWED;
  if (!values.every(isLiteral)) return NO_MATCH;
  return problem(choiceWording, "wrong_value", {
    expected: Object.freeze(values.map((value) => (value === 0 ? 0 : value))),
  });
}

function format(name: string): Assertion | undefined {
  const validate = formatValidator(name);
  return validate && { kind: "string", check: validated(validate) };
}

// The operators compare a bigint with a number exactly.
function minimum(min: Limit, isExclusive: boolean): Assertion {
  const rejection = problem(boundWording, "too_small", { min: shown(min), ...(isExclusive && { exclusive: true }) });
  const check: Check = (data, walk) =>
    (isExclusive ? (data as Limit) > min : (data as Limit) >= min) || walk.reject(rejection);
  return { kind: "number", check, span: [Number(min), Number.POSITIVE_INFINITY] };
}

function maximum(max: Limit, isExclusive: boolean): Assertion {
  const rejection = problem(boundWording, "too_big", { max: shown(max), ...(isExclusive && { exclusive: true }) });
  const check: Check = (data, walk) =>
    (isExclusive ? (data as Limit) < max : (data as Limit) <= max) || walk.reject(rejection);
  return { kind: "number", check, span: [Number.NEGATIVE_INFINITY, Number(max)] };
}

function multipleOf(step: Limit): Assertion {
  const rejection = problem(numberBoundWording, "not_multiple", { multipleOf: shown(step) });
  return { kind: "number", check: (data, walk) => isMultiple(data as Limit, step) || walk.reject(rejection) };
}

function atLeast(kind: Counted, min: number): Assertion {
  const rejection = problem(lengthWording, "too_short", { min, unit: UNITS[kind] });
  const hasCount = HAS_COUNT[kind];
  // A code point takes up to two units of `length`.
  const span = [2 * (min - 1), Number.POSITIVE_INFINITY] as const;
  return { kind, span, check: (data, walk) => hasCount(data as never, min) || walk.reject(rejection) };
}

function atMost(kind: Counted, max: number): Assertion {
  const rejection = problem(lengthWording, "too_long", { max, unit: UNITS[kind] });
  const hasCount = HAS_COUNT[kind];
  return {
    kind,
    span: [-1, max + 1],
    check: (data, walk) => !hasCount(data as never, max + 1) || walk.reject(rejection),
  };
}

function pattern(source: string): Assertion | undefined {
  const expression = patternOf(source);
  const rejection = problem(contentWording, "pattern_mismatch", { pattern: source });
  if (!expression) return undefined;
  return { kind: "string", check: (data, walk) => expression.test(data as string) || walk.reject(rejection) };
}
