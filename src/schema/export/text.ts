import type { StringOptions } from "../../types/text/string-type.js";
import type { Context, Describe, Describers, JsonSchema } from "./context.js";
import { escaped, portablePattern } from "./patterns.js";

const CHARSETS = { ascii: "^[\\x00-\\x7f]*$", alphanumeric: "^[0-9A-Za-z]*$" };

// The most units that one code point can be.
const UNITS_PER_CODE_POINT = { codePoint: 1, utf16: 2, byte: 4, grapheme: 1 };

/** The schemas of `string`, `text` and `line`. */
export const TEXT: Describers = {
  string: stringWithout(undefined),
  text: stringWithout("\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x7f-\\x9f"),
  line: stringWithout("\\x00-\\x08\\x0a-\\x1f\\x7f-\\x9f\\u2028\\u2029"),
};

function stringWithout(refused: string | undefined): Describe<StringOptions> {
  return (options, context) => {
    const { pattern, charset, trimmedMin, unit } = options;
    // Half of a surrogate pair is found in the pair by code units, but not by a pattern.
    const part = (name: "startsWith" | "endsWith" | "includes" | "excludes"): string | undefined => {
      const text = options[name];
      if (text && /\p{Cs}/u.test(text)) context.omit(name);
      else return text && escaped(text);
      return undefined;
    };
    const [start, end, excluded] = [part("startsWith"), part("endsWith"), part("excludes")];
    const [first, ...others] = [
      pattern && portablePattern(pattern, context),
      start && `^${start}`,
      end && `${end}$`,
      part("includes"),
      charset && CHARSETS[charset],
      trimmedMin && (trimmedMin > 1 && unit === "codePoint" ? `\\S[\\s\\S]{${trimmedMin - 2},}\\S` : "\\S"),
      refused && `^[^${refused}]*$`,
    ].filter(Boolean);
    return {
      type: "string",
      ...lengthOf(options, context),
      pattern: first,
      allOf: others.length > 0 ? others.map((other) => ({ pattern: other })) : undefined,
      not: excluded ? { type: "string", pattern: excluded } : undefined,
    };
  };
}

// JSON Schema counts code points.
function lengthOf(
  { min = 0, max, trimmedMin = 0, unit = "codePoint", charset }: StringOptions,
  context: Context,
): JsonSchema {
  const least = Math.max(min, trimmedMin);
  const isExact = unit === "codePoint" || (charset !== undefined && unit !== "grapheme");
  if ((!isExact && (least > 1 || max !== undefined)) || (unit !== "codePoint" && trimmedMin > 1)) {
    context.omit(`a length in the unit "${unit}"`);
  }
  return {
    minLength: Math.ceil(least / (isExact ? 1 : UNITS_PER_CODE_POINT[unit])) || undefined,
    maxLength: unit === "grapheme" ? undefined : max,
  };
}
