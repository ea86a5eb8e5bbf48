import { MAX_DEPTH } from "./limits.js";
import { shownIssues } from "./nearest.js";
import { once } from "./once.js";
import { exposeParser, messagesOf, type Parser, parserOf } from "./parser.js";
import { type Absence, missingIn } from "./questions.js";
import { failure, type Result } from "./result.js";
import { finish, REJECTED, type Run, startRun, step } from "./run.js";
import type { Definition, Type } from "./type.js";

/** The verdict of a parser by a full read, for one that has no shorter way. */
export function acceptsByReading(parser: Pick<Parser, "read">, input: unknown): boolean {
  return parser.read(input, startRun(MAX_DEPTH, 1)) !== REJECTED;
}

/** Parses input only to learn about a value, so that a rule without its context is skipped. */
export function inspect(parser: Pick<Parser, "read">, input: unknown): Result<unknown> {
  const run = Object.assign(startRun(), { isInspection: true });
  return finish(run, parser.read(input, run));
}

/** Parses a plain value in a fresh run. */
export function parseIn(run: Run, parser: Parser, input: unknown): Result<unknown> {
  const outcome = parser.read(input, run);
  return finish(input === undefined && outcome === REJECTED ? wordedAsAbsent(parser, run) : run, outcome);
}

/** A type from a parser that reads through a run, since it has parts or can report several issues. */
export function composite<T extends Type>(parser: Parser): T {
  // A member that is set once, unlike a variable, is a constant to the engine, which can then inline the call.
  const generated: { copy?: Parser["copy"] } = {};
  function parse(input: unknown): Result<unknown> {
    const value = generated.copy === undefined ? REJECTED : generated.copy(input);
    if (value !== REJECTED) return { ok: true, value };
    const result = parseIn(startRun(), parser, input);
    if (generated.copy === undefined && parser.copy) generated.copy = parser.copy; // Code is generated on first use.
    return result;
  }
  return exposeParser(
    parser,
    parse,
    parser.depth <= MAX_DEPTH ? (input) => parser.accepts(input) : (input) => acceptsByReading(parser, input),
    (value) => parser.is(value, startRun()),
    (input) => toStandard(parse(input)),
  );
}

/** A result as other libraries get it. They show its issues to people. */
export function toStandard(result: Result<unknown>): Result<unknown> {
  return result.ok ? result : failure(shownIssues(result.issues));
}

// The words for an absent value may stand on a wrapper, and not on the type that reported it.
function wordedAsAbsent(parser: Parser, run: Run): Run {
  const { messages } = parser.absence();
  const [first] = run.problems;
  const isAbsent = messages && (first?.problem.params as { hint?: string } | undefined)?.hint === "absent";
  return first && isAbsent ? { ...run, problems: [{ ...first, messages }] } : run;
}

/** How a wrapper differs from the type inside it. It must at least be able to make itself again around another. */
export interface WrapperSpec extends Partial<Omit<Parser, "definition" | "absence" | "rebuild">> {
  readonly around: (inner: Type) => Type;
  /** How its `Absence` differs from the inner type's. */
  readonly absence?: Absence | ((inner: Absence) => Absence);
}

/**
 * A type that stands around one other and, in all that `describe` leaves out, behaves as that one. One with its own
 * `read` and no `accepts` is validated by a full read. It has no `objectView` unless it says so.
 */
export function wrapper<T extends Type>(
  kind: string,
  type: Type,
  options: Definition["options"] | object,
  describe: (inner: Parser) => WrapperSpec,
): T {
  const inner = parserOf(type, kind);
  const definition = { kind, options, inner: type } as Definition;
  const { around, absence, ...own } = describe(inner);
  const parser: Parser = {
    definition,
    role: "wrapper",
    depth: inner.depth,
    read: (input, run) => step(inner, input, run),
    accepts: own.read ? (input) => acceptsByReading(parser, input) : (input) => inner.accepts(input),
    is: (value, run) => inner.is(value, run),
    encode: inner.encode,
    fit: inner.fit,
    delegates: () => [type],
    partAt: inner.partAt,
    absence: once(() => {
      const below = inner.absence();
      const messages = missingIn(messagesOf(definition)) ?? below.messages;
      return { ...below, messages, ...(typeof absence === "function" ? absence(below) : absence) };
    }),
    identify: inner.identify,
    objectView: () => undefined,
    rebuild: (change) => around(change(type)),
    ...own,
  };
  return composite(parser);
}
