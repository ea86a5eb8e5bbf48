import { type PartialLocale, SHIPPED } from "../issues/locale.js";

type Joined<Parts> = Parts extends readonly [infer First, ...infer Rest]
  ? First & Joined<Rest>
  : { readonly hints: object };

/** One locale from the words of each area. Each area may have `hints` of its own. */
export function joined<Parts extends readonly PartialLocale[]>(...parts: Parts): Joined<Parts> {
  const hints = Object.assign({}, ...parts.map((part) => part.hints));
  const locale = Object.assign({}, ...parts, { hints });
  Object.defineProperty(hints, SHIPPED, { value: locale });
  return locale;
}
