import { getOwn } from "../../core/inspect.js";
import type { Definition, Type } from "../../core/type.js";
import { CATALOGUE } from "../catalogue/index.js";
import { ALTERNATIVES } from "./alternatives.js";
import { type Context, defined, type JsonSchema } from "./context.js";
import { WRAPPERS } from "./wrappers.js";

// The kinds that take no string that the types inside them reject. `trimmed`, for one, does.
const NARROWING = ["annotate", "asText", "asDate", "secret", "refine", "check", "within", "withKnownSuffix", "union"];

/** The schema of `asWritten`, which writes any string that the type inside takes as input. */
export function asWritten(_: unknown, context: Context, { inner }: Definition): JsonSchema {
  const forInput: Context = { ...context, io: "input", describe: stringsOf };

  function stringsOf({ definition }: Type): JsonSchema {
    const { kind, options } = definition;
    const primitive = options.custom ? undefined : getOwn(CATALOGUE, kind);
    const schema = primitive?.jsonSchema(options as never, forInput, definition);
    // A standard format is narrower than what a primitive reads.
    if (schema?.type === "string") return defined({ ...schema, format: undefined });
    const isNarrowing = !options.custom && NARROWING.includes(kind);
    const describer = isNarrowing && (getOwn(WRAPPERS, kind) ?? getOwn(ALTERNATIVES, kind));
    if (describer) return describer(options as never, forInput, definition);
    context.omit("the type inside");
    return { type: "string" };
  }

  return stringsOf(inner as Type);
}
