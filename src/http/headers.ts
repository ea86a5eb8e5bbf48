import { NEVER, parserOf } from "../core/parser.js";
import { readersOf } from "../core/readers.js";
import type { Result } from "../core/result.js";
import type { Field, Type } from "../core/type.js";
import { Branch, insert } from "../formats/fields/branch.js";
import { readFields } from "../formats/fields/source.js";
import { formFormat } from "../formats/form/from-form.js";
import { READER_DEFAULTS } from "../formats/reader.js";
import { splitOutsideQuotes } from "./media-type.js";
import type { RequestHeaders } from "./parts.js";

/** Reads headers as a form, but a name matches in any case and never nests, and commas part the items of a list. */
export function readHeaders(type: Type, headers: RequestHeaders): Result<unknown> {
  const definitions = readersOf([type]).map(({ definition }) => definition);
  const declared = new Map(definitions.flatMap(({ fields = [] }) => fields.flatMap(namesOf)));
  const root = new Branch();
  function add(name: string, reader: Type | undefined): void {
    const value = headers.get(name.toLowerCase());
    if (value === undefined) return;
    for (const item of reader && isList(reader) ? splitOutsideQuotes(value, ",") : [value]) insert(root, [name], item);
  }

  for (const [name, reader] of declared) add(name, reader);
  const open = definitions.find(({ options, rest }) => rest || options.unknownKeys !== "strip");
  if (open) {
    const taken = new Set([...declared.keys()].map((name) => name.toLowerCase()));
    for (const name of headers.keys()) if (!taken.has(name)) add(name, open.rest ?? open.item);
  }
  return readFields(parserOf(type, "headers"), { root, keyCount: headers.size }, formFormat(), READER_DEFAULTS);
}

// An alias that differs only in case names the same header, which must not count as given twice.
function namesOf({ wireName, aliases = [], type }: Field): [name: string, type: Type][] {
  const names = new Map([...aliases, wireName].map((name) => [name.toLowerCase(), name]));
  return [...names.values()].map((name) => [name, type]);
}

// Other values may have commas of their own, as a date does.
function isList(type: Type): boolean {
  const { fit } = parserOf(type, "headers");
  return fit("array") !== NEVER && fit("string") === NEVER;
}
