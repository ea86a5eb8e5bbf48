// What every reader shares: its limits, and the way from a source to text.
import { isBytes, tagOf } from "../core/inspect.js";
import type { HintParams, Issue, Path } from "../core/issue.js";
import { MAX_DEPTH, MAX_ISSUES } from "../core/limits.js";
import { limitFrom, type OptionRule, type OptionRules } from "../core/options.js";
import type { Parser } from "../core/parser.js";
import { wrongType } from "../core/primitive.js";
import { type HintWording, hinted, type Problem, problem, toIssue, type Wording, word } from "../core/problem.js";
import { type Failure, failure, ok, type Result } from "../core/result.js";
import { holdsSecret } from "../core/secrets.js";
import { type DecodeReason, type Decoding, decode, problemOf, withoutMarks } from "./decode.js";
import { type EncodingLabel, encodingOf } from "./encodings.js";
import { type Position, positionAt } from "./position.js";

declare module "../core/issue.js" {
  interface IssueParams {
    /** `max` is in bytes. */
    too_large: { readonly max: number };
  }
  interface HintParams {
    size_option: { readonly max: number; readonly option: string };
  }
}

const notLargerThan = (max: number): string => `must not be larger than ${max} ${max === 1 ? "byte" : "bytes"}`;

/** The words for a document past the size limit. */
export const readerWording: Wording<"too_large"> = { too_large: ({ max }) => notLargerThan(max) };

/** The words for a size limit that an option sets. */
export const readerHints: HintWording<"size_option"> = {
  size_option: ({ max, option }) => `${notLargerThan(max)}; raise the ${option} option to read more`,
};

/** A document: text, or the bytes of a file. */
export type TextSource = string | Uint8Array | ArrayBuffer;

/** The codes that any reader can report, beside its own and those of the type. */
export type ReaderCode = "wrong_type" | "too_large" | "too_deep";

/** The options that every reader takes. Each limit may be `Infinity`. */
export interface ReaderOptions {
  /** How many arrays and objects may be nested (`too_deep`). Default 512. */
  readonly maxDepth?: number | undefined;
  /** The size of the source (`too_large`). A string counts as UTF-8. Default 256 MiB. */
  readonly maxBytes?: number | undefined;
  /** How many issues to report. Default 100. */
  readonly maxIssues?: number | undefined;
  /** Called wherever the reader skips or assumes something, such as a title above a CSV header. */
  readonly onWarning?: ((issue: Issue) => void) | undefined;
}

/** The options of a reader whose source is a `TextSource`. */
export interface TextReaderOptions extends ReaderOptions {
  /** The encoding of bytes without a byte-order mark. By default UTF-8, or UTF-16 where zero bytes show it. */
  readonly encoding?: EncodingLabel | undefined;
}

/** The limits of `ReaderOptions`, with their defaults. */
export type Limits = { readonly [Key in Exclude<keyof ReaderOptions, "onWarning">]-?: number };

/** Reports something that a reader skipped or assumed. */
export type Warn = (cause: Problem, position?: Position, path?: Path) => void;

/** The rules of `ReaderOptions`, for `resolveOptions`. */
export const READER_RULES: OptionRules<ReaderOptions> = {
  maxDepth: /* @__PURE__ */ limitFrom(0),
  maxBytes: /* @__PURE__ */ limitFrom(0),
  maxIssues: /* @__PURE__ */ limitFrom(1),
  onWarning: [(value: unknown) => typeof value === "function", "a function"],
};

/** The rule of the `encoding` option. */
export const ENCODING: OptionRule = [
  (value: unknown) => typeof value === "string" && encodingOf(value),
  "a label of the Encoding standard, such as utf-8, windows-1251 or shift_jis",
];

/** The rules of `TextReaderOptions`. */
export const TEXT_READER_RULES: OptionRules<TextReaderOptions> = /* @__PURE__ */ Object.assign(
  { encoding: ENCODING },
  READER_RULES,
);

/** The defaults of `ReaderOptions`, for `resolveOptions`. */
export const READER_DEFAULTS: Limits = { maxDepth: MAX_DEPTH, maxBytes: 268_435_456, maxIssues: MAX_ISSUES };

/** A failure with the one problem that keeps a document from being read. */
export function rejection(cause: Problem, position?: Position, path: Path = []): Failure {
  return failure([{ ...toIssue(cause, path), ...position }]);
}

/** The problem with a source past a size limit. The message names the `option` that raises it, if one is given. */
export function sizeProblem(max: number, option?: string): Problem {
  const cause = problem(readerWording, "too_large", { max });
  return option ? hinted(cause, readerHints, "size_option", { max, option }) : cause;
}

/** The failure with that problem. */
export function tooLarge(max: number, option?: string): Failure {
  return rejection(sizeProblem(max, option));
}

/** The failure of a source that is neither text nor bytes. */
export function notText(): Failure {
  return rejection(wrongType("string", "bytes"));
}

/** A finished issue with a hint, if there is one, and that hint's words. The user's own message stays. */
export function withHint<Hint extends keyof HintParams>(
  issue: Issue,
  wording: HintWording<Hint>,
  hint: Hint | undefined,
): Issue {
  if (!hint) return issue;
  const params = { ...issue.params, hint };
  return { ...issue, params, message: issue.custom ? issue.message : (word(wording[hint], params) as string) };
}

/** Makes the function that hands warnings to `onWarning`. Like issues, they are marked if the type holds a secret. */
export function warnerOf(parser: Parser, { onWarning }: ReaderOptions): Warn {
  return (cause, position, path = []) =>
    onWarning?.({ ...toIssue(cause, path), ...position, ...(holdsSecret(parser) && { sensitive: true }) });
}

/** Does this text take more than `max` bytes in UTF-8? Most texts need no counting. */
export function isLargerThan(text: string, max: number): boolean {
  return text.length > max || (text.length * 3 > max && new TextEncoder().encode(text).length > max);
}

/** The bytes of a `Uint8Array` or an `ArrayBuffer`, from any realm. */
export function bytesIn(source: unknown): Uint8Array | undefined {
  if (isBytes(source)) return source;
  return tagOf(source) === "ArrayBuffer" ? new Uint8Array(source as ArrayBuffer) : undefined;
}

/** The text or bytes of a source that is within `maxBytes`. */
export function contentOf(source: TextSource, maxBytes: number): Result<string | Uint8Array> {
  const content = typeof source === "string" ? source : bytesIn(source);
  if (content === undefined) return notText();
  const isLarger = typeof content === "string" ? isLargerThan(content, maxBytes) : content.length > maxBytes;
  return isLarger ? tooLarge(maxBytes, "maxBytes") : ok(content);
}

/** The text of a source, without byte-order marks at its start. `invalid` makes the reader's own problem for bad bytes. */
export function readText(
  source: TextSource,
  options: Decoding & Pick<Limits, "maxBytes">,
  invalid: (reason: DecodeReason) => Problem,
): string | Failure {
  const content = contentOf(source, options.maxBytes);
  if (!content.ok) return content;
  if (typeof content.value === "string") return withoutMarks(content.value);
  const decoded = decode(content.value, options);
  const cause = problemOf(decoded, invalid);
  return cause ? rejection(cause, positionAt(decoded.text, decoded.text.length)) : decoded.text;
}
