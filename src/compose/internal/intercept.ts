import { acceptsByReading, composite, wrapper } from "../../core/composite.js";
import { type Parser, parserOf } from "../../core/parser.js";
import { type Run, step } from "../../core/run.js";
import type { Type } from "../../core/type.js";
import { withObjectIn } from "./with-object.js";

/** What all the interceptors of one type share. */
interface Template {
  readonly parser: Parser;
  /** The type's helpers, such as `shape`. */
  readonly helpers: readonly (readonly [name: string, helper: unknown])[];
}

const templates = /* @__PURE__ */ new WeakMap<Type, Template>();

/** What an interceptor does around the type, and how to do the same around another. */
export interface Interceptor extends Partial<Pick<Parser, "is" | "context">> {
  readonly read: Parser["read"];
  readonly around: (changed: Type) => Type;
}

/** The same type with another `read`. All else is made once for each type, so it is cheap to call for each request. */
export function intercepted(type: Type, { read, is, context, around }: Interceptor): Type {
  const template = templates.get(type) ?? templateOf(type);
  const parser: { -readonly [Key in keyof Parser]: Parser[Key] } = Object.create(template.parser);
  parser.read = read;
  parser.is = is ?? template.parser.is;
  parser.context = context;
  parser.accepts = (input) => acceptsByReading(parser, input);
  parser.rebuild = (change) => around(change(type));
  parser.withObject = (change, tag) => around(withObjectIn(type, change, tag));
  const own = composite<Type & Record<string, unknown>>(parser);
  for (const [name, helper] of template.helpers) own[name] = helper;
  return own;
}

function templateOf(type: Type): Template {
  const wrapped = wrapper("withContext", type, {}, ({ objectView, givesResult }) => ({
    around: (same) => same,
    objectView,
    givesResult,
  }));
  const template = {
    parser: parserOf(wrapped, "withContext"),
    helpers: Object.entries(type).filter(([name]) => !(name in wrapped)),
  };
  templates.set(type, template);
  return template;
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
