import { cutShort } from "../grammar.js";
/** The words for a blank value. */
export const EMPTY = "不能为空";

/** Alternatives in Latin script or digits, which take a space beside 或: `1、4 或 7`. */
export function either(items: readonly (string | number)[]): string {
  return items.length < 2
    ? items.join("")
    : (cutShort(items, "、") ?? `${items.slice(0, -1).join("、")} 或 ${items.at(-1)}`);
}
