import { compileAccepts, compileRead } from "#compiler";
import type { Plan } from "../../core/fast-form.js";
import { once } from "../../core/once.js";
import type { Parser } from "../../core/parser.js";

/** The members of a parser whose code is generated on first use, when any `lazy` that it asks about can be resolved. */
export function onFirstUse(getParser: () => Parser, makePlan: () => Plan): Pick<Parser, "read" | "accepts" | "fast"> {
  const fast = once(makePlan);
  const reading = once(() => Object.assign(getParser(), compileRead(fast())));
  const accepting = once(() => Object.assign(getParser(), { accepts: compileAccepts(fast()) }));
  return { fast, read: (input, run) => reading().read(input, run), accepts: (input) => accepting().accepts(input) };
}
