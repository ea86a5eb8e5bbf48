import { isCallback } from "../../core/callback.js";
import { acceptsByReading, composite } from "../../core/composite.js";
import { tooDeep } from "../../core/depth.js";
import { demand } from "../../core/options.js";
import { type Parser, parserOf } from "../../core/parser.js";
import { type Run, step } from "../../core/run.js";
import { isStackOverflow } from "../../core/stack.js";
import type { Type } from "../../core/type.js";
import { resolving } from "../internal/unresolved.js";
import { withObjectIn } from "../internal/with-object.js";
import type { SameType } from "../objects/object-types.js";

/**
 * A type that is first looked at on first use, so that it can hold itself.
 * @example
 * interface Folder { name: string; children: Folder[] }
 * const Folder: Type<Folder> = object({ name: line(), children: array(lazy(() => Folder)) });
 */
export function lazy<T extends Type>(getType: () => T): SameType<T, "too_deep">;
export function lazy(getType: () => Type): Type {
  demand(isCallback(getType), "lazy", "expected a function that gives a type");
  let type: Type | undefined;
  let known: Parser | undefined;
  const inner = (): Parser => {
    known ??= resolving(() => {
      type = getType();
      return parserOf(type, "lazy");
    });
    return known;
  };
  const parser: Parser = {
    definition: {
      kind: "lazy",
      options: {},
      get inner(): Type {
        inner();
        return type as Type;
      },
    },
    role: "wrapper",
    depth: Number.POSITIVE_INFINITY,
    read(input, run) {
      try {
        return step(inner(), input, run);
      } catch (error) {
        return recover(error, run);
      }
    },
    fast: () => ({ form: "lazy", target: inner, recover }),
    accepts: (input) => acceptsByReading(parser, input),
    is: (value, run) => inner().is(value, run),
    encode: (value) => inner().encode(value),
    fit: (kind) => inner().fit(kind),
    delegates: () => [parser.definition.inner as Type],
    partAt: (key, value) => inner().partAt(key, value),
    absence: () => inner().absence(),
    identify: (value, identities) => inner().identify(value, identities),
    objectView: () => inner().objectView(),
    withObject: (change, tag) => lazy(() => withObjectIn(parser.definition.inner as Type, change, tag)),
    rebuild: (change) => lazy(() => change(parser.definition.inner as Type)),
  };
  return composite(parser);
}

// A raised `maxDepth`, or many wrappers to a level, can use the stack up before the limit is reached.
function recover(error: unknown, run: Run): unknown {
  if (isStackOverflow(error)) return tooDeep(run);
  throw error;
}
