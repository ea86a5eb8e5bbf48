// encoded-values.json holds what each writer once wrote, and the value that it stood for. `RECORD=1 npm test` adds rows
// for new entries of STORED_TYPES, and changes none.
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromCsv, toCsv } from "../../src/csv.js";
import { fromForm, fromJson, object, toJson, toQuery } from "../../src/index.js";
import { fromRson, toRson } from "../../src/rson.js";
import { CATALOGUE } from "../../src/schema/catalogue/index.js";
import { fromToml, toToml } from "../../src/toml.js";
import { fromYaml, toYaml } from "../../src/yaml.js";
import { STORED_TYPES } from "./stored-types.js";

const FILE = new URL("encoded-values.json", import.meta.url);
const FORMATS = {
  json: [toJson, fromJson],
  yaml: [toYaml, fromYaml],
  toml: [toToml, fromToml],
  rson: [toRson, fromRson],
  query: [toQuery, fromForm],
  csv: [(type, value) => toCsv(type, [value]), (type, text) => ({ value: fromCsv(type, text).value?.[0] })],
};

/** A value as JSON data that does not depend on how its type encodes it. */
function describe(value) {
  if (typeof value === "string" || typeof value === "boolean" || value === null) return value;
  if (typeof value !== "object") return `${typeof value} ${value}`;
  if (Array.isArray(value)) return value.map(describe);
  if (value instanceof Date) return `date ${value.getTime()}`;
  if (typeof value.reveal === "function") return { secret: describe(value.reveal()) };
  if (Symbol.iterator in value) return { [value.constructor.name]: [...value].map(describe) };
  if (value[Symbol.toStringTag] === "Model") return `model ${value.bytes ?? value.bits ?? value.text}`;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, describe(part)]));
}

function rowOf(type, input) {
  const holder = object({ v: type });
  const value = holder.parseOrThrow({ v: input });
  const row = { value: describe(value.v) };
  for (const [format, [write]] of Object.entries(FORMATS)) {
    try {
      row[format] = write(holder, value);
    } catch (error) {
      if (format === "json" || !(error instanceof TypeError)) throw error; // Else the format cannot hold this value.
    }
  }
  return row;
}

const stored = JSON.parse(readFileSync(FILE, "utf8"));
if (process.env.RECORD) {
  for (const [name, [type, ...inputs]] of Object.entries(STORED_TYPES)) {
    stored[name] ??= inputs.map((input) => rowOf(type, input));
  }
  writeFileSync(FILE, `${JSON.stringify(stored, null, 2)}\n`);
}

test("every primitive has stored values", () => {
  const wanted = [...Object.keys(CATALOGUE), ...Object.keys(STORED_TYPES)];
  expect(wanted.filter((name) => !(name in stored))).toEqual([]);
});

test.each(Object.keys(stored))("%s: what was written reads as the same value", (name) => {
  const [type] = STORED_TYPES[name];
  for (const { value, ...texts } of stored[name]) {
    for (const [format, text] of Object.entries(texts)) {
      const result = FORMATS[format][1](object({ v: type }), text);
      expect(describe(result.value?.v), `${format}: ${text}`).toEqual(value);
    }
  }
});
