// What a scalar's text means in the core schema (YAML 1.2, section 10.3). js-yaml's own tags would lose the digits.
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
