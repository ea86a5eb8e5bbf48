import { writerOf } from "#compiler";
import { type OptionRules, resolveOptions, rule } from "../../core/options.js";
import { type Parser, parserOf } from "../../core/parser.js";
import type { Infer, Type } from "../../core/type.js";
import { type Data, spellDouble, writable } from "../wire.js";

/** The options of `toJson`. */
export interface ToJsonOptions {
  /** The number of spaces to a level, up to 10, or a tab. By default the text is on one line. */
  readonly indent?: number | "\t" | undefined;
}

const isIndent = (value: unknown): boolean =>
  value === "\t" || (Number.isInteger(value) && (value as number) >= 0 && (value as number) <= 10);

const RULES: OptionRules<ToJsonOptions> = {
  indent: /* @__PURE__ */ rule(isIndent, "a whole number from 0 to 10, or a tab"),
};

/**
 * Writes a value as JSON that `fromJson` reads back as an equal one. A bigint on the wire is written bare.
 * @throws TypeError for what JSON cannot hold, where `JSON.stringify` would drop it or write `null`.
 * @example
 * toJson(object({ id: bigInteger({ wire: "number" }) }), { id: 2n ** 60n }); // => '{"id":1152921504606846976}'
 */
export function toJson<T extends Type>(type: T, value: Infer<T>, options?: ToJsonOptions): string {
  const parser = parserOf(type, "toJson");
  const indent = indentOf("toJson", options);
  return (indent === "" ? generated(parser, value) : undefined) ?? writeJson("toJson", parser.encode(value), indent);
}

/** One level of indentation under the options that the function `owner` was given. */
export function indentOf(owner: string, options: ToJsonOptions | undefined): string {
  if (options === undefined) return "";
  const { indent = 0 } = resolveOptions(owner, options, RULES);
  return indent === "\t" ? indent : " ".repeat(indent);
}

const writeWire = (wire: unknown): string | undefined => (wire === undefined ? undefined : writeJson("toJson", wire));

function generated(parser: Parser, value: unknown): string | undefined {
  try {
    return writerOf(parser, writeWire)?.(value);
  } catch {
    return undefined; // The ordinary way throws again, and names the path.
  }
}

/** Writes a wire form for the function `owner`. */
export function writeJson(owner: string, wire: unknown, indent = ""): string {
  if (Number.isFinite(wire)) return spellDouble(wire as number);
  let isNative = true;
  const data = writable(owner, wire, (atom) => {
    if (typeof atom === "bigint") isNative = false;
    if (typeof atom !== "number") return undefined;
    if (Object.is(atom, -0) || Math.abs(atom) > Number.MAX_SAFE_INTEGER) isNative = false;
    return Number.isFinite(atom) ? undefined : String(atom);
  });
  return isNative ? JSON.stringify(data, null, indent) : stringify(data, indent, indent && "\n");
}

// The layout of `JSON.stringify`, with our own spelling of numbers. `margin` starts a line at this level.
function stringify(data: Data, indent: string, margin: string): string {
  if (typeof data === "bigint") return String(data);
  if (typeof data === "number") return spellDouble(data);
  if (typeof data !== "object" || data === null) return JSON.stringify(data);
  const inner = margin + indent;
  const isList = Array.isArray(data);
  const entries = Object.entries(data).map(
    ([key, part]) => `${isList ? "" : `${JSON.stringify(key)}:${indent && " "}`}${stringify(part, indent, inner)}`,
  );
  const body = entries.length === 0 ? "" : `${inner}${entries.join(`,${inner}`)}${margin}`;
  return isList ? `[${body}]` : `{${body}}`;
}
