import { wrapper } from "../../core/composite.js";
import { tagOf } from "../../core/inspect.js";
import type { Parser } from "../../core/parser.js";
import { Problem } from "../../core/problem.js";
import { type PathProblem, REJECTED, startRun, step, stepIn } from "../../core/run.js";
import type { Infer, InferWire, Type, WrapperType } from "../../core/type.js";
import { NoMatch } from "../internal/no-match.js";

const SHOWN = "[secret]";

/** A value that shows as `[secret]` wherever it is printed, until `reveal` is called. */
export class Secret<out Value = string> {
  readonly #value: Value;

  constructor(value: Value) {
    this.#value = value;
  }

  /** The value itself. */
  reveal(): Value {
    return this.#value;
  }

  /** Gives `[secret]`. */
  toString(): string {
    return SHOWN;
  }

  /** Gives `[secret]`. The type's `encode` and the writers give the real wire form. */
  toJSON(): string {
    return SHOWN;
  }

  /** @throws TypeError, since a database driver would otherwise store `[secret]`. */
  toPostgres(): never {
    throw new TypeError("a Secret cannot be stored as it is: pass its reveal()");
  }

  /** @throws TypeError, as `toPostgres` does. mysql2 calls it for a `?` of `query`. */
  toSqlString(): never {
    return this.toPostgres();
  }

  /** What `console.log` shows. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return SHOWN;
  }

  /** Marks a secret for every copy of this package. */
  get [Symbol.toStringTag](): string {
    return "Secret";
  }
}

/** The type that `secret` gives. An absent value stays `undefined`. */
export interface SecretType<T extends Type>
  extends WrapperType<
    T,
    Secret<Exclude<Infer<T>, undefined>> | Extract<Infer<T>, undefined>,
    never,
    InferWire<T>,
    Secret<Exclude<Infer<T>, undefined>>
  > {}

/**
 * A type whose values stay out of logs, and whose documents are shown without excerpts.
 * @example
 * const key = secret(string()).parseOrThrow("hunter2");
 * [`${key}`, key.reveal()]; // => ["[secret]", "hunter2"]
 */
export function secret<T extends Type>(type: T): SecretType<T> {
  return wrapper("secret", type, {}, (inner) => ({
    around: secret,
    isSecret: true,
    read(input, run) {
      const mark = run.problems.length;
      // A secret is read by its wire form, since its value may be of another form.
      const value = isSecret(input)
        ? stepIn(undefined, inner, wireOf(inner, input.reveal()), run)
        : step(inner, input, run);
      if (value === REJECTED) for (const each of run.problems.splice(mark)) run.problems.push(concealed(each));
      return value === REJECTED || value === undefined ? value : new Secret(value);
    },
    is: (value, run) => (isSecret(value) || value === undefined) && inner.is(reveal(value), run),
    encode: (value) => inner.encode(reveal(value)),
    partAt: () => undefined,
    identify: (value, { of }) => of(inner, reveal(value)),
  }));
}

function isSecret(value: unknown): value is Secret<unknown> {
  return tagOf(value) === "Secret";
}

function reveal(value: unknown): unknown {
  return isSecret(value) ? value.reveal() : value;
}

function wireOf(parser: Parser, value: unknown): unknown {
  return parser.is(value, startRun()) ? parser.encode(value) : value;
}

// A suggestion would give away most of the value.
function concealed(each: PathProblem): PathProblem {
  const { problem } = each;
  if (problem instanceof NoMatch) return { ...each, problem: new NoMatch(() => problem.nearest().map(concealed)) };
  const isTelling = ["wrong_value", "unknown_tag", "no_match"].includes(problem.code) && problem.explain;
  const { code, wording, params, extra } = problem;
  return isTelling ? { ...each, problem: new Problem(code, wording, params, extra) } : each;
}
