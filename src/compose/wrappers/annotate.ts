import { isArray, isRecord } from "../../core/inspect.js";
import { FLAG, type OptionRules, resolveOptions, STRING } from "../../core/options.js";
import { derived, parserOf } from "../../core/parser.js";
import { step } from "../../core/run.js";
import type { Definition, InferWire, Type } from "../../core/type.js";

/** Notes on a type, for the readers of its JSON Schema. */
export interface Annotations<Wire = unknown> {
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  /** In their wire form. They are written as they are given. */
  readonly examples?: readonly Wire[] | undefined;
  readonly deprecated?: boolean | undefined;
  /** The name under which `toComponents` lists its schema. */
  readonly id?: string | undefined;
  /** Further JSON Schema keywords, written as they are given. */
  readonly keywords?: Readonly<Record<string, unknown>> | undefined;
}

const RULES: OptionRules<Annotations> = {
  title: STRING,
  description: STRING,
  examples: [isArray, "a list"],
  deprecated: FLAG,
  id: STRING,
  keywords: [isRecord, "an object"],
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
  const inner = parserOf(type, "annotate");
  const { withObject, withInterface } = inner;
  const definition: Definition = { kind: "annotate", options: Object.freeze({ ...annotations }), inner: type };
  // It parses by the type's own functions, so it needs none of `wrapper`.
  const annotated = derived<Type>(
    type,
    { definition },
    {
      definition,
      role: "wrapper",
      read: (input, run) => step(inner, input, run),
      delegates: () => [type],
      fast: () => ({ form: "same", inner }),
      rebuild: (change) => around(change(type)),
      withObject:
        withObject && ((change, tag) => (tag === undefined ? withObject(change) : around(withObject(change, tag)))),
      withoutText: undefined,
      withoutOptional: undefined,
      tagging: undefined,
    },
  );
  return withInterface?.(annotated) ?? annotated;
}
