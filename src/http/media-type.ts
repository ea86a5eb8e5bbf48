// Media types, by RFC 9110, section 8.3.1.
import { isArray } from "../core/inspect.js";
import type { OptionRule } from "../core/options.js";

const TOKEN = "[\\w!#$%&'+.^`|~-]+";
const ESSENCE = /* @__PURE__ */ new RegExp(`^${TOKEN}/${TOKEN}$`);
const RANGE = /* @__PURE__ */ new RegExp(`^(?:\\*/\\*|${TOKEN}/(?:${TOKEN}|\\*|\\*\\+${TOKEN}))$`);

/** The type and subtype in lower case, without parameters, or `""` where there are none. */
export function essenceOf(mediaType: string): string {
  const essence = (mediaType.split(";", 1)[0] as string).trim().toLowerCase();
  return ESSENCE.test(essence) ? essence : "";
}

/** Is a media type, as `essenceOf` gives it, a kind of JSON (RFC 6839, section 3.1)? */
export function isJsonType(essence: string): boolean {
  return essence === "application/json" || essence.endsWith("+json");
}

/** The value of a parameter, without its quotes. */
export function parameterOf(mediaType: string, name: "boundary" | "charset"): string | undefined {
  const parameter = splitOutsideQuotes(mediaType, ";").find((text) => text.toLowerCase().startsWith(`${name}=`));
  return parameter?.slice(name.length + 1).replace(/^"|"$/g, "");
}

/** Is this a media type, or a pattern for some, such as `image/*` or `application/*+json`? */
export function isMediaRange(value: unknown): boolean {
  return typeof value === "string" && RANGE.test(value);
}

/** The rule of an option that lists media types or ranges. */
export const MEDIA_RANGES: OptionRule = [
  (value: unknown) => isArray(value) && value.length > 0 && value.every(isMediaRange),
  'a list of media types, such as "application/json" or "image/*"',
];

/** Does a media type, as `essenceOf` gives it, fall in a range? */
export function isInRange(essence: string, range: string): boolean {
  const [start = "", end] = range.toLowerCase().split("*");
  if (end === undefined) return essence === start;
  return start === "" || (essence.startsWith(start) && essence.endsWith(end));
}

/** The items of a header's list or parameters, trimmed and without the empty ones (sections 5.6.1 and 5.6.4). */
export function splitOutsideQuotes(text: string, separator: "," | ";"): string[] {
  const items: string[] = [];
  let start = 0;
  let isQuoted = false;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '"') isQuoted = !isQuoted;
    else if (isQuoted && text[at] === "\\") at++;
    else if (!isQuoted && text[at] === separator) {
      items.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...items, text.slice(start)].map((item) => item.trim()).filter((item) => item !== "");
}
