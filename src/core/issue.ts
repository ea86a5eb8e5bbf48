/** The keys and indexes that lead from the input to a value, by their names on the wire. */
export type Path = readonly (string | number)[];

/** The `params` of a code that needs none. */
export type NoParams = Readonly<Record<never, never>>;

/**
 * The `params` of every built-in code. Each type's file adds its own codes by declaration merging, which is how
 * `params` narrows by code.
 */
// biome-ignore lint/suspicious/noEmptyInterface: filled by declaration merging
export interface IssueParams {}

/** Any code that a built-in type or reader reports. */
export type BuiltInCode = keyof IssueParams;

/** The `params` of an issue with this code. */
export type ParamsOf<Code extends string> = Code extends BuiltInCode
  ? Anonymous<IssueParams[Code] & HintParam>
  : Readonly<Record<string, unknown>>;

interface HintParam {
  /** The likely slip, which the message then names. Hints are an open set. */
  readonly hint?: string;
}

/** The `params` that the words of each hint need. A file adds its own hints by declaration merging. */
// biome-ignore lint/suspicious/noEmptyInterface: filled by declaration merging
export interface HintParams {}

// Unlike an interface, an anonymous type is assignable to a record, so every issue is an `Issue<string>`.
type Anonymous<Params> = { readonly [Key in keyof Params]: Params[Key] };

/** An issue with one code. `Issue` is the union of these. */
export interface IssueWith<Code extends string, Params> {
  readonly code: Code;
  /** What is wrong, in words for the person who gave the value. It never repeats the value. */
  readonly message: string;
  readonly path: Path;
  readonly params: Params;
  /** The line on which the value starts, from 1, if it was read from a document. */
  readonly line?: number;
  /** The column in which the value starts, from 1, if it was read from a document. */
  readonly column?: number;
  /** Set where the message is your own. `localize` leaves such a message alone. */
  readonly custom?: true;
  /** Set where the document may hold a `secret`. `formatIssues` then shows none of its lines. */
  readonly sensitive?: true;
}

/**
 * One problem in the input, as plain data that survives `JSON.stringify`. `params` narrows by `code`.
 * @example
 * const { issues = [] } = integer({ max: 8 }).parse(9);
 * issues.map((issue) => issue.code === "too_big" && issue.params.max); // => [8]
 */
export type Issue<Code extends string = string> = Code extends unknown ? IssueWith<Code, ParamsOf<Code>> : never;

/**
 * Your own messages, by code: text, or a function of the issue. `missing` words the absence of this type's field
 * from an object.
 */
export type Messages<Code extends string = string> = {
  readonly [Key in Code | "missing"]?: string | MessageFunction<Key>["word"];
};

// A method's parameter is bivariant, so that messages for some codes count as messages for any.
interface MessageFunction<Code extends string> {
  word(issue: Issue<Code>): string;
}
