// The keywords of numeric types (Validation, section 3.1, and Core, sections 3.8.2 and 3.8.3).

import { type Problem, problem } from "../../core/problem.js";
import { boundsCheck, type NumberBounds, numberBoundWording } from "../../types/numbers/bounds.js";
import { decimalWording } from "../../types/numbers/decimal.js";
import { align, exactOf, isMultiple, readExact, shortest } from "../../types/numbers/exact.js";
import type { Validator } from "../checks/validators.js";
import { isNumeric, type Numeric, shown } from "../data.js";
import { uses } from "./extensions.js";
import { typeNamesOf } from "./outline.js";
import { PRIMITIVES } from "./primitives.js";
import type { Schema } from "./scope.js";

type NumberRule = (value: Numeric) => Problem | undefined;

/** The validator of a schema's numeric keywords. It passes data that is not a number. */
export function numberValidator(site: Schema): Validator | undefined {
  const kinds = typeNamesOf(site).flatMap((name) =>
    PRIMITIVES.get(name)?.isNumeric ? PRIMITIVES.get(name)?.kind : [],
  );
  const readsText = kinds.includes("string");
  const read = (keyword: string): Numeric | undefined =>
    readBound(site.at(keyword), readsText, kinds.includes("number"));
  const validation = [boundsRule(site, read), multipleRule(site, read("multipleOf"))];
  const rules = [...(uses(site, "Validation") ? validation : []), digitsRule(site)].filter(
    (rule) => rule !== undefined,
  );
  if (rules.length === 0) return undefined;
  return (data) => {
    if (!(typeof data === "string" ? readsText && isNumeral(data) : isNumeric(data))) return undefined;
    for (const rule of rules) {
      const found = rule(data as Numeric);
      if (found) return found;
    }
    return undefined;
  };
}

function readBound(site: Schema, takesText: boolean, takesNumber: boolean): Numeric | undefined {
  const { value } = site;
  if (!site.exists || (takesText && isNumeral(value)) || ((takesNumber || !takesText) && isNumeric(value))) {
    return value as Numeric | undefined;
  }
  return site.complain(takesText ? "must be a number in a string, as the values of this type are" : "must be a number");
}

function boundsRule(site: Schema, read: (keyword: string) => Numeric | undefined): NumberRule | undefined {
  const [min, max] = [read("minimum"), read("maximum")];
  const [exclusiveMin, exclusiveMax] = [read("exclusiveMinimum"), read("exclusiveMaximum")];
  const bounds: NumberBounds<Numeric> = { min, max, exclusiveMin, exclusiveMax };
  const lows = [min, exclusiveMin].filter((bound) => bound !== undefined);
  const highs = [max, exclusiveMax].filter((bound) => bound !== undefined);
  if (lows.some((low) => highs.some((high) => isBelow(high, low)))) site.complain("has a minimum above its maximum");
  return lows.length + highs.length === 0 ? undefined : boundsCheck(bounds, shown, isBelow);
}

function multipleRule(site: Schema, step: Numeric | undefined): NumberRule | undefined {
  if (step === undefined) return undefined;
  if (!isBelow(0, step)) return site.at("multipleOf").complain("must be more than 0");
  const rejection = problem(numberBoundWording, "not_multiple", { multipleOf: shown(step) });
  return (value) => (isMultiple(value, step) ? undefined : rejection);
}

function digitsRule(site: Schema): NumberRule | undefined {
  const precision = site.at("precision").count() ?? Infinity;
  const scale = site.at("scale").count() ?? Infinity;
  if (precision === Infinity && scale === Infinity) return undefined;
  return (given) => {
    const value = shortest(exactOf(given));
    const digits = `${value.units}`.replace("-", "").length;
    if (digits - value.scale > precision)
      return problem(decimalWording, "too_precise", { reason: "whole", max: precision });
    const max = Math.min(scale, value.scale + precision - digits);
    return value.scale > max ? problem(decimalWording, "too_precise", { reason: "fraction", max }) : undefined;
  };
}

function isNumeral(value: unknown): boolean {
  return typeof value === "string" && typeof readExact(value) === "object";
}

function isBelow(left: Numeric, right: Numeric): boolean {
  if (typeof left === "number" && typeof right === "number") return left < right;
  const [leftUnits, rightUnits] = align(exactOf(left), exactOf(right));
  return leftUnits < rightUnits;
}
