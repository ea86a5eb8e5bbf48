import fc from "fast-check";
import { expect, test } from "vitest";
import { creditCard } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, rejectsPadding } from "../../support/laws.js";

const type = creditCard();

function withCheckDigit(body) {
  const weighted = [...body].reverse().map((digit, place) => (place % 2 === 0 ? "0246813579"[digit] : digit));
  return body + ((weighted.reduce((sum, digit) => sum + Number(digit), 0) * 9) % 10);
}

const numbers = fc.stringMatching(/^[0-9]{11,18}$/).map(withCheckDigit);
const spellings = fc
  .tuple(numbers, fc.constantFrom("", " ", "-"))
  .map(([digits, gap]) => digits.match(/.{1,4}/g).join(gap));

holdsLaws("creditCard", type, spellings);
rejectsPadding("creditCard", type, spellings);

test.each(["4242 4242 4242 4242", "4242-424242-424242", "4242 4242-4242 4242"])("reads %j", (text) => {
  expectValue(type, text, "4242424242424242");
});

test.each([
  ["4242.4242.4242.4242", "character"],
  ["４242424242424242", "character"],
  ["-4242424242424242", "separator"],
  ["4242424242424242 ", "separator"],
  ["4242 -424242424242", "separator"],
  ["", "length"],
  [withCheckDigit("4".repeat(10)), "length"],
  [withCheckDigit("4".repeat(19)), "length"],
  ["4242424242424243", "checksum"],
])("%j is invalid for its %s", (text, reason) => {
  expectIssue(type, text, "invalid_credit_card", { reason });
});

test("takes exactly one check digit", () => {
  check(numbers, (number) => {
    expect([..."0123456789"].map((digit) => number.slice(0, -1) + digit).filter(type.accepts)).toEqual([number]);
  });
});

test.each([
  ["amex", "3400 3499 3700 3799"],
  ["diners", "3000 3059 3095 3600 3699 3800 3999"],
  ["discover", "6011 6440 6599"],
  ["jcb", "3528 3589"],
  ["maestro", "5018 5020 5038 5893 6304 6759 6761 6763"],
  ["mastercard", "2221 2720 5100 5599"],
  ["mir", "2200 2204"],
  ["unionpay", "6200 6299"],
  ["visa", "4000 4999"],
  [undefined, "0400 2220 2721 3527 3590 5099 5600 6439 6600 9999"],
])("the network is %s for %s", (network, starts) => {
  for (const start of starts.split(" ")) {
    expect(type.networkOf(type.parseOrThrow(withCheckDigit(start.padEnd(15, "0"))))).toBe(network);
  }
});

test("long text is rejected for its length, before its separators are taken out", () => {
  expectIssue(creditCard(), "?-".repeat(513), "invalid_credit_card", { reason: "length" });
});
