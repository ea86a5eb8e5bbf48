/** A regular expression, or `undefined` if the source is not valid under these flags. */
export function toRegExp(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** Is this an ECMA-262 pattern? The `u` flag turns off Annex B, under which nearly any text is one. */
export function isRegex(text: string): boolean {
  return toRegExp(text, "u") !== undefined;
}

/** A schema's pattern. One that the `u` flag refuses, often for a needless escape such as `\_`, is read without it. */
export function patternOf(source: string): RegExp | undefined {
  return toRegExp(source, "u") ?? toRegExp(source, "");
}
