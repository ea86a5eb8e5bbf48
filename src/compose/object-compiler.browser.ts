import type { Parser } from "../core/parser.js";
import type { ObjectPlan } from "./object-plan.js";

/** Browsers generate no code: even a try that is caught is reported as a breach of a Content-Security-Policy. */
export function compileObject(plan: ObjectPlan): Pick<Parser, "read" | "accepts"> {
  return plan;
}
