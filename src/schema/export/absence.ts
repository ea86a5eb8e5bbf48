// Which fields a schema lists as required.
import { parserOf } from "../../core/parser.js";
import { readersOf } from "../../core/readers.js";
import type { Type } from "../../core/type.js";
import { mayBeAbsent } from "../../formats/fields/absent.js";

const TAKES_ABSENCE = ["optional", "withDefault", "withDefaultFrom", "withFallback", "attempt"];

/** May input leave this field out? `prepare` is shown an absent value too, but its schema is that of the type inside. */
export function mayBeLeftOut(type: Type): boolean {
  if (!mayBeAbsent(type)) return false;
  const { kind, inner, members } = type.definition;
  if (inner) return TAKES_ABSENCE.includes(kind) || mayBeLeftOut(inner);
  return (kind === "allOf" ? members?.every(mayBeLeftOut) : members?.some(mayBeLeftOut)) ?? true;
}

/** May a form leave this field out? It reads an absent boolean as false, and an absent list or object as an empty one. */
export function formMayLeaveOut(type: Type): boolean {
  if (mayBeLeftOut(type)) return true;
  if (parserOf(type, "describeRequest").absence().empty === undefined) return false;
  return readersOf([type]).some(({ definition: { fields, items, options } }) =>
    fields ? fields.every((field) => formMayLeaveOut(field.type)) : !(items?.length || options.min),
  );
}

/** May `encode` leave this field out? */
export function mayEncodeNothing(type: Type): boolean {
  return parserOf(type, "toJsonSchema").absence().mayBeOmitted === true;
}
