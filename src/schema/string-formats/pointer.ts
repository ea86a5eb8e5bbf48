/** Is this a JSON Pointer (RFC 6901, section 3)? */
export function isJsonPointer(text: string): boolean {
  return text === "" || (text[0] === "/" && !/~(?![01])/.test(text));
}

/** Is this a Relative JSON Pointer: a count of levels, perhaps a step along an array, then a pointer or `#`? */
export function isRelativeJsonPointer(text: string): boolean {
  const rest = text.replace(/^(?:0|[1-9]\d*)(?:[+-](?:0|[1-9]\d*))?/, "");
  return rest !== text && (rest === "#" || isJsonPointer(rest));
}
