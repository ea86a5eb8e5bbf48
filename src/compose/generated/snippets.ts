// The pieces of source that the generated functions share.
// Nothing from a user enters that code but keys and listed values, as JSON, and bounds, as numbers.

import type { FastForm, ListPlan, Plan, Slot, TaggedPlan } from "../../core/fast-form.js";
import type { Parser } from "../../core/parser.js";

/** Past this, a function is too large for engines to optimise. */
const MAX_FIELDS = 200;

/** A choice of more values than this looks them up. */
const MAX_COMPARED = 8;

/** Gives the name by which generated code knows a value. */
export type Namer = (value: unknown) => string;

/** A key as a literal. */
export const quote = (key: string): string => JSON.stringify(key);

/** A type's fast form, if code can be generated from it. */
export function formOf(parser: Parser): FastForm | undefined {
  const form = parser.fast?.();
  return form && suits(form) ? form : undefined;
}

/** Can code be generated from this form? */
export function suits(form: FastForm): boolean {
  if (form.form === "tagged") return !(form.wireKey in Object.prototype || form.key in Object.prototype);
  if (form.form !== "object") return true;
  const isOdd = ({ name, wireName, aliases }: Slot): unknown =>
    aliases || name in Object.prototype || wireName in Object.prototype;
  return form.slots.length > 0 && form.slots.length <= MAX_FIELDS && !form.slots.some(isOdd);
}

/** Has this parser any input that is surely its own value? */
export function isKeeper({ keeps, values }: Parser): boolean {
  return !!keeps || (values !== undefined && values.length <= MAX_COMPARED);
}

/** A test that a variable holds input that is surely the parser's value as it is. */
export function keptSource(parser: Parser, name: string): string {
  const mayBeZero = parser.keeps
    ? parser.keeps[0] === "integer" || parser.keeps[0] === "number"
    : parser.values?.includes(0);
  return takenSource(parser, name) + (mayBeZero ? ` && !Object.is(${name}, -0)` : "");
}

/** A test that a variable holds input that the parser surely takes. */
export function takenSource(parser: Parser, name: string): string {
  const { keeps, values = [] } = parser;
  if (!isKeeper(parser)) return "false";
  if (!keeps) return `(${values.map((value) => `${name} === ${JSON.stringify(value)}`).join(" || ")})`;
  const [kind, min = -Infinity, max = Infinity] = keeps;
  const isNumeric = kind === "integer" || kind === "number";
  const measure = isNumeric ? name : `${name}.length`;
  const tests = [
    isNumeric ? `Number.${kind === "integer" ? "isInteger" : "isFinite"}(${name})` : `typeof ${name} === "${kind}"`,
    min > (isNumeric ? -Infinity : 0) && `${measure} >= ${Number(min)}`,
    max < Infinity && `${measure} <= ${Number(max)}`,
  ];
  return tests.filter(Boolean).join(" && ");
}

/**
 * Sets `isPlain` if a variable holds an object in which reading a key can only find an own property. The first `in`
 * tells the engine the object's shape, after which it answers the rest without a call.
 */
export function plainObjectSource(names: readonly string[], name: string): string {
  const keys = names.map(quote);
  return `let isPlain = false;
    if (typeof ${name} === "object" && ${name} !== null) {
      try {
        isPlain = (${keys[0]} in ${name}, Object.getPrototypeOf(${name}) === Object.prototype)
          ${keys.map((key) => `&& !(${key} in Object.prototype)`).join(" ")};
      } catch {}
    }`;
}

/** Sets `isPlain` if a variable holds input that the code for a plan can read. */
export function plainSource(plan: Plan, name: string): string {
  if (plan.form === "list") return plainListSource(plan, name);
  return plainObjectSource(plan.form === "tagged" ? [plan.wireKey] : plan.slots.map(({ wireName }) => wireName), name);
}

/** A `switch` on a tag, in which `variant` gives the statements for each known one. */
export function switchSource(
  { variants }: TaggedPlan,
  tag: string,
  variant: (parser: Parser) => string,
  otherwise: string,
): string {
  const cases = [...variants].map(
    ([value, { parser }]) => `case ${JSON.stringify(value)}: { ${variant(parser)} break; }`,
  );
  return `switch (${tag}) { ${cases.join("\n")} default: ${otherwise} }`;
}

/** Statements that make `value` of the variables `${prefix}0`, `${prefix}1` and so on, which hold the fields. */
export function valueSource(slots: readonly Slot[], prefix: string): string {
  // The fields before the first one that may be absent go into the literal, which keeps the order of the keys.
  const firstAbsent = slots.findIndex(({ mayBeAbsent }) => mayBeAbsent);
  const split = firstAbsent === -1 ? slots.length : firstAbsent;
  const members = slots.slice(0, split).map(({ name }, index) => `${quote(name)}: ${prefix}${index}`);
  const stores = slots.map(
    ({ name, mayBeAbsent }, index) =>
      `${mayBeAbsent ? `if (${prefix}${index} !== undefined) ` : ""}value[${quote(name)}] = ${prefix}${index};`,
  );
  return `const value = { ${members.join()} };\n${stores.slice(split).join("\n")}`;
}

/** Sets `isPlain` if a variable holds an array whose `length`, which it sets too, is within the bounds. */
function plainListSource({ min, max }: ListPlan, name: string): string {
  return `let isPlain = false;
    try { isPlain = Array.isArray(${name}); } catch {}
    const length = isPlain ? ${name}.length : 0;
    isPlain &&= length >= ${Number(min)} && length <= ${Number(max)};`;
}
