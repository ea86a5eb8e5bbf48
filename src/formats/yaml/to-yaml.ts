// YAML's block style is written here, since js-yaml would quote and escape text otherwise than files already have it.
import { type OptionRules, resolveOptions } from "../../core/options.js";
import { parserOf } from "../../core/parser.js";
import type { Infer, Type } from "../../core/type.js";
import { type Atom, type Data, spellDouble, writable } from "../wire.js";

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
// What else YAML 1.1 or 1.2 reads as null, a boolean or a number.
const WORD =
  /^(?:~?|[Nn]ull|NULL|[YyNn]|[Yy]es|YES|[Nn]o|NO|[Oo](?:n|ff)|ON|OFF|[Tt]rue|TRUE|[Ff]alse|FALSE|[-+]?(?:\.(?:inf|Inf|INF)|[eE][-+]?\d+)|\.(?:nan|NaN|NAN))$/;
// A block scalar holds white space at the start of the text, or at the end of a line, only with care.
const LOOSE_SPACE = /^\s|\t| \n|\n +$|\n\n$/;
// What a plain scalar may not hold (section 7.3.3).
const INDICATOR = /^[,[\]{}#&*!|>'"%@`]|^[-?](?: |$)|: | #|[ :]$/;
// At the start of a line, these would start or end a document.
const MARKER = /^(?:%|---|\.\.\.)/m;

/** A longer key needs a `?` (section 7.4.2). */
const MAX_IMPLICIT_KEY = 1024;

/**
 * Writes a value as YAML that reads back as an equal one. Text that a YAML 1.1 or 1.2 reader would take for something
 * else, such as `NO` or `1.10`, is in quotes.
 * @throws TypeError for what YAML cannot hold, such as `undefined` in a list.
 * @example
 * toYaml(array(string()), ["NO", "Oslo"]); // => '- "NO"\n- Oslo\n'
 */
export function toYaml<T extends Type>(type: T, value: Infer<T>, options?: ToYamlOptions): string {
  const parser = parserOf(type, "toYaml");
  const { indent } = resolveOptions("toYaml", options, RULES, { indent: 2 });
  const data = writable("toYaml", parser.encode(value), () => undefined);
  return `${node(data, "", " ".repeat(indent))}\n`;
}

// Each line but the first starts with `margin`.
function node(data: Data, margin: string, step: string): string {
  if (typeof data !== "object" || data === null) return scalar(data, margin);
  const entries = Array.isArray(data)
    ? data.map((item) => `- ${node(item, `${margin}  `, step)}`)
    : Object.entries(data).map(([key, part]) => pair(key, part, margin, step));
  return entries.join(`\n${margin}`) || (Array.isArray(data) ? "[]" : "{}");
}

function pair(key: string, data: Data, margin: string, step: string): string {
  const isPlain = !needsEscapes(key) && !key.includes("\n") && !(margin === "" && MARKER.test(key));
  const name = isPlain ? line(key) : quoted(key);
  const inner = margin + step;
  if (name.length > MAX_IMPLICIT_KEY) return `? ${name}\n${margin}: ${node(data, `${margin}  `, step)}`;
  const hasParts = typeof data === "object" && data !== null && Object.keys(data).length > 0;
  return `${name}:${hasParts ? `\n${inner}` : " "}${node(data, inner, step)}`;
}

function scalar(atom: Atom, margin: string): string {
  if (typeof atom === "number") return double(atom);
  if (typeof atom !== "string") return String(atom);
  if (needsEscapes(atom)) return quoted(atom);
  const hasMarker = margin === "" && MARKER.test(atom);
  const isBlock = atom.includes("\n") || (hasMarker && !INDICATOR.test(atom));
  if (!isBlock) return line(atom);
  const lines = atom.replace(/\n$/, "").replace(/^(?=.)/gm, hasMarker ? "  " : margin);
  return `|${atom.endsWith("\n") ? "" : "-"}\n${lines}`;
}

// YAML 1.1 reads an exponent as a number only after a point.
function double(value: number): string {
  if (Number.isFinite(value)) return spellDouble(value).replace(/^(-?\d)e/, "$1.0e");
  return Number.isNaN(value) ? ".nan" : `${value < 0 ? "-" : ""}.inf`;
}

function needsEscapes(text: string): boolean {
  return SPECIAL.test(text) || LOOSE_SPACE.test(text) || text.search(UNPRINTABLE) !== -1;
}

function line(text: string): string {
  return WORD.test(text) || INDICATOR.test(text) ? quoted(text) : text;
}

function quoted(text: string): string {
  if (text.includes('"') && !/['\n]/.test(text) && !needsEscapes(text)) return `'${text}'`;
  return JSON.stringify(text).replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
