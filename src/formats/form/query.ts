// application/x-www-form-urlencoded, as the URL standard defines it, but without its one loss: `URLSearchParams` reads
// `%FF` as U+FFFD.

import { type Problem, problem, type Wording } from "../../core/problem.js";
import type { Failure } from "../../core/result.js";
import { spenderOf, spendOnReplacing } from "../budget.js";
import { type DecodeReason, decodeReasons } from "../decode.js";
import { type EncodingLabel, encodingOf, validPrefix } from "../encodings.js";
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
    bad_escape: "has a % that starts no valid escape in its encoding, by default UTF-8; write a percent sign as %25",
    ...decodeReasons,
  },
};

/** The problem with a query string that cannot be read. */
export function invalidForm(reason: FormReason): Problem<"invalid_form"> {
  return problem(formWording, "invalid_form", { reason });
}

// A pair takes an array and three strings, and a lone `%` becomes three characters.
const spendOnMarks = /* @__PURE__ */ spenderOf({ "&": 130, "%": 8 });

/** The keys and values of a query string, which may start with `?`. Its escapes stand for bytes in `encoding`. */
export function parseQuery(query: string, encoding: EncodingLabel = "utf-8"): [string, string][] | Failure {
  const unescaped = unescaperOf(encodingOf(encoding) as string);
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

function unescaperOf(encoding: string): (text: string) => string | undefined {
  // A page in UTF-16 sends its forms in UTF-8 (Encoding standard, "get an output encoding").
  if (encoding.startsWith("utf-")) return fromUtf8;
  // Western text is hardly ever valid UTF-8 by chance, and scripts escape in UTF-8 whatever the page's encoding is.
  if (encoding === "windows-1252") return (text) => fromUtf8(text) ?? fromEncoding(text, encoding);
  return (text) => fromEncoding(text, encoding);
}

// The second byte of a character may be a letter that is not escaped, so each run of ASCII is decoded whole.
function fromEncoding(text: string, encoding: string): string | undefined {
  let isValid = true;
  const decoded = replaced(text, /[\0-\x7f]+/g, (run) => {
    const binary = replaced(run, /\+|%[\da-f]{2}/gi, (mark) =>
      mark === "+" ? " " : String.fromCharCode(Number.parseInt(mark.slice(1), 16)),
    );
    if (!run.includes("%")) return binary;
    const bytes = new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
    const prefix = validPrefix(bytes, encoding);
    isValid &&= prefix.isWhole;
    return prefix.text;
  });
  return isValid ? decoded : undefined;
}

// A `%` without two hexadecimal digits after it stands for itself (URL standard, section 1.3).
function fromUtf8(text: string): string | undefined {
  try {
    return decodeURIComponent(replaced(text, /\+|%(?![\da-f]{2})/gi, (mark) => (mark === "+" ? " " : "%25")));
  } catch {
    return undefined;
  }
}
