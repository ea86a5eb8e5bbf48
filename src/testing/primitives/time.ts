import * as fc from "fast-check";
import { Allow, Disallow, Must, type Policy } from "../../core/policy.js";
import type { Type } from "../../core/type.js";
import { mapBounds } from "../../types/numbers/bounds.js";
import { shortest, writeExact } from "../../types/numbers/exact.js";
import type { DateOptions } from "../../types/time/date.js";
import type { DateTimeOptions } from "../../types/time/date-time.js";
import type { DurationOptions } from "../../types/time/duration.js";
import { type Amounts, lengthOf, readAmounts } from "../../types/time/duration-grammar.js";
import { INSTANTS } from "../../types/time/instant.js";
import { countRange, type UnixTimeOptions } from "../../types/time/unix-time.js";
import { zoneOffsetAt } from "../../types/time/zone.js";
import { anyOf, byPolicy, chars, DIGITS, feature, joined, mostly, oneOf, type Range, spanOf } from "../draw.js";
import type { Inputs, Scope } from "../scope.js";
import type { Generator, PrimitiveGenerators } from "./generator.js";
import { around, type Grid, neighboursOf, pointsOf } from "./grid.js";

const [MINUTE, DAY] = [60_000, 86_400_000];
const YEARS: Range = [BigInt(INSTANTS.min), BigInt(INSTANTS.max)];
// Fixed, so that a seed gives the same data on any day.
const RECENT: Range = [BigInt(Date.UTC(2020, 0)), BigInt(Date.UTC(2026, 0))];
const ZONES = ["UTC", "Europe/Paris", "America/New_York", "Asia/Tokyo", "Australia/Sydney", "Africa/Nairobi"];
const OFFSETS = fc.oneof(oneOf([0, 60, -300, 330, 345, 840, -720]), fc.integer({ min: -1439, max: 1439 }));
const SECOND = 1_000_000_000n;

const isoOf = (instant: bigint | number): string => new Date(Number(instant)).toISOString();

/** The generators of dates, times and durations. */
export const TIMES = {
  date: {
    valid: (options: DateOptions, scope) => pointsOf(dateGrid(options), scope, (day) => isoOf(day).slice(0, 10)),
    beyond: (options: DateOptions) => neighboursOf(dateGrid(options), (day) => isoOf(day).slice(0, -14)),
  },
  time: clock("1970-01-01T", [0n, BigInt(DAY - 1)], [BigInt(DAY / 3), BigInt(DAY * 0.75)]),
  dateTime: clock("", YEARS, RECENT),
  unixTime: {
    valid: (options: UnixTimeOptions, scope) => pointsOf(unixGrid(options), scope, Number),
    beyond: (options: UnixTimeOptions) => neighboursOf(unixGrid(options), Number),
  },
  timeZone: {
    valid: (_, { isPlausible }) => oneOf(isPlausible ? ZONES : ["UTC", ...Intl.supportedValuesOf("timeZone")]),
  },
  duration: {
    valid: durations,
    beyond: (options: DurationOptions) => neighboursOf(durationGrid(options, SECOND), writeDuration),
  },
} satisfies PrimitiveGenerators;

function dateGrid(options: DateOptions): Grid {
  const bounds = mapBounds(options, (bound) => BigInt(Date.parse(bound)));
  return { bounds, step: BigInt(DAY), limits: YEARS, usual: RECENT };
}

function unixGrid(options: UnixTimeOptions): Grid {
  const { min, max } = countRange(options);
  const unit = options.unit === "milliseconds" ? 1n : 1000n;
  return { bounds: {}, step: 1n, limits: [BigInt(min), BigInt(max)], usual: [RECENT[0] / unit, RECENT[1] / unit] };
}

