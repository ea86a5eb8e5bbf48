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
