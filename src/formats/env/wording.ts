import { type HintWording, Problem, problem, type Wording } from "../../core/problem.js";
import { type DecodeReason, decodeReasons } from "../decode.js";

/** Why text is not an env file. */
export type DotenvReason = DecodeReason | "assignment" | "unclosed" | "extra_text";

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_env: { readonly reason: DotenvReason };
  }
  interface HintParams {
    unquoted_hash: NoParams;
  }
}

/** The words for text that is not an env file. */
export const dotenvWording: Wording<"invalid_env"> = {
  invalid_env: /* @__PURE__ */ Object.assign(
    {
      assignment: "is not a valid env file: expected NAME=value",
      unclosed: "is not a valid env file: the quote is not closed",
      extra_text: "is not a valid env file: more follows the closing quote",
    },
    decodeReasons,
  ),
};

/** The words for a value that loaders read in two ways. */
export const dotenvHints: HintWording<"unquoted_hash"> = {
  unquoted_hash: "has a # that some loaders take for a comment; put the value in quotes, or a space before the comment",
};

/** The problem with text that is not an env file. */
export function invalidEnv(reason: DotenvReason): Problem<"invalid_env"> {
  return problem(dotenvWording, "invalid_env", { reason });
}

/** The problem with a value that has a `#` outside quotes, with no space before it. */
export function unquotedHash(): Problem<"ambiguous"> {
  return new Problem("ambiguous", dotenvHints.unquoted_hash, { reason: "unquoted_hash", hint: "unquoted_hash" });
}
