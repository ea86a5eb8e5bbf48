import { REJECTED } from "../../core/run.js";
import type { Namer } from "./snippets.js";

let count = 0;

/** Runs the source that `write` gives, in which it may name values. Gives `undefined` where the runtime forbids that. */
export function generate<Made>(write: (nameOf: Namer) => string): Made | undefined {
  const values: unknown[] = [];
  const body = write((value) => `c${values.includes(value) ? values.indexOf(value) : values.push(value) - 1}`);
  // Engines share what they learn among equal sources, which would give two types' calls one site again.
  const source = `"use strict"; /* ${count++} */ const [${values.map((_, index) => `c${index}`).join()}] = values; ${body}`;
  try {
    return new Function("values, REJECTED", source)(values, REJECTED);
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    return undefined;
  }
}
