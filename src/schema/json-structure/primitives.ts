// The primitive types (Core, sections 3.2.1 and 3.2.2).

import { Must } from "../../core/policy.js";
import { base32 } from "../../types/encodings/base32.js";
import { base64 } from "../../types/encodings/base64.js";
import { base64Url } from "../../types/encodings/base64-url.js";
import { hex } from "../../types/encodings/hex.js";
import { uuid } from "../../types/identifiers/uuid.js";
import { type BigIntegerOptions, bigInteger } from "../../types/numbers/big-integer.js";
import { boundsCheck, showNumber } from "../../types/numbers/bounds.js";
import { decimal } from "../../types/numbers/decimal.js";
import { date } from "../../types/time/date.js";
import { dateTime } from "../../types/time/date-time.js";
import { time } from "../../types/time/time.js";
import { ofFormat, ofKind, ofType, ofWidth, sizedIntegers, type Validator } from "../checks/validators.js";
import type { JsonKind } from "../data.js";
import { isJsonPointer } from "../string-formats/pointer.js";
import { isDate, isDateTime, isDuration, isTime } from "../string-formats/time.js";
import { isUriReference } from "../string-formats/uri.js";
import type { Schema } from "./scope.js";

/** A built-in type without parts. */
export interface Primitive {
  /** The kind of JSON value that holds it. */
  readonly kind: JsonKind;
  readonly isNumeric?: true;
  readonly validate: (site: Schema) => Validator;
}

// RFC 8259's grammar without the exponent. The drafts' own examples leave a decimal's fraction out.
const SIGNED = /^-?(?:0|[1-9]\d*)$/;
const UNSIGNED = /^(?:0|[1-9]\d*)$/;
const DECIMAL = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;

const ENCODINGS: ReadonlyMap<unknown, () => Validator> = /* @__PURE__ */ new Map([
  ["base64", () => ofType(base64({ padding: Must }))],
  ["base64url", () => ofType(base64Url())],
  ["base32", () => ofType(base32({ case: "any" }))],
  ["base32hex", base32Hex],
  ["base16", () => ofType(hex())],
]);

const text = (validate: Primitive["validate"]): Primitive => ({ kind: "string", validate });
const number = (validate: Primitive["validate"]): Primitive => ({ kind: "number", isNumeric: true, validate });
const numeral = (validate: Primitive["validate"]): Primitive => ({ kind: "string", isNumeric: true, validate });

/** The primitive types by name. */
export const PRIMITIVES: ReadonlyMap<string | undefined, Primitive> = /* @__PURE__ */ new Map([
  ["null", { kind: "null", validate: () => ofKind("null") }],
  ["boolean", { kind: "boolean", validate: () => ofKind("boolean") }],
  ["string", text(() => ofKind("string"))],
  ["number", number(() => ofKind("number"))],
  ["integer", number(() => ofWidth("i32"))],
  ...sizedIntegers().map(([name, validate]): [string, Primitive] => [name, number(validate)]),
  ["float8", number(() => floatUpTo(3400))],
  ["float", number(() => floatUpTo(3.4028235e38))],
  ["double", number(() => floatUpTo(Number.MAX_VALUE))],
  ["int64", numeral(() => wide("int64", SIGNED, "i64"))],
  ["uint64", numeral(() => wide("uint64", UNSIGNED, "u64"))],
  ["int128", numeral(() => wide("int128", SIGNED, "i128"))],
  ["uint128", numeral(() => wide("uint128", UNSIGNED, "u128"))],
  ["decimal", numeral(() => spelled("decimal", DECIMAL, ofType(decimal())))],
  ["date", text(() => ofFormat("date", isDate, date()))],
  ["datetime", text(() => ofFormat("date-time", isDateTime, dateTime()))],
  ["time", text(() => ofFormat("time", isTimeOfDay, time()))],
  ["duration", text(() => ofFormat("duration", isTimeSpan))],
  ["uuid", text(() => ofType(uuid({ separator: Must })))],
  ["uri", text(() => ofFormat("uri-reference", isUriReference))],
  ["jsonpointer", text(() => ofFormat("json-pointer", (pointer) => isJsonPointer(pointer.replace(/^#/, ""))))],
  ["binary", text(binary)],
]);

function floatUpTo(max: number): Validator {
  const validateKind = ofKind("number");
  const checkRange = boundsCheck({ min: -max, max }, showNumber);
  return (data) => validateKind(data) ?? checkRange(data as number);
}

function wide(name: string, grammar: RegExp, width: BigIntegerOptions["width"]): Validator {
  return spelled(name, grammar, ofType(bigInteger({ width })));
}

// Our own types also read numbers, a plus sign and leading zeros, which the draft does not.
function spelled(name: string, grammar: RegExp, validateValue: Validator): Validator {
  const validateKind = ofKind("string");
  const validateSpelling = ofFormat(name, (digits) => grammar.test(digits));
  return (data) => validateKind(data) ?? validateValue(data) ?? validateSpelling(data);
}

// The draft asks for an offset, but its samples and its validators have times without one.
function isTimeOfDay(clock: string): boolean {
  return isTime(clock) || isTime(`${clock}Z`);
}

// The draft's grammar has only whole seconds, but its samples have fractions.
function isTimeSpan(span: string): boolean {
  return isDuration(span.replace(/\.\d+S$/i, "S"));
}

function binary(site: Schema): Validator {
  const encoding = site.at("contentEncoding");
  const makeValidator = ENCODINGS.get(encoding.value ?? "base64");
  if (!makeValidator) encoding.complain(`must be one of ${[...ENCODINGS.keys()].join(", ")}`);
  return makeValidator?.() ?? ofKind("string");
}

// It has the blocks and the padding of base32, over another alphabet.
function base32Hex(): Validator {
  const { accepts } = base32({ case: "any" });
  return ofFormat("base32hex", (digits) => !/[W-Z]/i.test(digits) && accepts(digits.replace(/\d/g, "A")));
}
