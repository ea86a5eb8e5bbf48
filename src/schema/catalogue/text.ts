import type { StringOptions } from "../../types/text/string-type.js";
import type { Context, Describe, JsonSchema } from "../export/context.js";
import { escaped, portablePattern } from "../export/patterns.js";
import type { Entries } from "./entry.js";

const CHARSETS = { ascii: "^[\\x00-\\x7f]*$", alphanumeric: "^[0-9A-Za-z]*$" };

// The most units that one code point can be.
const UNITS_PER_CODE_POINT = { codePoint: 1, utf16: 2, byte: 4, grapheme: 1 };

const TEXTS = ["Hello, world", " a\tb\r\n", "e\u0301👨‍👩‍👧🇫🇷🇩🇪한"];
const TEXT_OPTIONS = {
  min: [1, 5],
  max: [5, 12, 200],
  trimmedMin: [3],
  unit: ["byte", "utf16", "grapheme"],
  pattern: [/l+/g],
  excludes: [","],
  charset: ["ascii", "alphanumeric"],
};

/** The entries of `string`, `text` and `line`. */
export const TEXT = {
  string: {
    examples: TEXTS,
    options: TEXT_OPTIONS,
    isFormat: true,
    jsonSchema: stringWithout(undefined),
  },
  text: {
    examples: TEXTS,
    options: TEXT_OPTIONS,
    isFormat: true,
    jsonSchema: stringWithout("\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x7f-\\x9f"),
  },
  line: {
    examples: TEXTS,
    options: TEXT_OPTIONS,
    isFormat: true,
    jsonSchema: stringWithout("\\x00-\\x08\\x0a-\\x1f\\x7f-\\x9f\\u2028\\u2029"),
  },
} satisfies Entries;

function stringWithout(rejected: string | undefined): Describe<StringOptions> {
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
      rejected && `^[^${rejected}]*$`,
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
