// What the methods of a size take, and the checks on it.
import { FLAG, type OptionRule, type OptionRules, resolveOptions, rule } from "../../core/options.js";
import { type SizeBase, type SizeUnit, UNITS } from "./units.js";

/** The options of `exactUnit`. */
export interface ExactUnitOptions {
  /** Also tries the other family: bits for bytes, and bytes for bits. Default `false`. */
  readonly mixed?: boolean | undefined;
}

/** The options of `recoverableUnit`. */
export interface RecoverableUnitOptions extends ExactUnitOptions {
  /** The most decimals, from 0 to 100. Default 3. */
  readonly precision?: number | undefined;
}

/** The options of `format`. */
export interface SizeFormatOptions {
  /** The unit to write. Without it, the largest of `base` that is not above the size. */
  readonly unit?: SizeUnit | undefined;
  /** Default `"decimal"`, or `"binary"` under `kilo: 1024`. */
  readonly base?: SizeBase | undefined;
  /** The most decimals, from 0 to 100. Halves round up. Default 2. */
  readonly precision?: number | undefined;
  /** Keeps zeros at the end of the fraction. Default `false`. */
  readonly fixed?: boolean | undefined;
  /** Puts a space before the unit. Default `true`. */
  readonly space?: boolean | undefined;
  /** Writes the number with `Intl.NumberFormat` for this locale. */
  readonly locale?: string | readonly string[] | Intl.Locale | undefined;
}

const PRECISION: OptionRule = [
  (value: number) => Number.isInteger(value) && value >= 0 && value <= 100,
  "from 0 to 100",
];

/** The rules of `ExactUnitOptions`. */
export const EXACT_RULES: OptionRules<ExactUnitOptions> = { mixed: FLAG };

/** The rules of `RecoverableUnitOptions`. */
export const RECOVERABLE_RULES: OptionRules<RecoverableUnitOptions> = { mixed: FLAG, precision: PRECISION };

/** The rules of `SizeFormatOptions`. */
export const FORMAT_RULES: OptionRules<SizeFormatOptions> = {
  unit: rule((value) => UNITS.some(({ name }) => name === value), "a unit such as KB, MiB or Mb"),
  base: ["decimal", "binary", "both"],
  precision: PRECISION,
  fixed: FLAG,
  space: FLAG,
  locale: rule((value) => typeof value === "string" || (typeof value === "object" && value), "a locale"),
};

/** Checks a method's options. No type is being defined here, so a bad one is a `RangeError`, as it is for `Intl`. */
export function methodOptions<Options extends object>(
  method: string,
  options: Options | undefined,
  rules: Readonly<Record<string, OptionRule>>,
): Partial<Options> {
  try {
    return resolveOptions(method, options, rules);
  } catch (error) {
    throw new RangeError((error as Error).message);
  }
}
