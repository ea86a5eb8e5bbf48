import { wrapper } from "../../core/composite.js";
import { isArray } from "../../core/inspect.js";
import { FLAG, type Rules, resolveOptions, STRING } from "../../core/options.js";
import { callable } from "../../core/parser.js";
import type { InferWire, Type } from "../../core/type.js";
import { withJsonSchema } from "./with-json-schema.js";

/** Notes on a type, for the readers of its JSON Schema. */
export interface Annotations<Wire = unknown> {
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  /** In their wire form. They are written as they are given. */
  readonly examples?: readonly Wire[] | undefined;
  readonly deprecated?: boolean | undefined;
}

const RULES: Rules<Annotations> = {
  title: STRING,
  description: STRING,
  examples: [isArray, "a list"],
  deprecated: FLAG,
};

/**
 * The same type, with notes for `toJsonSchema`. It parses as before and keeps its helpers, such as `shape`.
 * @example
 * annotate(integer({ min: 1 }), { title: "Seats", examples: [2] });
 */
export function annotate<T extends Type>(type: T, annotations: Annotations<InferWire<NoInfer<T>>>): T;
export function annotate(type: Type, given: Annotations): Type {
  const annotations = resolveOptions("annotate", given, RULES);
  const around = (changed: Type): Type => annotate(changed, annotations);
  const annotated = callable({ ...type, ...wrapper<Type>("annotate", type, annotations, () => ({ around })) });
  return "jsonSchema" in type["~standard"] ? withJsonSchema(annotated) : annotated;
}
