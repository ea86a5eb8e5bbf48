import { MAX_DEPTH } from "./limits.js";
import { exposeParser, type Parser, parserOf } from "./parser.js";
import { finish, REFUSED, startRun, step } from "./run.js";
import type { Definition, Type } from "./type.js";

/** The verdict of a parser by a full read, for one that has no shorter way. */
export function acceptsByReading(parser: Parser, input: unknown): boolean {
  return parser.read(input, startRun(MAX_DEPTH, 1)) !== REFUSED;
}

/** A type from a parser that reads through a run, since it has parts or can report several issues. */
export function composite<T extends Type>(parser: Parser): T {
  return exposeParser(
    parser,
    (input) => {
      const run = startRun();
      return finish(run, parser.read(input, run));
    },
    parser.depth <= MAX_DEPTH ? (input) => parser.accepts(input) : (input) => acceptsByReading(parser, input),
    (value) => parser.is(value, startRun()),
  );
}

/** How a wrapper differs from the type inside it. It must at least be able to make itself again around another. */
export interface WrapperSpec extends Partial<Pick<Parser, "read" | "accepts" | "is" | "encode" | "fit">> {
  readonly around: (inner: Type) => Type;
}

/**
 * A type that stands around one other and, in all that `describe` leaves out, behaves as that one. One with its own
 * `read` and no `accepts` is judged by a full read.
 */
export function wrapper<T extends Type>(
  kind: string,
  type: Type,
  options: Definition["options"] | object,
  describe: (inner: Parser) => WrapperSpec,
): T {
  const inner = parserOf(type, kind);
  const { around, ...own } = describe(inner);
  const parser: Parser = {
    definition: { kind, options: options as Definition["options"], inner: type },
    role: "wrapper",
    depth: inner.depth,
    read: (input, run) => step(inner, input, run),
    accepts: own.read ? (input) => acceptsByReading(parser, input) : (input) => inner.accepts(input),
    is: (value, run) => inner.is(value, run),
    encode: inner.encode,
    fit: inner.fit,
    rebuild: (change) => around(change(type)),
    ...own,
  };
  return composite(parser);
}

/** The definition under all the wrappers of a type. It resolves `lazy`, so it is not for use while types are made. */
export function innermost(type: Type): Definition {
  const { definition } = type;
  return definition.inner && definition.kind !== "json" ? innermost(definition.inner) : definition;
}
