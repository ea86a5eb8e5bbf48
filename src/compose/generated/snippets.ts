// The pieces of source that generated `read` and `accepts` share.
// Nothing from a user enters that code but keys, as JSON strings, and bounds, as numbers.
import type { Parser } from "../../core/parser.js";
import type { ListPlan, ObjectPlan } from "./plan.js";

/** Gives the name by which generated code knows a value. */
export type Namer = (value: unknown) => string;

/** A key as a literal. */
export const quote = (key: string): string => JSON.stringify(key);

/** A test that a variable holds input that the parser surely takes. */
export function takenSource({ keeps }: Parser, name: string): string {
  if (!keeps) return "false";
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
export function plainObjectSource({ slots }: ObjectPlan, name: string): string {
  const keys = slots.map(({ wireName }) => quote(wireName));
  return `let isPlain = false;
    if (typeof ${name} === "object" && ${name} !== null) {
      try {
        isPlain = (${keys[0]} in ${name}, Object.getPrototypeOf(${name}) === Object.prototype)
          ${keys.map((key) => `&& !(${key} in Object.prototype)`).join(" ")};
      } catch {}
    }`;
}

/** Sets `isPlain` if a variable holds an array whose `length`, which it sets too, is within the bounds. */
export function plainListSource({ min, max }: ListPlan, name: string): string {
  return `let isPlain = false;
    try { isPlain = Array.isArray(${name}); } catch {}
    const length = isPlain ? ${name}.length : 0;
    isPlain &&= length >= ${Number(min)} && length <= ${Number(max)};`;
}
