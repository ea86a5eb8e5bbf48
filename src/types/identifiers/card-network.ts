/** A payment network, as `networkOf` names it. */
export type CardNetwork =
  "amex" | "diners" | "discover" | "jcb" | "maestro" | "mastercard" | "mir" | "unionpay" | "visa";

/** Ranges of a number's first four digits, both ends included. No two overlap. */
const RANGES: readonly (readonly [first: number, last: number, network: CardNetwork])[] = [
  [2200, 2204, "mir"],
  [2221, 2720, "mastercard"],
  [3000, 3059, "diners"],
  [3095, 3095, "diners"],
  [3400, 3499, "amex"],
  [3528, 3589, "jcb"],
  [3600, 3699, "diners"],
  [3700, 3799, "amex"],
  [3800, 3999, "diners"],
  [4000, 4999, "visa"],
  [5018, 5018, "maestro"],
  [5020, 5020, "maestro"],
  [5038, 5038, "maestro"],
  [5100, 5599, "mastercard"],
  [5893, 5893, "maestro"],
  [6011, 6011, "discover"],
  [6200, 6299, "unionpay"],
  [6304, 6304, "maestro"],
  [6440, 6599, "discover"],
  [6759, 6759, "maestro"],
  [6761, 6763, "maestro"],
  [8100, 8171, "unionpay"],
];

/** The network that a card number's first digits belong to. */
export function networkOf(digits: string): CardNetwork | undefined {
  const start = Number(digits.slice(0, 4));
  return RANGES.find(([first, last]) => first <= start && start <= last)?.[2];
}
