import type { BuiltInCode, Issue, IssueParams, Messages, Path } from "./issue.js";

/** A message: fixed, or worked out from an issue's `params`. */
export type Phrase<Params> = string | ((params: Params) => string);

/** How one code is worded: one phrase or, where the code has reasons, one for each. */
export type CodeWording<Params> = [Params] extends [{ readonly reason: infer Reason extends string }]
  ? { readonly [Key in Reason]: Phrase<Params & { readonly reason: Key }> }
  : Phrase<Params>;

/** The words for some codes. A message depends on the code and `params` alone, so that a locale can reword it. */
export type Wording<Code extends BuiltInCode> = { readonly [Key in Code]: CodeWording<IssueParams[Key]> };

/** A `CodeWording` whose code is known only at run time. */
export type AnyCodeWording = Phrase<never> | Readonly<Record<string, Phrase<never>>>;

/**
 * A fault before it has a place or words. It is cheap to make, and a fixed one can be made once with its type, so
 * `accepts` and a union's discarded tries pay for no message.
 */
export class Problem<Code extends string = string> {
  declare readonly code: Code;
  declare readonly params: object;
  declare readonly wording: AnyCodeWording;
  /** Fields that the issue takes as they are. */
  declare readonly extra: Pick<Issue, "custom" | "line" | "column"> | undefined;

  constructor(code: Code, wording: AnyCodeWording, params: object = {}, extra?: Problem["extra"]) {
    this.code = code;
    this.params = params;
    this.wording = wording;
    this.extra = extra;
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

/** The message for `params`, if the wording has one for their reason. */
export function word(wording: AnyCodeWording | undefined, params: object): string | undefined {
  const phrase = typeof wording === "object" ? wording[(params as { reason: string }).reason] : wording;
  return typeof phrase === "function" ? phrase(params as never) : phrase;
}

/** Words a problem, with the user's own message where `messages` has one. */
export function toIssue({ code, params, wording, extra }: Problem, path: Path, messages?: Messages): Issue {
  const issue = { code, message: word(wording, params), path, params: { ...params }, ...extra } as Issue;
  const own = messages?.[code];
  return own === undefined ? issue : { ...issue, message: typeof own === "string" ? own : own(issue), custom: true };
}
