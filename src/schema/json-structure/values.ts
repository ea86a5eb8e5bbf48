// The keywords of primitive types that are not about numbers: `enum`, `const`, lengths, `pattern` and `format`.

import type { CountOptions } from "../../compose/internal/count.js";
import { string } from "../../types/text/string.js";
import { rejectRepeats, type Site } from "../checks/site.js";
import { among, ofFormat, ofType, type Validator } from "../checks/validators.js";
import { invalidSchema } from "../problems.js";
import { STRING_FORMATS } from "../string-formats/index.js";
import { patternOf } from "../string-formats/regex.js";
import { uses } from "./extensions.js";
import type { Schema } from "./scope.js";

/** The validator of `enum`. `validateType` is that of the schema's own primitive type, if it has one. */
export function enumValidator(site: Schema, validateType: Validator | undefined): Validator | undefined {
  const items = site.at("enum").someItems();
  rejectRepeats(items);
  if (site.has("enum") && Array.isArray(site.at("type").value))
    site.at("enum").complain("must not be used with a union");
  if (site.has("altenums") && !site.has("enum")) site.at("altenums").complain("needs enum");
  const values = items.map((item) => readValue(item, validateType));
  if (values.length === 0) return undefined;
  const symbols = site.at("altenums").at("json");
  if (!uses(site, "AlternateNames")) return among(values);
  return among(
    values.map((value) => (symbols.has(`${value}`) ? readValue(symbols.at(`${value}`), validateType) : value)),
  );
}

/** The validator of `const`. */
export function constValidator(site: Schema, validateType: Validator | undefined): Validator | undefined {
  return site.has("const") ? among([readValue(site.at("const"), validateType)]) : undefined;
}

function readValue(site: Site, validateType: Validator | undefined): unknown {
  const isPrimitive = typeof site.value !== "object" || site.value === null;
  return isPrimitive && !validateType?.(site.value)
    ? site.value
    : site.complain("must be a value of the schema's type");
}

/** The validator of a schema's string keywords. It passes data that is not text. */
export function stringValidator(site: Schema): Validator | undefined {
  const { min, max } = readCounts(site, "minLength", "maxLength");
  const pattern = readPattern(site.at("pattern").text(), site.at("pattern"));
  const format = site.at("format").text() ?? "";
  // Of these keywords, only `maxLength` belongs to the core.
  const options = uses(site, "Validation") ? { min, max, pattern } : { max };
  const test = uses(site, "Validation") ? STRING_FORMATS.get(format) : undefined;
  if (!test && Object.values(options).every((option) => option === undefined)) return undefined;
  const validateText = ofType(string(options));
  const validateFormat = test && ofFormat(format, test);
  return (data) => (typeof data === "string" ? (validateText(data) ?? validateFormat?.(data)) : undefined);
}

/** A pair of keywords that bound a count. */
export function readCounts(site: Site, least: string, most: string): CountOptions {
  const [min, max] = [site.at(least).count(), site.at(most).count()];
  if (min === undefined || max === undefined || min <= max) return { min, max };
  site.at(least).complain(`must not be above ${most}`);
  return {};
}

/** A pattern, with a complaint if it is not valid. */
export function readPattern(source: string | undefined, site: Site): RegExp | undefined {
  if (source === undefined) return undefined;
  return patternOf(source) ?? site.complain(invalidSchema("bad_pattern"));
}
