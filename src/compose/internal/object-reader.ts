// Reads an object field by field. Every issue of an object comes from here, whether or not code was generated for it.

import type { ObjectPlan, Slot } from "../../core/fast-form.js";
import { getOwn, isRecord, setOwn } from "../../core/inspect.js";
import type { Messages } from "../../core/issue.js";
import type { Parser } from "../../core/parser.js";
import { Problem, problem } from "../../core/problem.js";
import { isOver, nest, REJECTED, type Run, report, step } from "../../core/run.js";
import { noteVisit } from "../../core/tally.js";
import type { UnknownKeys } from "../objects/object-types.js";
import { isKept, readPart, rejectEntry } from "./container.js";
import { duplicateKeyWording, keyWording } from "./key-issues.js";
import { withSuggestion } from "./suggestion.js";

type Fields = Readonly<Record<string, unknown>>;

/** What reading a field needs, in one layout for all of them. */
type FieldReader = Pick<Slot, "name" | "parser" | "mayBeAbsent"> & Pick<Parser, "keeps" | "ofText">;

/** The plan for reading objects with these fields. */
export function objectReader(
  slots: readonly Slot[],
  unknownKeys: UnknownKeys,
  rest: Parser,
  messages?: Messages,
): ObjectPlan {
  const wireNames = new Set(slots.flatMap(({ wireName, aliases = [] }) => [wireName, ...aliases]));
  const fields = slots.map(
    ({ name, parser, mayBeAbsent }): FieldReader => ({
      name,
      parser,
      mayBeAbsent,
      keeps: parser.keeps,
      ofText: parser.ofText,
    }),
  );
  const soleNames = slots.map(({ wireName, aliases }) => (aliases ? undefined : wireName));
  const names = new Set(slots.map(({ name }) => name));
  // An object's own `missing` is for its fields.
  const ownMessages = messages && ({ ...messages, missing: undefined } as unknown as Messages);
  const restOf = (input: object): string[] =>
    Object.keys(input).filter((key) => !wireNames.has(key) && (input as Fields)[key] !== undefined);
  // A kept key must not take the place of a renamed field, whose value would then be unchecked.
  const mayKeep = (key: string): boolean => unknownKeys === "keep" && !names.has(key);

  function readRest(input: object, run: Run, value: Record<string, unknown>, start: number): void {
    for (const key of restOf(input)) {
      if (mayKeep(key)) setOwn(value, key, readPart(rest, (input as Fields)[key], key, run));
      else report(run, withSuggestion(problem(keyWording, "unknown_key"), key, wireNames), messages, key);
      if (run.problems.length > start && isOver(run)) break;
    }
  }

  function reportMissing(index: number, run: Run): typeof REJECTED {
    return report(run, problem(keyWording, "missing"), (slots[index] as Slot).parser.absence().messages ?? messages);
  }

  function noteRejection(index: number, run: Run, mark: number, key = (slots[index] as Slot).wireName): boolean {
    nest(run, mark, key);
    return isOver(run);
  }

  function conclude(input: object, run: Run, value: Record<string, unknown>, start: number): unknown {
    if (unknownKeys !== "strip") readRest(input, run, value, start);
    if (run.tally)
      noteVisit(run.tally, { input, declared: wireNames, dropped: unknownKeys === "strip" ? restOf(input) : [] });
    if (run.problems.length === start) return value;
    run.partial = value;
    return REJECTED;
  }

  // The name that the input uses for a field, so that its issues point at what was written.
  function keyAmong(names: readonly string[], input: Fields, run: Run): string {
    const [key = names[0] as string, ...repeats] = names.filter((name) => getOwn(input, name) !== undefined);
    for (const repeat of repeats) report(run, problem(duplicateKeyWording, "duplicate_key"), messages, repeat);
    return key;
  }

  // Gives false once the run is over.
  function readField(index: number, key: string, part: unknown, value: Record<string, unknown>, run: Run): boolean {
    const { name, parser, mayBeAbsent, keeps, ofText } = fields[index] as FieldReader;
    let outcome = part;
    if (ofText !== undefined && typeof part === "string" && run.source === undefined) {
      outcome = ofText.validate(part);
      if (outcome instanceof Problem) {
        outcome = ofText.reject(outcome, part, run);
        if (noteRejection(index, run, run.problems.length - 1, key)) return false;
      }
    } else if (!isKept(keeps, part, run)) {
      const mark = run.problems.length;
      run.room--;
      outcome = part !== undefined || mayBeAbsent ? step(parser, part, run) : reportMissing(index, run);
      run.room++;
      if (outcome === REJECTED && noteRejection(index, run, mark, key)) return false;
      if (outcome === undefined && mayBeAbsent) return true;
    }
    setOwn(value, name, outcome);
    return true;
  }

  function read(input: unknown, run: Run): unknown {
    if (!isRecord(input) || run.room === 0) return rejectEntry(input, "object", run, ownMessages);
    const value: Record<string, unknown> = {};
    const start = run.problems.length;
    let index = 0;
    // Keys mostly come in the order of the fields, and inside for-in an engine reads them without a lookup.
    for (const key in input) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: only this form is answered without a lookup
      if (key !== soleNames[index] || !Object.prototype.hasOwnProperty.call(input, key)) break;
      if (!readField(index++, key, input[key], value, run)) return REJECTED;
    }
    for (; index < slots.length; index++) {
      const { wireName, aliases } = slots[index] as Slot;
      const key = aliases ? keyAmong([wireName, ...aliases], input, run) : wireName;
      if (!readField(index, key, getOwn(input, key), value, run)) return REJECTED;
    }
    return conclude(input, run, value, start);
  }

  function acceptsField({ wireName, aliases, parser, mayBeAbsent }: Slot, input: Fields): boolean {
    let part = getOwn(input, wireName);
    for (const alias of aliases ?? []) {
      if (getOwn(input, alias) === undefined) continue;
      if (part !== undefined) return false;
      part = input[alias];
    }
    return (part !== undefined || mayBeAbsent) && parser.accepts(part);
  }

  const acceptsRest =
    unknownKeys === "strip"
      ? undefined
      : (input: object): boolean => restOf(input).every((key) => mayKeep(key) && rest.accepts((input as Fields)[key]));
  const accepts = (input: unknown): boolean =>
    isRecord(input) && slots.every((slot) => acceptsField(slot, input)) && (acceptsRest?.(input) ?? true);

  return { form: "object", slots, read, accepts, reportMissing, noteRejection, conclude, acceptsRest };
}
