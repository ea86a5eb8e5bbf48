import { synchronous } from "../../core/callback.js";
import { acceptsByReading, wrapper } from "../../core/composite.js";
import { once } from "../../core/once.js";
import { AS_IS, type Parser, parserOf } from "../../core/parser.js";
import { holdsType } from "../../core/readers.js";
import { type Run, step, stepIn } from "../../core/run.js";
import type { Infer, InferWire, Type, WrapperType } from "../../core/type.js";
import { type StandIn, standInFor } from "../internal/stand-in.js";

/** The type that `withDefault` gives. Its value is always there, and its wire form may be left out. */
export interface DefaultType<T extends Type>
  extends WrapperType<T, Exclude<Infer<T>, undefined>, never, InferWire<T> | undefined, undefined> {}

const needsContext = /* @__PURE__ */ holdsType((parser) => parser.needsContext);

/**
 * A value that is `input`, parsed, where it is absent. Each result gets a default of its own.
 * @throws DefinitionError if the type rejects `input`.
 * @example
 * object({ limit: withDefault(byteSize(), "10 MB") }).parseOrThrow({}).limit.text; // => "10 MB"
 */
export function withDefault<T extends Type>(type: T, input: NonNullable<unknown> | null): DefaultType<T>;
/** A default that may be `undefined` promises no value. */
export function withDefault<T extends Type, Input = unknown>(
  type: T,
  input: Input,
): unknown extends Input ? DefaultType<T> : WrapperType<T, Infer<T>, never, InferWire<T> | undefined, undefined>;
export function withDefault(type: Type, input: unknown): Type {
  return defaulting(
    type,
    parserOf(type, "withDefault"),
    standInFor("withDefault", "default", parserOf(type, "withDefault"), input),
  );
}

// The default is read by the type that it was given for, which `strict` may since have changed.
function defaulting(type: Type, reader: Parser, standIn: StandIn): Type {
  const isFixed = once(() => standIn.isImmutable() && !needsContext(reader));
  const options = {
    get default(): unknown {
      return standIn.wire();
    },
  };
  return wrapper("withDefault", type, options, (inner) => ({
    around: (changed) => defaulting(changed, reader, standIn),
    read(input, run) {
      if (input !== undefined) return step(inner, input, run);
      return isFixed() ? standIn.value() : readDefault(reader, standIn.input(), run);
    },
    fast: () => (isFixed() ? { form: "either", given: undefined, value: standIn.value(), inner } : undefined),
    accepts: (input) =>
      input === undefined ? isFixed() || acceptsByReading(reader, standIn.input()) : inner.accepts(input),
    is: (value, run) => (value !== undefined || standIn.value() === undefined) && inner.is(value, run),
    absence: () => ({ isOptional: true, empty: undefined, mayBeOmitted: standIn.value() === undefined }),
    fit: (kind) => (kind === "undefined" ? AS_IS : inner.fit(kind)),
  }));
}

/**
 * A value that is the function's result, parsed, where it is absent. The function is called for each absent value.
 * @example
 * const Id = uuid({ version: 7 });
 * Id.is(object({ id: withDefaultFrom(Id, Id.generate) }).parseOrThrow({}).id); // => true
 */
export function withDefaultFrom<T extends Type>(type: T, makeInput: () => NonNullable<unknown> | null): DefaultType<T>;
export function withDefaultFrom(type: Type, makeInput: () => unknown): Type {
  return defaultingFrom(type, parserOf(type, "withDefaultFrom"), synchronous("withDefaultFrom", makeInput));
}

function defaultingFrom(type: Type, reader: Parser, makeInput: () => unknown): Type {
  return wrapper("withDefaultFrom", type, {}, (inner) => ({
    around: (changed) => defaultingFrom(changed, reader, makeInput),
    read: (input, run) => (input === undefined ? readDefault(reader, makeInput(), run) : step(inner, input, run)),
    is: (value, run) => value !== undefined && inner.is(value, run),
    absence: { isOptional: true, empty: undefined, mayBeOmitted: false },
    fit: (kind) => (kind === "undefined" ? AS_IS : inner.fit(kind)),
  }));
}

// A default is no part of the input, so no format has a say in it, and a union does not count what it converts.
function readDefault(parser: Parser, input: unknown, run: Run): unknown {
  const { tally } = run;
  run.tally = undefined;
  const outcome = stepIn(undefined, parser, input, run);
  run.tally = tally;
  return outcome;
}
