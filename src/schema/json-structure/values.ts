// The keywords of primitive types that are not about numbers: `enum`, `const`, lengths, `pattern` and `format`.

import type { CountOptions } from "../../compose/count.js";
import { string } from "../../types/text/string.js";
import { among, type Judge, ofFormat, ofType } from "../checks/judges.js";
import { refuseRepeats, type Site } from "../checks/site.js";
import { schemaFault } from "../problems.js";
import { STRING_FORMATS } from "../string-formats/index.js";
import { patternOf } from "../string-formats/regex.js";
import { type Schema, uses } from "./scope.js";

/** The judge of `enum`. `judgeType` is that of the schema's own primitive type, if it has one. */
export function enumJudge(site: Schema, judgeType: Judge | undefined): Judge | undefined {
  const items = site.at("enum").someItems();
  refuseRepeats(items);
  if (site.has("enum") && Array.isArray(site.at("type").value)) site.at("enum").fault("must not be used with a union");
  if (site.has("altenums") && !site.has("enum")) site.at("altenums").fault("needs enum");
  const values = items.map((item) => readValue(item, judgeType));
  if (values.length === 0) return undefined;
  const symbols = site.at("altenums").at("json");
  if (!uses(site, "AlternateNames")) return among(values);
  return among(values.map((value) => (symbols.has(`${value}`) ? readValue(symbols.at(`${value}`), judgeType) : value)));
}

/** The judge of `const`. */
export function constJudge(site: Schema, judgeType: Judge | undefined): Judge | undefined {
  return site.has("const") ? among([readValue(site.at("const"), judgeType)]) : undefined;
}

function readValue(site: Site, judgeType: Judge | undefined): unknown {
  const isPrimitive = typeof site.value !== "object" || site.value === null;
  return isPrimitive && !judgeType?.(site.value) ? site.value : site.fault("must be a value of the schema's type");
}

/** The judge of a schema's string keywords. It passes data that is not text. */
export function stringJudge(site: Schema): Judge | undefined {
  const { min, max } = readCounts(site, "minLength", "maxLength");
  const pattern = readPattern(site.at("pattern").text(), site.at("pattern"));
  const format = site.at("format").text() ?? "";
  // Of these keywords, only `maxLength` belongs to the core.
  const options = uses(site, "Validation") ? { min, max, pattern } : { max };
  const test = uses(site, "Validation") ? STRING_FORMATS.get(format) : undefined;
  if (!test && Object.values(options).every((option) => option === undefined)) return undefined;
  const judgeText = ofType(string(options));
  const judgeFormat = test && ofFormat(format, test);
  return (data) => (typeof data === "string" ? (judgeText(data) ?? judgeFormat?.(data)) : undefined);
}

/** A pair of keywords that bound a count. */
export function readCounts(site: Site, least: string, most: string): CountOptions {
  const [min, max] = [site.at(least).count(), site.at(most).count()];
  if (min === undefined || max === undefined || min <= max) return { min, max };
  site.at(least).fault(`must not be above ${most}`);
  return {};
}

/** A pattern, with a complaint if it is not valid. */
export function readPattern(source: string | undefined, site: Site): RegExp | undefined {
  if (source === undefined) return undefined;
  return patternOf(source) ?? site.fault(schemaFault("bad_pattern"));
}
