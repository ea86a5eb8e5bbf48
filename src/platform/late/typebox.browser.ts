// The twin of typebox.ts for browsers, where even a try at generating code is reported as a policy violation.
import { Check, Meta } from "typebox/schema";
import type { Engine } from "./typebox.js";

/** The engine, with its interpreter in place of its compiler. */
export function loadEngine(): Engine {
  return { Check, Compile: (schema) => ({ Check: (data) => Check(schema, data) }), Meta };
}
