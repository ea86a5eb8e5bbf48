import { NEVER, parserOf } from "../core/parser.js";
import { readersOf } from "../core/readers.js";
import type { Result } from "../core/result.js";
import type { Type } from "../core/type.js";
import { fromForm } from "../formats/form/from-form.js";
import { splitOutsideQuotes } from "./media-type.js";
import type { RequestHeaders } from "./parts.js";

/** Reads headers as a form. A field's name matches in any case, and commas part the items of a list. */
export function readHeaders(type: Type, headers: RequestHeaders): Result<unknown> {
  const definitions = readersOf([type]).map(({ definition }) => definition);
  const fields = definitions.flatMap(({ fields }) => fields ?? []);
  const wantsRest = definitions.some(({ options }) => options.unknownKeys !== "strip");
  const given = new Map<string, string | string[]>(wantsRest ? headers : []);
  for (const { wireName, type } of fields) {
    const name = wireName.toLowerCase();
    const value = headers.get(name);
    if (value === undefined) continue;
    given.delete(name);
    given.set(wireName, isList(type) ? splitOutsideQuotes(value, ",") : value);
  }
  return fromForm(type, Object.fromEntries(given));
}

// Other values may have commas of their own, as a date does.
function isList(type: Type): boolean {
  const { fit } = parserOf(type, "headers");
  return fit("array") !== NEVER && fit("string") === NEVER;
}
