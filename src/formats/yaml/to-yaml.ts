import { type ScalarTag, stringify } from "yaml";
import { type OptionRules, resolveOptions } from "../../core/options.js";
import { parserOf } from "../../core/parser.js";
import type { Infer, Type } from "../../core/type.js";
import { spellDouble, writable } from "../wire.js";

/** The options of `toYaml`. */
export interface ToYamlOptions {
  /** The number of spaces to a level, from 2 to 8. Default 2. */
  readonly indent?: number | undefined;
}

const RULES: OptionRules<ToYamlOptions> = { indent: [2, 3, 4, 5, 6, 7, 8] };

// What YAML does not count as printable, what YAML 1.1 takes for a line break, and the byte-order mark.
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/gu;
// YAML 1.1's merge and value keys, and text that starts like a number or a date, on which readers disagree.
const SPECIAL = /^(?:<<|=|[-+]?[.\d][-+.:\d_a-fA-FoxXtTZ ]*)$/;
// A block scalar holds white space at the start of the text, or at the end of a line, only with care.
const LOOSE_SPACE = /^\s|\t| \n|\n +$|\n\n$/;

// Of the tags that identify a value, the package takes the first that has a `test`.
const QUOTED_TEXT: ScalarTag = {
  tag: "tag:yaml.org,2002:str",
  default: true,
  identify: (value) =>
    typeof value === "string" && (SPECIAL.test(value) || LOOSE_SPACE.test(value) || value.search(UNPRINTABLE) !== -1),
  test: /^"/,
  resolve: String,
  stringify: ({ value }) =>
    JSON.stringify(value).replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`),
};

// YAML 1.1 reads an exponent as a number only after a point.
const DOUBLE: ScalarTag = {
  tag: "tag:yaml.org,2002:float",
  default: true,
  identify: Number.isFinite,
  test: /^-?\d+$/,
  resolve: Number,
  stringify: ({ value }) => spellDouble(value as number).replace(/^(-?\d)e/, "$1.0e"),
};

/**
 * Writes a value as YAML that reads back as an equal one. Text that a YAML 1.1 or 1.2 reader would take for something
 * else, such as `NO` or `1.10`, is in quotes.
 * @throws TypeError for what YAML cannot hold, such as `undefined` in a list.
 */
export function toYaml<T extends Type>(type: T, value: Infer<T>, options?: ToYamlOptions): string {
  const parser = parserOf(type, "toYaml");
  const { indent } = resolveOptions("toYaml", options, RULES, { indent: 2 });
  const data = writable("toYaml", parser.encode(value), () => undefined);
  return stringify(data, {
    indent,
    compat: "yaml-1.1",
    lineWidth: 0,
    doubleQuotedAsJSON: true,
    customTags: (tags) => [QUOTED_TEXT, DOUBLE, ...tags],
  });
}
