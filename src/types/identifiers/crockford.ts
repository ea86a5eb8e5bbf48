// What ULIDs and TypeIDs share: 128 bits as 26 characters of Crockford's base32, most significant first.

/** Why text is not 26 characters of Crockford's base32 that hold 128 bits. */
export type CrockfordReason = "character" | "length" | "overflow";

const ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz";
const LENGTH = 26;

/** The source of a pattern for 128 bits in lower case. The two bits to spare are zero, so it starts with 0 to 7. */
export const CROCKFORD_128: string = `[0-7]${"[0-9a-hjkmnp-tv-z]".repeat(LENGTH - 1)}`;

/** Why the pattern rejects this text in either case. */
export function crockfordReason(text: string): CrockfordReason {
  if (/[^0-9a-hjkmnp-tv-z]/i.test(text)) return "character";
  return text.length === LENGTH ? "overflow" : "length";
}

/** The number that characters of the alphabet spell, in either case. */
export function readCrockford(text: string): bigint {
  let number = 0n;
  for (const char of text.toLowerCase()) number = (number << 5n) | BigInt(ALPHABET.indexOf(char));
  return number;
}

/** The lower-case spelling of 128 bits. */
export function writeCrockford(number: bigint): string {
  let text = "";
  for (const digit of number.toString(32)) text += ALPHABET[Number.parseInt(digit, 32)];
  return text.padStart(LENGTH, "0");
}
