// Generates code for one object type, so that each of its property reads and calls has a site of its own to be
// optimised. Nothing from a user enters that code but keys, as JSON strings.
import type { Parser } from "../core/parser.js";
import { REFUSED } from "../core/run.js";
import type { ObjectPlan, Slot } from "./object-plan.js";

/** Past this, a function is too large for engines to optimise. */
const MAX_FIELDS = 200;

/** Gives quicker twins of a plan's `read` and `accepts`, or the plan's own where code cannot be generated. */
export function compileObject(plan: ObjectPlan): Pick<Parser, "read" | "accepts"> {
  const { slots } = plan;
  const isInherited = ({ name, wireName }: Slot): boolean => name in Object.prototype || wireName in Object.prototype;
  if (slots.length === 0 || slots.length > MAX_FIELDS || slots.some(isInherited)) return plan;
  const source = `"use strict";
    const base = Object.prototype;
    ${slots.map((_, index) => `const p${index} = plan.slots[${index}].parser;`).join("\n")}
    return { ${readSource(plan)}, ${acceptsSource(plan)} };`;
  try {
    return new Function("plan", "REFUSED", source)(plan, REFUSED);
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    return plan; // The runtime forbids it.
  }
}

const quote = (key: string): string => JSON.stringify(key);

// Sets `isPlain` if reading a key can only find an own property. The first `in` tells the engine the input's shape,
// after which it answers the rest without a call.
function plainSource(slots: readonly Slot[]): string {
  return `let isPlain = false;
    if (typeof input === "object" && input !== null) {
      try {
        isPlain = (${quote(slots[0]?.wireName ?? "")} in input, Object.getPrototypeOf(input) === base)
          ${slots.map(({ wireName }) => `&& !(${quote(wireName)} in base)`).join(" ")};
      } catch {}
    }`;
}

function readSource({ slots, readRest }: ObjectPlan): string {
  const variables = slots.map((_, index) => `v${index}`).join();
  const reads = slots.map(
    ({ wireName, mayBeAbsent }, index) => `
      v${index} = input[${quote(wireName)}];
      ${mayBeAbsent ? "" : `if (v${index} === undefined) { count = ${index}; break fields; }`}
      v${index} = source !== undefined && typeof v${index} === "object"
        ? source.read(p${index}, v${index}, run)
        : p${index}.read(v${index}, run);
      if (v${index} === REFUSED) { count = ${index + 1}; break fields; }`,
  );
  return `read(input, run) {
    ${plainSource(slots)}
    const source = run.source;
    if (!isPlain || (source !== undefined && !source.onlyObjects) || run.room === 0) return plan.read(input, run);
    const mark = run.faults.length;
    let count, ${variables};
    run.room--;
    fields: {
      ${reads.join("")}
      run.room++;
      ${valueSource(slots)}
      return ${readRest ? "plan.readRest(input, run, value)" : "value"};
    }
    run.room++;
    return plan.resume(input, run, mark, [${variables}], count);
  }`;
}

// The fields before the first one that may be absent go into the literal, which keeps the order of the keys.
function valueSource(slots: readonly Slot[]): string {
  const firstAbsent = slots.findIndex(({ mayBeAbsent }) => mayBeAbsent);
  const split = firstAbsent === -1 ? slots.length : firstAbsent;
  const members = slots.slice(0, split).map(({ name }, index) => `${quote(name)}: v${index}`);
  const assignments = slots.map(
    ({ name, mayBeAbsent }, index) =>
      `${mayBeAbsent ? `if (v${index} !== undefined) ` : ""}value[${quote(name)}] = v${index};`,
  );
  return `const value = { ${members.join()} };\n${assignments.slice(split).join("\n")}`;
}

function acceptsSource({ slots, acceptsRest }: ObjectPlan): string {
  const checks = slots.map(({ wireName, mayBeAbsent }, index) => {
    const load = `input[${quote(wireName)}]`;
    return mayBeAbsent ? `p${index}.accepts(${load})` : `(part = ${load}) !== undefined && p${index}.accepts(part)`;
  });
  return `accepts(input) {
    ${plainSource(slots)}
    if (!isPlain) return plan.accepts(input);
    let part;
    return ${checks.join(" && ")}${acceptsRest ? " && plan.acceptsRest(input)" : ""};
  }`;
}
