import { loadTr46 } from "#late/tr46";

// Hyphens, lengths and ASCII punctuation are left to the caller, which can name the cause of a rejection.
const CHECKS = { checkBidi: true, checkJoiners: true };

/** A name in lower-case ASCII by UTS 46, or `undefined` if it is not valid. Time grows with the square of its length. */
export function toAscii(name: string): string | undefined {
  return loadTr46().toASCII(name, CHECKS) ?? undefined;
}

/** A name from `toAscii`, with its `xn--` labels decoded. */
export function toUnicode(name: string): string {
  return loadTr46().toUnicode(name).domain;
}
