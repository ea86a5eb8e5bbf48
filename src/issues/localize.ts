import { getOwn } from "../core/inspect.js";
import type { Issue } from "../core/issue.js";
import { mapIssues } from "../core/nearest.js";
import { type AnyCodeWording, word } from "../core/problem.js";
import { type PartialLocale, SHIPPED } from "./locale.js";
import { NEEDED_PARAMS } from "./needed-params.js";

/**
 * Rewords issues in another language. It leaves alone your own messages, and whatever the locale has no words for.
 * @example
 * import { es } from "proofmark/locales";
 * localize(integer().parse(undefined).issues ?? [], es)[0]?.message; // => "requiere un valor"
 */
export function localize<I extends Issue>(issues: readonly I[], locale: PartialLocale): I[] {
  return mapIssues(issues, (issue) => {
    const message = issue.custom || lacksParams(issue) ? undefined : reworded(issue, locale);
    return message === undefined ? issue : { ...issue, message };
  }) as I[];
}

function lacksParams({ code, params }: Issue): boolean {
  const table = NEEDED_PARAMS as Readonly<Record<string, readonly string[]>>;
  const needed = getOwn(table, `${code}.${params?.reason}`) ?? getOwn(table, code);
  return !params || !!needed?.some((name) => params[name] === undefined);
}

// A locale without words for the hint still has those of the code. In `{ ...es, invalid_email: "..." }` the hints are
// ours and the code's words are the user's, which win.
function reworded({ code, params }: Issue, locale: PartialLocale): string | undefined {
  const wordsIn = (table: object | undefined, key: unknown): string | undefined =>
    word(table && getOwn(table as Record<string, AnyCodeWording>, `${key}`), params);
  const shipped = (locale.hints as { [SHIPPED]?: PartialLocale } | undefined)?.[SHIPPED];
  try {
    const ofCode = wordsIn(locale, code);
    if (params.hint === undefined) return ofCode;
    if (params.hint === "absent") return wordsIn(locale, "missing") ?? ofCode;
    const isUsers = shipped && ofCode !== undefined && ofCode !== wordsIn(shipped, code);
    return isUsers ? ofCode : (wordsIn(locale.hints, params.hint) ?? ofCode);
  } catch {
    return undefined; // A borrowed code may have params of another type.
  }
}
