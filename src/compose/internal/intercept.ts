import { acceptsByReading, composite, wrapper } from "../../core/composite.js";
import { type Parser, parserOf } from "../../core/parser.js";
import { type Run, step } from "../../core/run.js";
import type { Type } from "../../core/type.js";
import { withObjectIn } from "./with-object.js";

const templates = /* @__PURE__ */ new WeakMap<Type, Parser>();

/** What an interceptor does around the type, and how to do the same around another. */
export interface Interceptor extends Partial<Pick<Parser, "is" | "context">> {
  readonly read: Parser["read"];
  readonly around: (changed: Type) => Type;
}

/** The same type with another `read`. All else is made once for each type, so it is cheap to call for each request. */
export function intercepted(type: Type, { read, is, context, around }: Interceptor): Type {
  let template = templates.get(type);
  if (!template) {
    const wrapped = wrapper("withContext", type, {}, ({ objectView, givesResult }) => ({
      around,
      objectView,
      givesResult,
    }));
    template = parserOf(wrapped, "withContext");
    templates.set(type, template);
  }
  const parser: Parser = {
    ...template,
    read,
    context,
    is: is ?? template.is,
    accepts: (input) => acceptsByReading(parser, input),
    rebuild: (change) => around(change(type)),
    withObject: (change, tag) => around(withObjectIn(type, change, tag)),
  };
  return composite(parser);
}

/** The type for a writer to read its own output by. A rule whose context was not given is skipped. */
export function forReadBack<T extends Type>(type: T): T {
  const inner = parserOf(type, "write");
  function read(input: unknown, run: Run): unknown {
    run.isInspection = true;
    return step(inner, input, run);
  }
  return intercepted(type, { read, around: forReadBack }) as T;
}
