// What base64 and base32 share: characters come in blocks, and the last block may be short or padded.
import type { OptionRule } from "../../core/options.js";
import {
  Allow,
  Disallow,
  PERMISSION,
  type Permission,
  POLICY,
  type Policy,
  type PolicyCode,
  type PolicyParams,
  policyCheck,
} from "../../core/policy.js";
import { type Problem, problem, type Wording } from "../../core/problem.js";
import { type Alphabet, digitAt } from "./alphabet.js";
import { unpaddedLength } from "./encoding.js";

/** The codes of the options that base64 and base32 share. */
export type PaddingCode = PolicyCode<"padding"> | "trailing_bits_disallowed";

/** Why text is not base64 or base32. */
export type BlockReason = "character" | "length" | "padding";

declare module "../../core/issue.js" {
  interface IssueParams extends PolicyParams<"padding"> {
    trailing_bits_disallowed: NoParams;
  }
}

/** The words for the options that base64 and base32 share. */
export const paddingWording: Wording<PaddingCode> = {
  padding_required: "must be padded with = at the end",
  padding_disallowed: "must not be padded with =",
  trailing_bits_disallowed: "must not have stray bits in its last character",
};

/** The words for the reasons that read the same in every alphabet. */
export const BLOCK_REASONS = {
  length: "has a character too many or too few",
  padding: "has = in the wrong place, or the wrong number of them",
} as const;

/** The options that base64 and base32 share. */
export interface PaddingOptions {
  /** The `=` that fill the last block. Text that needs none passes every setting. */
  readonly padding?: Policy | undefined;
  /** Unused bits of the last character that are not zero, which give the same bytes a second spelling. */
  readonly trailingBits?: Permission | undefined;
  /** LF or CRLF anywhere in the text, as in mail and PEM files. The value has none. Default `Disallow`. */
  readonly lineBreaks?: Permission | undefined;
}

/** The rules of `PaddingOptions`. */
export const PADDING_RULES: Record<keyof PaddingOptions, OptionRule> = {
  padding: POLICY,
  trailingBits: PERMISSION,
  lineBreaks: PERMISSION,
};

/** The defaults of `PaddingOptions`. */
export const PADDING_DEFAULTS = { padding: Allow, trailingBits: Allow, lineBreaks: Disallow } as const;

/** The syntax of an encoding in blocks. */
export interface BlockSyntax<Code extends string> {
  readonly alphabet: Alphabet;
  /** How many characters a whole block has. */
  readonly blockLength: number;
  /** Finds a character that is neither in the alphabet nor `=`. For base64, that is six times as fast as a match. */
  readonly stranger: RegExp;
  readonly invalid: (reason: BlockReason) => Problem<Code>;
}

/** The check of the syntax, then of `padding`, then of `trailingBits`. */
export function blockCheck<Code extends string>(
  { alphabet, blockLength, stranger, invalid }: BlockSyntax<Code>,
  { padding, trailingBits }: { readonly padding: Policy; readonly trailingBits: Permission },
): (text: string) => Problem<Code | PaddingCode> | undefined {
  const checkPadding = policyCheck(paddingWording, "padding", padding);
  return (text) => {
    if (stranger.test(text)) return invalid("character");
    const length = unpaddedLength(text);
    const lastBlock = length % blockLength;
    const isPadded = length < text.length;
    if (isPadded && !(lastBlock > 0 && isPadding(text, length, blockLength - lastBlock))) return invalid("padding");
    if (lastBlock === 0) return undefined;
    const unusedBits = (lastBlock * alphabet.bits) % 8;
    // No encoder writes a character that adds nothing to a byte.
    if (unusedBits >= alphabet.bits) return invalid("length");
    const hasStrayBits = trailingBits === Disallow && digitAt(alphabet, text, length - 1) % (1 << unusedBits) !== 0;
    return checkPadding(isPadded) ?? (hasStrayBits ? problem(paddingWording, "trailing_bits_disallowed") : undefined);
  };
}

/** Is the text from `start` on exactly `count` padding characters? */
function isPadding(text: string, start: number, count: number): boolean {
  if (text.length !== start + count) return false;
  for (let index = start; index < text.length; index++) if (text[index] !== "=") return false;
  return true;
}
