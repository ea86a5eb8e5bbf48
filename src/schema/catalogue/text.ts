import type { StringOptions } from "../../types/text/string-type.js";
import type { Context, Describe, JsonSchema } from "../export/context.js";
import { escaped, portablePattern } from "../export/patterns.js";
import type { Entries } from "./entry.js";

/** The characters of one kind of string, each as the inside of a class. */
interface Characters {
  readonly rejected?: string;
  /** Those of ASCII that it takes. */
  readonly ascii: string;
}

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
    jsonSchema: stringOf({ ascii: "\\x00-\\x7f" }),
  },
  text: {
    examples: TEXTS,
    options: TEXT_OPTIONS,
    isFormat: true,
    jsonSchema: stringOf({ rejected: "\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x7f-\\x9f", ascii: "\\t\\n\\r -~" }),
  },
  line: {
    examples: TEXTS,
    options: TEXT_OPTIONS,
    isFormat: true,
    jsonSchema: stringOf({ rejected: "\\x00-\\x08\\x0a-\\x1f\\x7f-\\x9f\\u2028\\u2029", ascii: "\\t -~" }),
  },
} satisfies Entries;

function stringOf(characters: Characters): Describe<StringOptions> {
  return (options, context) => {
    const { pattern } = options;
    // Half of a surrogate pair is found in the pair by code units, but not by a pattern.
    const part = (name: "startsWith" | "endsWith" | "includes" | "excludes"): string | undefined => {
      const text = options[name];
      if (text && /\p{Cs}/u.test(text)) context.omit(name);
      else return text && escaped(text);
      return undefined;
    };
    const [start, end, excluded] = [part("startsWith"), part("endsWith"), part("excludes")];
    const patterns = [
      pattern && portablePattern(pattern, context),
      start && `^${start}`,
      end && `${end}$`,
      part("includes"),
      ...characterPatterns(options, characters),
    ];
    return {
      type: "string",
      ...lengthOf(options, context),
      pattern: allOf(
        patterns.filter((one): one is string => !!one),
        context,
      ),
      not: excluded ? { type: "string", pattern: excluded } : undefined,
    };
  };
}

// The usual rules make one pattern without a lookahead, which Go's patterns and some model APIs lack.
function characterPatterns(
  { charset, trimmedMin = 0, unit }: StringOptions,
  { rejected, ascii }: Characters,
): string[] {
  if (charset === "alphanumeric") return ["^[0-9A-Za-z]*$"]; // It has nothing to trim.
  const isCounted = trimmedMin > 1 && unit === "codePoint";
  const content = trimmedMin === 0 ? [] : [isCounted ? `\\S[\\s\\S]{${trimmedMin - 2},}\\S` : "\\S"];
  if (charset === "ascii") return [`^[${ascii}]*$`, ...content];
  if (!rejected) return content;
  const toNextInk = `[^\\S${rejected}]*[^\\s${rejected}]`;
  const start = isCounted ? `${toNextInk}[^${rejected}]{${trimmedMin - 2}}${toNextInk}` : trimmedMin ? toNextInk : "";
  return [`^${start}[^${rejected}]*$`];
}

// One pattern for several, since model APIs reject the keyword `allOf`. Only the first may have groups to refer back to.
function allOf(patterns: readonly string[], context: Context): string | undefined {
  if (patterns.length < 2) return patterns[0];
  if (!context.isStrict) return `^${patterns.map((pattern) => `(?=[\\s\\S]*?(?:${pattern}))`).join("")}`;
  context.omit("a second pattern for one string");
  return patterns[0];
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
