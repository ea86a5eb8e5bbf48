import type { Messages } from "./issue.js";
import { type Kind, kindWording } from "./kind.js";
import type { CommonOptions } from "./options.js";
import { AS_IS, CONVERTED, exposeParser, NEVER, type Parser } from "./parser.js";
import { Problem, problem, toIssue } from "./problem.js";
import { failure, type Result } from "./result.js";
import { type Run, report } from "./run.js";
import type { Definition, Infer, InferCode, InferWire, Type } from "./type.js";

/** Gives a value or the one problem with the input. */
export type Judge<Input, T extends Type> = (input: Input) => Infer<T> | Problem<InferCode<T>>;

/** What makes one primitive differ from another. */
export interface PrimitiveSpec<T extends Type> {
  /** The factory's name. */
  readonly kind: string;
  /** The options from `factoryOptions`. */
  readonly options: object;
  /** The kinds of input that it takes as they are. By default, text. */
  readonly takes?: readonly Kind[];
  /** The kinds of input that it converts. */
  readonly converts?: readonly Kind[];
  /** Judges input of any kind, and never throws. */
  readonly judge: Judge<unknown, T>;
  /** A quicker way to the verdict of `judge`. */
  readonly accepts?: ((input: unknown) => boolean) | undefined;
  /** By default, a value is whatever `judge` gives back unchanged. */
  readonly is?: (value: unknown) => boolean;
  /** By default, a value is its own wire form. */
  readonly encode?: (value: Infer<T>) => InferWire<T>;
  /** See `Parser.keeps`. */
  readonly keeps?: Parser["keeps"];
  /** See `Parser.readNumeral`. */
  readonly judgeNumeral?: Judge<string, T>;
  /** See `Parser.readSpelling`. */
  readonly judgeSpelling?: Judge<string, T>;
  /** See `Parser.withoutText`. */
  readonly withoutText?: () => Type;
}

/** The problem with input that is none of these kinds. */
export function wrongType(...expected: Kind[]): Problem<"wrong_type"> {
  return problem(kindWording, "wrong_type", { expected: Object.freeze(expected) });
}

/** The result of a value, or of the one problem in its place. */
export function toResult(outcome: unknown, messages: Messages | undefined): Result<unknown> {
  return outcome instanceof Problem ? failure([toIssue(outcome, [], messages)]) : { ok: true, value: outcome };
}

/** A type that reads one value whole and reports at most one issue. `helpers` become members of the type. */
export function primitive<T extends Type>(spec: PrimitiveSpec<T>, helpers?: Omit<T, keyof Type>): T {
  const { kind, options, judge, takes = ["string"], converts, judgeNumeral, judgeSpelling } = spec;
  const messages = (options as CommonOptions).messages;
  const readBy =
    <Input>(judge: Judge<Input, T>) =>
    (input: Input, run: Run): unknown => {
      const outcome: unknown = judge(input);
      return outcome instanceof Problem ? report(run, outcome, messages) : outcome;
    };
  const accepts = spec.accepts ?? ((input) => !(judge(input) instanceof Problem));
  const is = spec.is ?? ((value) => Object.is(judge(value), value));
  const parser: Parser = {
    definition: { kind, options } as Definition,
    role: "leaf",
    depth: 0,
    read: readBy(judge),
    accepts,
    is,
    encode: spec.encode ?? ((value) => value),
    fit: (kind) => (takes.includes(kind as Kind) ? AS_IS : converts?.includes(kind as Kind) ? CONVERTED : NEVER),
    readNumeral: judgeNumeral && readBy(judgeNumeral),
    readSpelling: judgeSpelling && readBy(judgeSpelling),
    keeps: spec.keeps,
    withoutText: spec.withoutText,
  };
  const parse = (input: unknown): Result<unknown> => toResult(judge(input), messages);
  return Object.assign(exposeParser<T>(parser, parse, accepts, is), helpers);
}
