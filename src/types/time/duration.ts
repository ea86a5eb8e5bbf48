import type { BoundCode } from "../../core/bounds.js";
import type { Brand, WithBrand } from "../../core/brand.js";
import { Model } from "../../core/model.js";
import { modelType } from "../../core/model-type.js";
import { type CommonOptions, factoryOptions, STRING } from "../../core/options.js";
import { compareValues, type Order } from "../../core/order.js";
import { Allow, PERMISSION, type Permission } from "../../core/policy.js";
import { Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import {
  type Amounts,
  type DurationReason,
  LENGTHS,
  lengthOf,
  readAmounts,
  type Spellings,
  type Term,
  UNITS,
  type Unit,
  writeAmounts,
} from "./duration-grammar.js";
import { explainDuration } from "./duration-hints.js";
import { spanOf, type TextBounds } from "./span.js";

/**
 * An amount of time in the units that were given: 90 seconds stay 90 seconds. Every part is a whole number, so a
 * fraction shows in the smaller units, as in Temporal: `PT1.5H` has 1 hour and 30 minutes. No part of a negative
 * duration is above zero.
 */
export class Duration extends Model {
  /** ISO 8601, such as `PT1H30M`. What is below a second is written as a fraction of one. */
  declare readonly text: Brand<string, "Duration">;
  readonly #terms: readonly Term[];
  readonly #sign: bigint;

  constructor(amounts: Amounts) {
    super();
    this.text = writeAmounts(amounts) as Duration["text"];
    this.#terms = amounts.terms;
    this.#sign = amounts.isNegative ? -1n : 1n;
  }

  /** The years part. */
  get years(): number {
    return this.#part("years");
  }

  /** The months part. */
  get months(): number {
    return this.#part("months");
  }

  /** The weeks part. */
  get weeks(): number {
    return this.#part("weeks");
  }

  /** The days part. */
  get days(): number {
    return this.#part("days");
  }

  /** The hours part. */
  get hours(): number {
    return this.#part("hours");
  }

  /** The minutes part. */
  get minutes(): number {
    return this.#part("minutes");
  }

  /** The seconds part. */
  get seconds(): number {
    return this.#part("seconds");
  }

  /** The milliseconds part, from 0 to 999. */
  get milliseconds(): number {
    return this.#part("milliseconds");
  }

  /** The microseconds part, from 0 to 999. */
  get microseconds(): number {
    return this.#part("microseconds");
  }

  /** The nanoseconds part, from 0 to 999. */
  get nanoseconds(): number {
    return this.#part("nanoseconds");
  }

  /**
   * The length in milliseconds, with a day as 24 hours. What is below a millisecond is the fraction.
   * @throws RangeError with years or months, which have no fixed length, and past 2^53 milliseconds.
   */
  toMilliseconds(): number {
    const milliseconds = Number(`${this.#length()}e-6`);
    if (Math.abs(milliseconds) > Number.MAX_SAFE_INTEGER)
      throw new RangeError("The duration is too long for an exact number");
    return milliseconds;
  }

  /**
   * -1 if this is less than the other, 1 if it is more, else 0.
   * @throws RangeError if either has years or months.
   */
  compare(other: Duration): Order {
    return compareValues(this.#length(), (#terms in other ? other : reread(other)).#length());
  }

  #length(): bigint {
    if (!hasFixedLength(this)) throw new RangeError("Years and months have no fixed length");
    return this.#sign * lengthOf(this.#terms);
  }

  #part(unit: Unit): number {
    const last = this.#terms.at(-1) as Term;
    if (UNITS.indexOf(unit) <= UNITS.indexOf(last.unit) || !last.fraction) {
      return Number(this.#sign * (this.#terms.find((term) => term.unit === unit)?.whole ?? 0n));
    }
    const larger = UNITS[UNITS.indexOf(unit) - 1] as Unit;
    return Number(((this.#sign * lengthOf([last])) % (LENGTHS[larger] as bigint)) / (LENGTHS[unit] as bigint));
  }
}

// A duration from another copy of the package has private fields of its own.
function reread({ text }: Duration): Duration {
  const amounts = readAmounts(`${text}`, { negative: true, words: false });
  if (typeof amounts === "string") throw new TypeError("compare needs a value that duration() has parsed");
  return new Duration(amounts);
}

function hasFixedLength({ years, months }: Duration): boolean {
  return years === 0 && months === 0;
}

/** The codes of `duration`. */
export type DurationCode = "wrong_type" | "invalid_duration" | BoundCode;

declare module "../../core/issue.js" {
  interface IssueParams {
    invalid_duration: { readonly reason: DurationReason | "calendar_unit" };
  }
}

/** The words for the code that only `duration` has. */
export const durationWording: Wording<"invalid_duration"> = {
  invalid_duration: {
    format: "must be a duration with its units from largest to smallest, such as 1h 30m or PT1H30M",
    length: "is too long",
    sign: "must not have a sign",
    fraction: "can have a fraction only in its last part, and not of a year or month",
    precision: "must be a whole number of nanoseconds",
    range: "has a number that is too large",
    calendar_unit: "must not have years or months, which have no fixed length",
  },
};

/** The options of `duration`. With a bound, years and months are rejected. */
export interface DurationOptions<Name extends string = string> extends CommonOptions<DurationCode, Name>, TextBounds {
  /** A leading `-`. Default `Disallow`. */
  readonly negative?: Permission | undefined;
  /** Units in English words, as in `2 days`, `10min` and `1 hour 30 minutes`, and a bare `0`. Default `Disallow`. */
  readonly words?: Permission | undefined;
}

/** The type that `duration` gives. */
export interface DurationType<Value = Duration> extends Type<Value, DurationCode, string> {}

/**
 * A duration in ISO 8601 (`PT1H30M`) or the short form (`1h 30m`).
 * @example
 * duration({ max: "1h" }).parseOrThrow("90s").toMilliseconds(); // => 90000
 */
export function duration<const Name extends string = never>(
  options?: DurationOptions<Name>,
): DurationType<WithBrand<Duration, Name>>;
export function duration(given?: DurationOptions): DurationType {
  const rules = { min: STRING, max: STRING, negative: PERMISSION, words: PERMISSION };
  const options = factoryOptions("duration", given, rules);
  const spellings = { negative: options.negative === Allow, words: options.words === Allow };
  const span = spanOf(options, { kind: "duration", read: (text) => readFixed(text, spellings) });

  function validate(text: string): Duration | Problem<DurationCode> {
    if (!span) return read(text, spellings);
    const value = readFixed(text, spellings);
    return value instanceof Problem ? value : span.admit(value);
  }

  const accepts = span ? undefined : (text: string) => typeof readAmounts(text, spellings) !== "string";
  const explain = explainDuration(spellings);
  return modelType<DurationType>({ kind: "duration", options, model: Duration, validate, accepts, explain });
}

function read(text: string, spellings: Spellings): Duration | Problem<"invalid_duration"> {
  const amounts = readAmounts(text, spellings);
  return typeof amounts === "string" ? invalid(amounts) : new Duration(amounts);
}

function readFixed(text: string, spellings: Spellings): Duration | Problem<"invalid_duration"> {
  const value = read(text, spellings);
  return value instanceof Problem || hasFixedLength(value) ? value : invalid("calendar_unit");
}

function invalid(reason: DurationReason | "calendar_unit"): Problem<"invalid_duration"> {
  return problem(durationWording, "invalid_duration", { reason });
}
