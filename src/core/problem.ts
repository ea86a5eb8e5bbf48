import type { BuiltInCode, HintParams, Issue, IssueParams, Messages, Path } from "./issue.js";

/** A message: fixed, or worked out from an issue's `params`. */
export type Phrase<Params> = string | ((params: Params) => string);

/** How one code is worded: one phrase or, where the code has reasons, one for each. */
export type CodeWording<Params> = [Params] extends [{ readonly reason: infer Reason extends string }]
  ? { readonly [Key in Reason]: Phrase<Params & { readonly reason: Key }> }
  : Phrase<Params>;

/** The words for some codes. A message depends on the code and `params` alone, so that a locale can reword it. */
export type Wording<Code extends BuiltInCode> = { readonly [Key in Code]: CodeWording<IssueParams[Key]> };

/** The words for some hints. Each stands in place of the message of the issue that has it. */
export type HintWording<Hint extends keyof HintParams> = { readonly [Key in Hint]: Phrase<HintParams[Key]> };

/** Looks at rejected input again, and gives a problem that says more, or `undefined` if there is no more to say. */
export type Explainer = (input: unknown, problem: Problem, path: Path) => Problem | undefined;

/** A `CodeWording` whose code is known only at run time. */
export type AnyCodeWording = Phrase<never> | Readonly<Record<string, Phrase<never>>>;

/**
 * An issue before it has a path or words. It is cheap to make, and a fixed one can be made once with its type, so
 * `accepts` and a union's discarded tries pay for no message.
 */
export class Problem<Code extends string = string> {
  declare readonly code: Code;
  declare readonly params: object;
  declare readonly wording: AnyCodeWording;
  /** Fields that the issue takes as they are. */
  declare readonly extra: Pick<Issue, "custom" | "line" | "column"> | undefined;
  /** See `explainable`. */
  declare explain: Explainer | undefined;
  declare readonly input: unknown;

  constructor(
    code: Code,
    wording: AnyCodeWording,
    params: object = {},
    extra?: Problem["extra"],
    explain?: Explainer,
    input?: unknown,
  ) {
    this.code = code;
    this.params = params;
    this.wording = wording;
    this.extra = extra;
    this.explain = explain;
    this.input = input;
  }
}

/** A problem with a built-in code, checked against that code's `params`. */
export function problem<Code extends BuiltInCode>(
  wording: Wording<NoInfer<Code>>,
  code: Code,
  params?: IssueParams[Code],
): Problem<Code> {
  return new Problem(code, wording[code] as AnyCodeWording, params);
}

/** A problem whose hint or suggestion is sought only if it becomes an issue. */
export function explainable(cause: Problem, explain: Explainer, input: unknown): Problem {
  return new Problem(cause.code, cause.wording, cause.params, cause.extra, explain, input);
}

/** The same problem with `params.hint`, and that hint's words. */
export function hinted<Code extends string, Hint extends keyof HintParams>(
  cause: Problem<Code>,
  wording: HintWording<NoInfer<Hint>>,
  hint: Hint,
  params?: HintParams[Hint],
): Problem<Code> {
  // A spread that is then added to takes several times as long in Node 20.
  const all = Object.assign({}, cause.params, params, { hint });
  return new Problem(cause.code, wording[hint] as AnyCodeWording, all, cause.extra);
}

/** The message for `params`, if the wording has one for their reason. */
export function word(wording: AnyCodeWording | undefined, params: object): string | undefined {
  const phrase = typeof wording === "object" ? wording[(params as { reason: string }).reason] : wording;
  return typeof phrase === "function" ? phrase(params as never) : phrase;
}

/** Words a problem, with the user's own message where `messages` has one. */
export function toIssue(cause: Problem, path: Path, messages?: Messages): Issue {
  const { code, params, wording, extra } = cause.explain?.(cause.input, cause, path) ?? cause;
  // A spread that has seen many kinds of object takes several times as long.
  const issue = { code, message: word(wording, params), path, params: Object.assign({}, params) } as Issue;
  Object.assign(issue, extra);
  const own = messages && ((issue.params.hint === "absent" ? messages.missing : undefined) ?? messages[code]);
  return own === undefined ? issue : { ...issue, message: typeof own === "string" ? own : own(issue), custom: true };
}
