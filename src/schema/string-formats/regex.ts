// The engine's parser takes many times a pattern's size in memory.
const MAX_PATTERN_LENGTH = 65_536;

const ESCAPE = /\\(?:[pP]\{[\w=]*\}|.)/gs;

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
  if (text.length > MAX_PATTERN_LENGTH) return false;
  // The engine builds a table for every Unicode property, so each is tried once, and a cheap class takes its places.
  const properties = new Set<string>();
  const cheap = text.replace(ESCAPE, (escaped) => (escaped.length > 2 && properties.add(escaped) ? "\\d" : escaped));
  return [cheap, ...properties].every((source) => toRegExp(source, "u"));
}

/** A schema's pattern. One that the `u` flag rejects, often for a needless escape such as `\_`, is read without it. */
export function patternOf(source: string): RegExp | undefined {
  return toRegExp(source, "u") ?? toRegExp(source, "");
}
