// A file of its own, since bundlers keep an unused object that is made by spreading another.
import { numeralReasons } from "./numeral.js";

/** The words for text that is not a whole number. */
export const wholeReasons = {
  ...numeralReasons,
  syntax: "must be a whole number, in plain digits",
  fraction: "must be a whole number",
} as const;
