import { getOwn } from "../core/inspect.js";
import type { BuiltInCode, Issue } from "../core/issue.js";
import { type AnyCodeWording, type Wording, word } from "../core/problem.js";

/** Words for every code and reason, in one language. One that lacks any does not compile. */
export type Locale = Wording<BuiltInCode>;

/** Words for some codes and reasons. Unlike a `Locale`, it keeps compiling when a release adds codes. */
export type PartialLocale = {
  readonly [Code in BuiltInCode]?: Locale[Code] extends string | ((params: never) => string)
    ? Locale[Code]
    : Partial<Locale[Code]>;
};

/**
 * Rewords issues in another language. It leaves alone your own messages, and whatever the locale has no words for.
 * @example
 * import { es } from "proofmark/locales";
 * localize(result.issues, es);
 */
export function localize<I extends Issue>(issues: readonly I[], locale: PartialLocale): I[] {
  const wordings = locale as Readonly<Record<string, AnyCodeWording>>;
  return issues.map((issue) => {
    const message = issue.custom ? undefined : reword(getOwn(wordings, issue.code), issue.params);
    return message === undefined ? issue : { ...issue, message };
  });
}

// A type from `defineType` may borrow a built-in code without giving its params. Its message then has to stand.
function reword(wording: AnyCodeWording | undefined, params: object): string | undefined {
  try {
    const message = word(wording, params);
    return message?.includes("undefined") && !JSON.stringify(params).includes("undefined") ? undefined : message;
  } catch {
    return undefined;
  }
}
