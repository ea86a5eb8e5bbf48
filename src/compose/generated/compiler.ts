// Generates code for one object, list or tagged type, so that each of its property reads and calls has a site of its own
// for the engine to optimise. Each generated function handles the common case, and hands all else back to the plan.

import type { Compiled, Plan } from "../../core/fast-form.js";
import { acceptsSource } from "./accepts.js";
import { copySource, copyTargets } from "./copy.js";
import { generate } from "./generate.js";
import { readSource } from "./read.js";
import { suits } from "./snippets.js";

export { fillOf } from "./fill.js";
export { writerOf } from "./write.js";

/** Gives quicker twins of a plan's `read` and `accepts`, or the plan's own where code cannot be generated. */
export function compile(plan: Plan): Compiled {
  const targets = suits(plan) ? copyTargets(plan) : undefined;
  const compiled =
    suits(plan) &&
    generate<Compiled>(
      (nameOf) => `${targets ? copySource(plan, targets, nameOf) : ""}
      return {
        read(input, run) { ${readSource(plan, nameOf)} },
        accepts(v0) { ${acceptsSource(plan, nameOf)} },
        ${targets ? "copy" : ""}
      };`,
    );
  return compiled || { read: plan.read, accepts: plan.accepts };
}
