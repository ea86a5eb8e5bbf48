// Rules on one value as a whole.

import { choiceWording } from "../../compose/alternatives/choice.js";
import { kindOf } from "../../core/inspect.js";
import type { Kind } from "../../core/kind.js";
import { type Literal, parserOf } from "../../core/parser.js";
import { wrongType } from "../../core/primitive.js";
import { Problem, problem } from "../../core/problem.js";
import { startRun } from "../../core/run.js";
import type { Type } from "../../core/type.js";
import { type IntegerOptions, integer } from "../../types/numbers/integer.js";
import { equalsOneOf } from "../data.js";
import type { FormatTest } from "../string-formats/index.js";
import { documentWording } from "../wording.js";
import type { Check } from "./walk.js";

/** Gives the problem with a value, if it has one. */
export type Validator = (data: unknown) => Problem | undefined;

/** The check that reports what a validator finds. */
export function validated(validate: Validator): Check {
  return (data, walk) => {
    const found = validate(data);
    return !found || walk.reject(found);
  };
}

/** Takes any value of one kind. */
export function ofKind(kind: Kind): Validator {
  const rejection = wrongType(kind);
  return (data) => (kindOf(data) === kind ? undefined : rejection);
}

/** Takes what one of our primitives takes. */
export function ofType(type: Type): Validator {
  const parser = parserOf(type, type.definition.kind);
  return (data) => {
    if (parser.accepts(data)) return undefined;
    const run = startRun();
    parser.read(data, run);
    // Its hints would name options that a schema document does not have.
    const cause = run.problems[0]?.problem;
    return cause && new Problem(cause.code, cause.wording, cause.params);
  };
}

/** The names that both languages give to whole numbers of up to 32 bits, and a maker of each one's validator. */
export function sizedIntegers(): [name: string, validate: () => Validator][] {
  const names = { int8: "i8", uint8: "u8", int16: "i16", uint16: "u16", int32: "i32", uint32: "u32" } as const;
  return Object.entries(names).map(([name, width]) => [name, () => ofWidth(width)]);
}

// Making a type costs as much as compiling the rest of a small schema.
const byWidth = /* @__PURE__ */ new Map<unknown, Validator>();

/** Takes a whole number of so many bits. */
export function ofWidth(width: IntegerOptions["width"]): Validator {
  const validate = byWidth.get(width) ?? ofType(integer({ width, fromText: "disallow" }));
  byWidth.set(width, validate);
  return validate;
}

/** Takes text in a standard's format. Where our own type for it also rejects the text, that names the cause. */
export function ofFormat(format: string, test: FormatTest, ownType?: Type): Validator {
  const notText = wrongType("string");
  const rejection = problem(documentWording, "invalid_format", { format });
  const diagnose = ownType && ofType(ownType);
  return (data) => (typeof data !== "string" ? notText : test(data) ? undefined : (diagnose?.(data) ?? rejection));
}

/** Takes the JSON primitives that are listed. */
export function among(values: readonly unknown[]): Validator {
  const isListed = equalsOneOf(values);
  const expected = Object.freeze(values.map((value) => (typeof value === "bigint" ? `${value}` : value) as Literal));
  const rejection = problem(choiceWording, "wrong_value", { expected });
  return (data) => (isListed(data) ? undefined : rejection);
}
