import type { Messages } from "./issue.js";
import { absentWording, type Kind, kindWording } from "./kind.js";
import type { CommonOptions } from "./options.js";
import { AS_IS, exposeParser, NEVER, type Parser } from "./parser.js";
import { explainPasted } from "./pasted.js";
import { type Explainer, explainable, hinted, Problem, problem, toIssue } from "./problem.js";
import { type Absence, leafAnswers } from "./questions.js";
import { failure, type Result } from "./result.js";
import { type Run, report } from "./run.js";
import type { Definition, Infer, InferCode, InferWire, Type } from "./type.js";

/** Gives a value or the one problem with the input. */
export type Validator<Input, T extends Type> = (input: Input) => Infer<T> | Problem<InferCode<T>>;

/** Gives a value, or reports the problem and gives `REJECTED`. */
export type Reader<Input> = (input: Input, run: Run) => unknown;

/** What makes one primitive differ from another. */
export interface PrimitiveSpec<T extends Type> {
  /** The factory's name. */
  readonly kind: string;
  /** The options from `factoryOptions`. */
  readonly options: object;
  /** The kinds of input that it takes as they are. By default, text. */
  readonly takes?: readonly Kind[];
  /** Validates input of any kind, and never throws. */
  readonly validate: Validator<unknown, T>;
  /** A quicker way to the verdict of `validate`. */
  readonly accepts?: ((input: unknown) => boolean) | undefined;
  /** By default, a value is whatever `validate` gives back unchanged. */
  readonly is?: (value: unknown) => boolean;
  /** By default, a value is its own wire form. */
  readonly encode?: (value: Infer<T>) => InferWire<T>;
  /** Names the likely slip in rejected input, with `hinted`. `accepts` and a union's discarded tries never call it. */
  readonly explain?: Explainer | undefined;
  /** See `Parser.values`. */
  readonly values?: Parser["values"];
  /** See `Parser.isSecret`. */
  readonly isSecret?: true | undefined;
  /** See `Absence.empty`. */
  readonly empty?: Absence["empty"];
  /** The class of its values and the validator of strings, for `Parser.ofText`. */
  readonly ofText?: { readonly model: object; readonly validate: Validator<string, T> };
  /** See `Parser.keeps`. */
  readonly keeps?: Parser["keeps"];
  /** See `Parser.readSpelling`. */
  readonly validateSpelling?: Validator<string, T>;
  /** Gives members that replace those of its parser. `readBy` makes a reader of a further validator. */
  readonly amend?: (
    parser: Parser,
    readBy: <Input>(validator: Validator<Input, T>) => Reader<Input>,
  ) => Partial<Parser>;
}

/** The problem with input that is none of these kinds. */
export function wrongType(...expected: Kind[]): Problem<"wrong_type"> {
  return problem(kindWording, "wrong_type", { expected: Object.freeze(expected) });
}

/** The problem with `undefined` where a value is needed. */
export function absent(cause: Problem): Problem {
  return hinted(cause, absentWording, "absent");
}

/** The result of a value, or of the one problem in its place. */
export function toResult(outcome: unknown, messages: Messages | undefined): Result<unknown> {
  return outcome instanceof Problem ? failure([toIssue(outcome, [], messages)]) : { ok: true, value: outcome };
}

/** A type that reads one value whole and reports at most one issue. `helpers` become members of the type. */
export function primitive<T extends Type>(spec: PrimitiveSpec<T>, helpers?: Omit<T, keyof Type>): T {
  const { kind, options, validate, takes = ["string"], explain, values, ofText } = spec;
  const messages = (options as CommonOptions).messages;
  const explainAny: Explainer = (input, cause, path) => {
    const pasted = explainPasted(input, cause, accepts);
    return pasted && cause.code.startsWith("invalid_") ? pasted : explain?.(input, cause, path);
  };
  const explained = (cause: Problem, input: unknown): Problem =>
    input === undefined ? absent(cause) : explainable(cause, explainAny, input);
  const reject = (cause: Problem, input: unknown, run: Run): unknown => report(run, explained(cause, input), messages);
  const readBy =
    <Input>(validator: Validator<Input, T>): Reader<Input> =>
    (input, run) => {
      const outcome: unknown = validator(input);
      return outcome instanceof Problem ? reject(outcome, input, run) : outcome;
    };
  const accepts = spec.accepts ?? ((input) => !(validate(input) instanceof Problem));
  const is = spec.is ?? ((value) => Object.is(validate(value), value));
  // A value that is its own wire form can be written whatever its bounds say.
  const isWritable = (value: unknown): boolean => !spec.is && !values && takes.includes(typeof value as Kind);
  const parser: Parser = {
    definition: { kind, options } as Definition,
    role: "leaf",
    depth: 0,
    read: readBy(validate),
    accepts,
    is: (value, run) => is(value) || (run.leniency === "bounds" && isWritable(value)),
    encode: spec.encode ?? ((value) => value),
    fit: (kind) => (takes.includes(kind as Kind) ? AS_IS : NEVER),
    readSpelling: spec.validateSpelling && readBy(spec.validateSpelling),
    ofText: ofText && { ...ofText, reject },
    values,
    isSecret: spec.isSecret,
    keeps: spec.keeps,
    ...leafAnswers(messages, { empty: spec.empty, isNullable: values?.includes(null) }), // Members after a spread are slow to add.
  };
  Object.assign(parser, spec.amend?.(parser, readBy));
  const parse = (input: unknown): Result<unknown> => {
    const outcome: unknown = validate(input);
    return outcome instanceof Problem ? toResult(explained(outcome, input), messages) : { ok: true, value: outcome };
  };
  return Object.assign(exposeParser<T>(parser, parse, accepts, is), helpers);
}
