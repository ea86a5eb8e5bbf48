// A schema document validates JSON data, but CSV, columns and env files hold only text. So a type in the outline of the
// document first makes data of the text. What it cannot convert stays text, for the document to reject.

import { array } from "../../compose/collections/array.js";
import { record } from "../../compose/collections/record.js";
import { objectOf } from "../../compose/objects/object.js";
import { convert } from "../../compose/wrappers/convert.js";
import { lazy } from "../../compose/wrappers/lazy.js";
import { nullable, optional } from "../../compose/wrappers/optional.js";
import { absorb } from "../../core/callback.js";
import { wrapper } from "../../core/composite.js";
import { primitive } from "../../core/primitive.js";
import { failure, ok, type Result } from "../../core/result.js";
import { partialOf, REJECTED, step } from "../../core/run.js";
import type { Type } from "../../core/type.js";
import { NUMERAL } from "../../formats/json/walk.js";
import { numeralOf, plainValueOf, Scalar } from "../../formats/scalar.js";
import { References } from "../../schema/typescript/references.js";
import type { SchemaSource } from "../../schema/typescript/to-typescript.js";
import { boolean } from "../../types/numbers/boolean.js";
import { CommandError } from "../command-error.js";
import { type Candidate, type Outline, outlineOf } from "./outline.js";

const DECIMAL = /^[+-]?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
/** The kinds of our own types, by the names that JSON Schema, JSON Structure and JTD have for them. */
const CLOCK_KINDS: ReadonlyMap<string | undefined, string> = new Map([
  ["time", "time"],
  ["date-time", "dateTime"],
  ["datetime", "dateTime"],
  ["timestamp", "dateTime"],
]);
const BOOLEAN = boolean();
// A document may recur without end.
const MAX_LEVELS = 8;

/** A type that reads named text into the data that a document expects, and has the document's type validate that. */
export function readingText(validate: Type, { language, uri, documents }: SchemaSource, isCsv: boolean): Type {
  const source = { language, references: new References(documents) };
  const leafFor = (outline: Outline): Type => (isCsv && clockLeafFor(outline)) || plainLeafFor(outline);

  function objectFor({ fields, required, values }: Outline, level: number): Type {
    if (fields.size === 0) return record(leaf("string"), leafFor(outlineOf(values, source)));
    const shape = [...fields].map(([name, schemas]) => [name, fieldFor(schemas, required.has(name), level)]);
    const type = objectOf(Object.fromEntries(shape), { unknownKeys: "keep" });
    if (values.length === 0) return type;
    const other = leafFor(outlineOf(values, source));
    const decode = (data: unknown): Result<unknown> => {
      const entries = Object.entries(data as object);
      return ok(
        Object.fromEntries(entries.map(([key, part]) => [key, fields.has(key) ? part : other.parseOrThrow(part)])),
      );
    };
    return convert(type, { decode, encode: (value) => value });
  }

  function fieldFor(schemas: readonly Candidate[], isRequired: boolean, level: number): Type {
    const outline = outlineOf(schemas, source);
    const type = typeFor(outline, level + 1);
    if (!isRequired) return optional(type);
    return outline.kinds.has("null") ? nullable(type) : type;
  }

  function typeFor(outline: Outline, level: number): Type {
    const { kinds, fields, items } = outline;
    if (level >= MAX_LEVELS) return leafFor(outline);
    if (fields.size > 0 || kinds.has("object")) return lazy(() => objectFor(outline, level));
    const isList = kinds.has("array") && !kinds.has("string");
    return isList ? lazy(() => array(typeFor(outlineOf(items, source), level + 1))) : leafFor(outline);
  }

  const top = outlineOf([{ schema: source.references.follow(uri) }], source);
  if (top.kinds.has("array") && !top.kinds.has("object") && top.fields.size === 0) {
    throw new CommandError("cannot be checked, since the schema is that of a list, and not of one row or object");
  }
  return validated(objectFor(top, 0), validate);
}

// Where some fields are missing or ambiguous, the document still has its say on the others.
function validated(reader: Type, validate: Type): Type {
  return wrapper("validated", reader, {}, (inner) => ({
    around: (changed) => validated(changed, validate),
    read(input, run) {
      const data = step(inner, input, run);
      if (data !== REJECTED) return absorb(validate.parse(data), run);
      const partial = partialOf(run);
      if (!partial || !inner.objectView()) return REJECTED;
      const { value, failed } = partial;
      const others = validate
        .parse(value)
        .issues?.filter(({ path }) => path.length > 0 && !failed.includes(`${path[0]}`));
      return others?.length ? absorb(failure(others), run) : REJECTED;
    },
  }));
}

// A pattern is about the cell as it is written.
function clockLeafFor({ kinds, format, hasPattern }: Outline): Type | undefined {
  const kind = kinds.has("number") || kinds.has("boolean") || hasPattern ? undefined : CLOCK_KINDS.get(format);
  return kind === undefined ? kind : leaf(kind, inRfc3339);
}

function plainLeafFor({ kinds, isWhole, format }: Outline): Type {
  const takes = (kind: "string" | "number" | "boolean"): boolean => kinds.size === 0 || kinds.has(kind);
  if (!takes("string")) {
    const toNumber = (text: string): unknown => (takes("number") && DECIMAL.test(text) ? numberOf(text) : undefined);
    const toBoolean = (text: string): unknown =>
      takes("boolean") && BOOLEAN.accepts(text) ? BOOLEAN.parseOrThrow(text) : undefined;
    const numberKind = isWhole ? "integer" : "number";
    return leaf(takes("number") ? numberKind : "boolean", (text) => toNumber(text) ?? toBoolean(text));
  }
  if (!takes("number") && !takes("boolean")) return leaf(format === "date" ? "date" : format ? "format" : "string");
  // Where text would do as well, only JSON's own spelling is anything else, so `01234` and `no` stay text.
  return leaf("scalar", (text) => {
    if (takes("number") && NUMERAL.test(text)) return numberOf(text);
    return takes("boolean") && /^(?:true|false)$/.test(text) ? text === "true" : undefined;
  });
}

// Our own types also take a space for the T, and a time without seconds.
function inRfc3339(text: string): string {
  return text.replace(/^(\d{4}-\d\d-\d\d) (?=\d\d:)/, "$1T").replace(/^\d\d:\d\d$/, "$&:00");
}

// Readers go by the kind: they trim all text but a string's, and CSV respells numbers and dates.
function leaf(kind: string, read?: (text: string) => unknown): Type {
  const validate = (input: unknown): unknown => (typeof input === "string" ? (read?.(input) ?? input) : input);
  return primitive<Type>({ kind, options: {}, validate, empty: kind === "boolean" ? "false" : undefined });
}

function numberOf(text: string): unknown {
  return plainValueOf(new Scalar(numeralOf(text)));
}
