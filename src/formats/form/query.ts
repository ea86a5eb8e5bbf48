// application/x-www-form-urlencoded, as the URL standard defines it, but without its one loss: `URLSearchParams` reads
// `%FF` as U+FFFD.

import { type Problem, problem, type Wording } from "../../core/problem.js";
import type { Failure } from "../../core/result.js";
import { spenderOf, spendOnReplacing } from "../budget.js";
import { type DecodeReason, decodeReasons } from "../decode.js";
import { splitKey } from "../fields/key.js";
import { rejection } from "../reader.js";
import { replaced } from "../replace.js";

/** Why a query string cannot be read. */
export type FormReason = "bad_escape" | DecodeReason;

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_form: { readonly reason: FormReason };
  }
}

/** The words for a query string that cannot be read. */
export const formWording: Wording<"invalid_form"> = {
  invalid_form: {
    bad_escape: "has a % that starts no valid UTF-8 escape; write a percent sign as %25",
    ...decodeReasons,
  },
};

/** The problem with a query string that cannot be read. */
export function invalidForm(reason: FormReason): Problem<"invalid_form"> {
  return problem(formWording, "invalid_form", { reason });
}

// A pair takes an array and three strings, and a lone `%` becomes three characters.
const spendOnMarks = /* @__PURE__ */ spenderOf({ "&": 130, "%": 8 });

/** The keys and values of a query string, which may start with `?`. */
export function parseQuery(query: string): [string, string][] | Failure {
  const pairs: [string, string][] = [];
  spendOnReplacing(query);
  spendOnMarks(query);
  for (const pair of query.slice(query.startsWith("?") ? 1 : 0).split("&")) {
    if (pair === "") continue;
    const equals = pair.indexOf("=");
    const key = unescaped(equals === -1 ? pair : pair.slice(0, equals));
    const value = equals === -1 ? "" : unescaped(pair.slice(equals + 1));
    if (key === undefined || value === undefined) {
      const path = key === undefined ? [] : splitKey(key).filter((segment) => segment !== null);
      return rejection(invalidForm("bad_escape"), undefined, path);
    }
    pairs.push([key, value]);
  }
  return pairs;
}

// A `%` without two hexadecimal digits after it stands for itself (URL standard, section 1.3).
function unescaped(text: string): string | undefined {
  try {
    return decodeURIComponent(replaced(text, /\+|%(?![\da-f]{2})/gi, (mark) => (mark === "+" ? " " : "%25")));
  } catch {
    return undefined;
  }
}
