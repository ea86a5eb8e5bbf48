import type { Plan, Reading } from "./plan.js";

/** Browsers generate no code: even a try that is caught is reported as a breach of a Content-Security-Policy. */
export function compile(plan: Plan): Reading {
  return plan;
}
