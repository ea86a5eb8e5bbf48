import type { HintWording } from "../../core/problem.js";
import type { SlipPatterns } from "../slips.js";

type Hint =
  | "data_url"
  | "pem_lines"
  | "percent_escapes"
  | "line_breaks"
  | "base64_url_given"
  | "base64_given"
  | "plus_as_space"
  | "dotted_token"
  | "hex_prefix"
  | "grouped_digits";

declare module "../../core/issue.js" {
  interface HintParams extends Record<Hint, NoParams> {}
}

/** The pattern of each slip that an encoding looks for. */
export type EncodingSlips = SlipPatterns<Hint>;

/** The words for the slips in encoded text. */
export const encodingHints: HintWording<Hint> = {
  data_url: "must be only the part of a data: URL after the comma",
  pem_lines: "must not have the BEGIN and END lines of a PEM file",
  percent_escapes: "has percent-escapes: decode it as part of a URL first",
  line_breaks: "must not have line breaks; the option lineBreaks takes them",
  base64_url_given: "must have + and / in place of - and _; base64Url takes those",
  base64_given: "must have - and _ in place of + and /; base64 takes those",
  plus_as_space: "has a space, which may have been a + that was not escaped in a URL",
  dotted_token: "has parts between dots, as a JWT does: give one part",
  hex_prefix: "must be only the digits, without a prefix such as 0x or #",
  grouped_digits: "must not have spaces, hyphens or colons between its groups",
};

/** What may still surround or escape text in either base64 alphabet. */
export const WRAPPING_SLIPS: EncodingSlips = {
  data_url: /^data:/i,
  pem_lines: /-----BEGIN /,
  percent_escapes: /%(?:2[BF]|3D)/i,
  dotted_token: /^[\w-]{8}[\w-]*\.[\w-]*\./,
};
