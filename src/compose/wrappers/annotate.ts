import { wrapper } from "../../core/composite.js";
import { isArray, isRecord } from "../../core/inspect.js";
import { FLAG, type OptionRules, resolveOptions, STRING } from "../../core/options.js";
import { callable, parserOf } from "../../core/parser.js";
import type { InferWire, Type } from "../../core/type.js";
import { withObjectIn } from "../internal/with-object.js";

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
  const annotated = wrapper<Type>("annotate", type, annotations, (inner) => ({
    around,
    fast: () => ({ form: "same", inner }),
    objectView: inner.objectView,
    withVariants: inner.withVariants,
    givesResult: inner.givesResult,
    withObject:
      inner.withObject &&
      ((change, tag) => (tag === undefined ? withObjectIn(type, change) : around(withObjectIn(type, change, tag)))),
  }));
  return (parserOf(type, "annotate").withInterface ?? ((same) => same))(callable({ ...type, ...annotated }));
}
