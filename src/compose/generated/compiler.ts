// Generates code for one object or list type, so that each of its property reads and calls has a site of its own to be
// optimised. Against the closures, `parse` takes 500 ns instead of 1,300 for a record of nine fields, and 75 instead of
// 1,000 for a plain nested object.
import type { Parser } from "../../core/parser.js";
import { REJECTED } from "../../core/run.js";
import { acceptsSource } from "./accepts.js";
import type { Plan, Reading, Slot } from "./plan.js";
import { readSource } from "./read.js";

/** Past this, a function is too large for engines to optimise. */
const MAX_FIELDS = 200;

/** How many levels of a type may be compiled along with the type around it. */
const MAX_INLINED_DEPTH = 8;

/** The plan behind each generated `accepts`. */
const plans = new WeakMap<Parser["accepts"], Plan>();

/** Gives quicker twins of a plan's `read` and `accepts`, or the plan's own where code cannot be generated. */
export function compile(plan: Plan): Reading {
  if ("slots" in plan && !suits(plan.slots)) return plan;
  const values: unknown[] = [];
  const nameOf = (value: unknown): string => `c${values.push(value) - 1}`;
  const methods = `read(input, run) { ${readSource(plan, nameOf)} },
    accepts(v0) { ${acceptsSource(plan, nameOf, planOf)} }`;
  const source = `"use strict";
    const [${values.map((_, index) => `c${index}`).join()}] = values;
    return { ${methods} };`;
  try {
    const compiled: Reading = new Function("plan, values, REJECTED", source)(plan, values, REJECTED);
    plans.set(compiled.accepts, plan);
    return compiled;
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    return plan; // The runtime forbids it.
  }
}

function suits(slots: readonly Slot[]): boolean {
  const isInherited = ({ name, wireName }: Slot): boolean => name in Object.prototype || wireName in Object.prototype;
  return slots.length > 0 && slots.length <= MAX_FIELDS && !slots.some((slot) => isInherited(slot) || slot.aliases);
}

function planOf(parser: Parser): Plan | undefined {
  if (parser.role !== "container" || parser.depth > MAX_INLINED_DEPTH) return undefined;
  parser.accepts(undefined); // A container is compiled on first use.
  return plans.get(parser.accepts);
}
