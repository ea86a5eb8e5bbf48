import type { HintWording } from "../../core/problem.js";
import type { SlipPatterns } from "../slips.js";

type Hint =
  "unescaped_password" | "unescaped_space" | "angle_brackets" | "missing_colon" | "scp_address" | "default_scheme";

declare module "../../core/issue.js" {
  interface HintParams extends Record<Hint, NoParams> {}
}

/** The words for the slips in a URL. */
export const urlHints: HintWording<Hint> = {
  unescaped_password: "has a password with a character that must be escaped: # as %23, / as %2F, ? as %3F",
  unescaped_space: "must have %20 in place of a space",
  angle_brackets: "must not have < and > around it",
  missing_colon: "must have a colon after its scheme, as in https://",
  scp_address: "must start with a scheme: write user@host:path as ssh://user@host/path",
  default_scheme: "must start with a scheme, such as https://; the option defaultScheme supplies one",
};

/** Matches a scheme whose colon was left out or mistyped. */
export const MISSING_COLON: RegExp = /^https?;?\/\//i;

/** The slips in a URL of any scheme. */
export const URL_SLIPS: SlipPatterns<Hint> = {
  angle_brackets: /^<.*>$/,
  missing_colon: MISSING_COLON,
  scp_address: /^[\w.-]+@[\w.-]+:\D/,
  unescaped_space: /^[a-z][a-z\d+.-]*:\/\/[^ /?#]*[/?#][^ ]* /i,
  // The delimiter ends the authority early, so the start of the password is read as a port.
  unescaped_password: /^[a-z][a-z\d+.-]*:\/\/[^:/?#[]*:(?!\d+[/?])[^/?#@]*[/?#][^@]*@/i,
};
