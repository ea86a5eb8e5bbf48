// A file of its own, since bundlers keep an unused object that is made by spreading another.
import { numeralReasons } from "./numeral.js";

/** The words for text that is not a decimal number. */
export const decimalReasons = { ...numeralReasons, syntax: "must be a number, such as 12.5" } as const;
