// What a scalar's text means in the core schema (YAML 1.2, section 10.3). js-yaml's own tags would lose the digits.

import { getScalarValue, SCALAR_STYLE, type ScalarEvent } from "js-yaml";
import { replaced } from "../replace.js";
import { numeralOf, Scalar } from "../scalar.js";

const INTEGER = /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/;
const FLOAT = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;
const JSON_INTEGER = /^(?:0|[1-9]\d*)$/;

const cased = (word: string): string[] => [
  word,
  word.replace(/[a-z]/, (first) => first.toUpperCase()),
  word.toUpperCase(),
];

function wordsFor(value: Scalar["content"], spellings: readonly string[]): [string, Scalar][] {
  return spellings.map((written) => [written, new Scalar(value, written)]);
}

const WORDS: ReadonlyMap<string, Scalar> = /* @__PURE__ */ (() =>
  new Map([
    ...wordsFor(null, ["~", ...cased("null")]),
    ...wordsFor(true, cased("true")),
    ...wordsFor(false, cased("false")),
    ...wordsFor(Infinity, [...cased(".inf"), ...cased("+.inf")]),
    ...wordsFor(-Infinity, cased("-.inf")),
    ...wordsFor(NaN, [".nan", ".NaN", ".NAN"]),
  ]))();

const LONGEST_WORD = 5;
const NINE = 0x39;

const ESCAPED_BREAK_AND_EMPTY_LINE = /\\\n[ \t]*\n/;
const LINE_OF_TEXT = /(?<![^\n]) *[^ \n#]/;
const INDENTATION_INDICATOR = /(?:^|\s)[|>][-+]?[1-9][-+]?(?:[ \t]+(?:#.*)?)?\n$/;

/** The text of a scalar. In two places, js-yaml reads it otherwise than files have been read, and are written. */
export function textOf(source: string, event: ScalarEvent, isRoot: boolean): string {
  const { style, valueStart, valueEnd } = event;
  if (style === SCALAR_STYLE.DOUBLE_QUOTED) {
    const written = source.slice(valueStart, valueEnd);
    if (!ESCAPED_BREAK_AND_EMPTY_LINE.test(written)) return getScalarValue(source, event);
    // It would drop the empty lines after an escaped line break.
    const kept = replaced(written, /\\\n[ \t]*\n|\\./gs, (match) => (match.length > 2 ? "\n" : match));
    return getScalarValue(kept, { ...event, valueStart: 0, valueEnd: kept.length });
  }
  // At the root, it counts the indentation of `|2` from before the first column.
  const isBlock = isRoot && style !== SCALAR_STYLE.PLAIN && style !== SCALAR_STYLE.SINGLE_QUOTED;
  const isCounted = isBlock && INDENTATION_INDICATOR.test(source.slice(Math.max(0, valueStart - 200), valueStart));
  return getScalarValue(source, isCounted ? countedFromMargin(source, event) : event);
}

// Comments left of the count end the scalar. Text there fits only js-yaml's count, which is that of section 8.1.1.1.
function countedFromMargin(source: string, event: ScalarEvent): ScalarEvent {
  const { indent, valueStart, valueEnd } = event;
  const lines = source.slice(valueStart, valueEnd);
  const outdented = lines.search(new RegExp(`(?<![^\\n]) {0,${indent}}[^ \\n]`));
  if (outdented === -1) return { ...event, indent: indent + 1 };
  return LINE_OF_TEXT.test(lines.slice(outdented))
    ? event
    : { ...event, indent: indent + 1, valueEnd: valueStart + outdented };
}

/** The node for a scalar without quotes or a tag. */
export function plainScalar(written: string): unknown {
  if (written === "") return null;
  const word = written.length <= LONGEST_WORD ? WORDS.get(written) : undefined;
  if (word || written.charCodeAt(0) > NINE) return word ?? written;
  if (JSON_INTEGER.test(written)) return new Scalar(written, written);
  return INTEGER.test(written) || FLOAT.test(written) ? new Scalar(numeralOf(written), written) : written;
}

/** The node for a scalar under one of the core schema's tags, such as `int`, or `undefined` if it does not fit. */
export function taggedScalar(tag: string, written: string): unknown {
  if (tag === "str") return written;
  const word = WORDS.get(written)?.content;
  const fits =
    (tag === "null" && (word === null || written === "")) ||
    (tag === "bool" && typeof word === "boolean") ||
    (tag === "int" && INTEGER.test(written)) ||
    (tag === "float" && (typeof word === "number" || FLOAT.test(written)));
  return fits ? plainScalar(written) : undefined;
}
