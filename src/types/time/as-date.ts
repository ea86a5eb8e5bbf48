import type { Branded } from "../../core/brand.js";
import { wrapper } from "../../core/composite.js";
import { inspectionRun } from "../../core/inspection.js";
import { type Model, textOfModel } from "../../core/model.js";
import { demand } from "../../core/options.js";
import { parserOf } from "../../core/parser.js";
import { Must } from "../../core/policy.js";
import { readersOf } from "../../core/readers.js";
import { type Run, step } from "../../core/run.js";
import type { Definition, Infer, InferWire, Type, WrapperType } from "../../core/type.js";
import { CalendarDate } from "./date.js";
import type { DateTime } from "./date-time.js";
import { instantOfDate, isWritable, textOfInstant } from "./instant.js";
import { dateTimeAt, type UnixTimeUnit } from "./unix-time.js";

/** A value that `asDate` can stand in for. `null` and `undefined` stay as they are. */
export type Datable = CalendarDate | (DateTime & { readonly offsetMinutes: number }) | null | undefined;

/** The `Date` in place of a model, under the model's own brands. */
export type DateOf<Value> = Value extends null | undefined
  ? Value
  : Value extends { readonly "~brand": infer Names }
    ? Date & Branded<keyof Names & string>
    : Date;

const DAY_IN_MS = 86_400_000;

/** Gives the model that one type has for an instant, if it has one. */
type Modeller = (instant: number) => Model | undefined;

/**
 * A type that gives a `Date` in place of the model of `dateTime` (with an offset), `date` (midnight UTC) or `unixTime`,
 * and also takes such a `Date`. Digits past the millisecond are dropped.
 * @throws DefinitionError for any other type.
 * @example
 * asDate(dateTime()).parseOrThrow("1970-01-01T01:00:01+01:00").getTime(); // => 1000
 */
export function asDate<T extends Type<Datable>>(type: T): WrapperType<T, DateOf<Infer<T>>, never, InferWire<T>, Date>;
export function asDate(type: Type): Type {
  const inner = parserOf(type, "asDate");
  const readers = readersOf([type]).filter(
    (reader) => !parserOf(reader, "asDate").values?.every((value) => value === null),
  );
  const modellers = readers.map(({ definition }) => modellerOf(definition));

  // Under a union, it is the model of the first member that would have it.
  function modelAt(instant: number, run: Run): Model | undefined {
    const models = isWritable(instant) ? modellers.flatMap((modeller) => modeller(instant) ?? []) : [];
    return (models.length > 1 && models.find((model) => inner.is(model, run))) || models[0];
  }

  // A `Date` that has no model goes on in a form that the inner type rejects in its own words. `date` takes no `Date`.
  const readsDays = readers.some(({ definition }) => definition.kind === "date");
  const unfit = (instant: number): unknown => (readsDays ? textOfInstant(instant) : new Date(instant));

  // A bare `dateTime` without a `min` takes whatever lies just before one of its values.
  const mayRejectCut = type.definition.kind !== "dateTime" || type.definition.options.min !== undefined;

  function read(input: unknown, run: Run): unknown {
    const given = instantOfDate(input);
    const value = step(inner, given === undefined ? input : (modelAt(given, inspectionRun()) ?? unfit(given)), run);
    const date = dateOf(value);
    if (!date) return value;
    // An offset can lead out of the years 0000 to 9999, where `encode` could not follow.
    if (!isWritable(date.getTime())) return step(inner, date.toISOString(), run);
    const cut = mayRejectCut ? cutText(value as Model) : undefined;
    if (cut === undefined) return date;
    const again = step(inner, cut, run);
    return dateOf(again) ?? again;
  }

  function is(value: unknown, run: Run): boolean {
    const instant = instantOfDate(value);
    if (instant === undefined) return textOfModel(value) === undefined && inner.is(value, run);
    const model = modelAt(instant, run);
    return model !== undefined && inner.is(model, run);
  }

  function encode(value: unknown): unknown {
    const instant = instantOfDate(value);
    if (instant === undefined) return inner.encode(value);
    const model = modelAt(instant, inspectionRun());
    if (!model) throw new TypeError("asDate: cannot encode a Date that is invalid, or more precise than its type");
    return inner.encode(model);
  }

  return wrapper("asDate", type, {}, () => ({
    around: (changed) => asDate(changed as Type<Datable>),
    read,
    is,
    encode,
    identify: (value) => instantOfDate(value) ?? value,
  }));
}

function modellerOf({ kind, options }: Definition): Modeller {
  const isDatable = kind === "date" || kind === "unixTime" || (kind === "dateTime" && options.offset === Must);
  demand(isDatable && !options.custom, "asDate", "expected date, unixTime, or a dateTime that must have an offset");
  if (kind === "date") {
    return (instant) => (instant % DAY_IN_MS === 0 ? new CalendarDate(textOfInstant(instant).slice(0, 10)) : undefined);
  }
  const unit = (options.unit ?? "milliseconds") as UnixTimeUnit;
  return (instant) => (unit === "seconds" && instant % 1000 !== 0 ? undefined : dateTimeAt(instant, unit));
}

// By its members, since the model may be from another copy of the package.
function dateOf(value: unknown): Date | undefined {
  const text = textOfModel(value);
  if (text === undefined) return undefined;
  return "toDate" in (value as Model) ? (value as DateTime).toDate() : new Date(`${text}T00:00:00Z`);
}

/** The text of the moment that a `Date` holds in place of this one, if that is an earlier one. */
function cutText({ text }: Model): string | undefined {
  const cut = text.replace(/:60(?:\.\d+)?/, ":59.999").replace(/(\.\d{3})0*[1-9]\d*/, "$1");
  return cut === text ? undefined : cut;
}