/** A time is made as a date and time on the day `day`, and its clock must read within `readings`. */
function clock(day: string, readings: Range, usual: Range): Generator<DateTimeOptions> {
  const textOf = (bound: string, type: Type): string => day + String(type.parseOrThrow(bound)).replace(/\[.*/, "");
  const hasOffset = (text: string): boolean => /(?:Z|[+-]\d\d:\d\d)$/.test(text);

  // Bounds with an offset require one, and bounds without one forbid it.
  function offsetPolicy({ offset, min, max }: DateTimeOptions, type: Type): Policy | undefined {
    const bound = min ?? max;
    return offset !== Allow || bound === undefined ? offset : hasOffset(textOf(bound, type)) ? Must : Disallow;
  }

  function gridOf(options: DateTimeOptions, type: Type, step: number): Grid {
    const bounds = mapBounds(options, (bound) => {
      const text = textOf(bound, type).replace(/:60(?:\.\d+)?/, ":59.999");
      return BigInt(Date.parse(hasOffset(text) ? text : `${text}Z`));
    });
    // With an offset, the instant may lie outside the readings.
    const limits = spanOf(...readings, bounds.min, bounds.max);
    return { bounds, step: BigInt(step), limits, usual };
  }

  function write(instant: bigint, minutes: number | undefined, moreDigits = ""): string {
    const [least, most] = readings.map((end) => Number(end - instant) / MINUTE) as [number, number];
    const offset = minutes === undefined ? 0 : Math.min(Math.max(minutes, Math.ceil(least)), Math.floor(most));
    const reading = isoOf(Number(instant) + offset * MINUTE).slice(day.length, -1) + moreDigits;
    const ahead = offset === 0 ? "Z" : `${offset < 0 ? "-" : "+"}${isoOf(Math.abs(offset) * MINUTE).slice(11, 16)}`;
    return reading.replace(/\.000$/, "") + (minutes === undefined ? "" : ahead);
  }

  return {
    valid(options, scope, type) {
      const { isPlausible } = scope;
      const policy = offsetPolicy(options, type);
      const offset = byPolicy<number | undefined>(
        policy,
        scope,
        isPlausible ? fc.constant(0) : OFFSETS,
        fc.constant(undefined),
      );
      const zone = policy === Disallow ? fc.constant("") : feature(options.zoneName, scope, oneOf(ZONES));
      const candidates = (isPlausible ? [MINUTE, 1] : [1000, 1]).flatMap((step) =>
        pointsOf(gridOf(options, type, step), scope, (instant) => instant).map((instants) =>
          fc
            .tuple(instants, offset, zone, step === 1 ? feature(Allow, scope, chars(DIGITS, 1, 12)) : fc.constant(""))
            .map(([instant, minutes, name, moreDigits]) =>
              name
                ? `${write(instant, zoneOffsetAt(name, new Date(Number(instant))), moreDigits)}[${name}]`
                : write(instant, minutes, moreDigits),
            ),
        ),
      );
      const ends = [options.min, options.max].filter((end) => end !== undefined).map((end) => fc.constant(end));
      return isPlausible ? [...candidates, ...ends] : anyOf([...candidates, ...candidates, ...ends]);
    },
    beyond: (options, _, type) =>
      neighboursOf(gridOf(options, type, 1000), (instant) =>
        write(instant, offsetPolicy(options, type) === Must ? 0 : undefined),
      ),
  };
}

function durationGrid(options: DurationOptions, step: bigint): Grid {
  const bounds = mapBounds(options, (bound) => {
    const { terms, isNegative } = readAmounts(bound, { negative: true, words: true }) as Amounts;
    return isNegative ? -lengthOf(terms) : lengthOf(terms);
  });
  const [least, most] = around(bounds, 10n ** 10n * SECOND);
  return { bounds, step, limits: [options.negative === Allow ? least : 0n, most], usual: [step, 120n * step] };
}

function writeDuration(nanoseconds: bigint): string {
  if (nanoseconds < 0n) return `-${writeDuration(-nanoseconds)}`;
  const minutes = nanoseconds / (60n * SECOND);
  const seconds = writeExact(shortest({ units: nanoseconds % (60n * SECOND), scale: 9 }));
  const parts = [`${minutes / 1440n}d`, `${(minutes / 60n) % 24n}h`, `${minutes % 60n}m`, `${seconds}s`];
  return parts.filter((part) => !/^0[dhms]/.test(part)).join(" ") || "0s";
}

function durations(options: DurationOptions, scope: Scope): Inputs | Inputs[] {
  const steps = [60n * SECOND, SECOND, SECOND / 1000n, 1n];
  const lengths = steps.flatMap((step) => pointsOf(durationGrid(options, step), scope, writeDuration));
  if (scope.isPlausible || lengths.length === 0) return lengths;
  if ((options.min ?? options.max) !== undefined) return anyOf(lengths);
  // Years and months have no length, so only a type without bounds takes them.
  const amount = (unit: string): fc.Arbitrary<string> => feature(Allow, scope, joined(fc.nat(500).map(String), unit));
  const calendar = joined("P", amount("Y"), joined(fc.nat(30).map(String), "M"), amount("W"), amount("D"));
  return mostly(anyOf(lengths), joined(calendar, feature(Allow, scope, joined("T", chars(DIGITS, 1, 3), "H"))));
}
