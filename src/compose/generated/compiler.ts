// Generates code for one object, list or tagged type, so that each of its property reads and calls has a site of its own
// for the engine to optimise. Each generated function handles the common case, and hands all else back to the plan.

import type { CompiledRead, Plan } from "../../core/fast-form.js";
import { acceptsSource } from "./accepts.js";
import { copySource, copyTargets } from "./copy.js";
import { generate } from "./generate.js";
import { readSource } from "./read.js";
import { suits } from "./snippets.js";

export { fillOf } from "./fill.js";
export { writerOf } from "./write.js";

/** Gives a quicker twin of a plan's `read`, or the plan's own where code cannot be generated. */
export function compileRead(plan: Plan): CompiledRead {
  if (!suits(plan)) return { read: plan.read };
  const targets = copyTargets(plan);
  // In brackets, V8 compiles a function at once, and does not parse it twice.
  const compiled = generate<CompiledRead>(
    (nameOf) => `${targets ? copySource(plan, targets, nameOf) : ""}
      return { read: (function (input, run) { ${readSource(plan, nameOf)} }), ${targets ? "copy" : ""} };`,
  );
  return compiled ?? { read: plan.read };
}

/** The same for its `accepts`. */
export function compileAccepts(plan: Plan): Plan["accepts"] {
  if (!suits(plan)) return plan.accepts;
  return generate((nameOf) => `return (v0) => { ${acceptsSource(plan, nameOf)} };`) ?? plan.accepts;
}
