// Reads an object field by field. Every issue of an object comes from here, whether or not code was generated for it.

import { getOwn, isRecord, setOwn } from "../../core/inspect.js";
import type { Messages } from "../../core/issue.js";
import { problem } from "../../core/problem.js";
import { isOver, nest, REJECTED, type Run, report, step } from "../../core/run.js";
import { noteVisit } from "../../core/tally.js";
import type { ObjectPlan, Slot } from "../generated/plan.js";
import type { UnknownKeys } from "../objects/object-types.js";
import { ANYTHING } from "../wrappers/unknown.js";
import { readPart, rejectEntry } from "./container.js";
import { keyWording } from "./key-issues.js";
import { withSuggestion } from "./suggestion.js";

type Fields = Readonly<Record<string, unknown>>;

/** The plan for reading objects with these fields. */
export function objectReader(slots: readonly Slot[], unknownKeys: UnknownKeys, messages?: Messages): ObjectPlan {
  const wireNames = new Set(slots.map(({ wireName }) => wireName));
  const names = new Set(slots.map(({ name }) => name));
  const ownMessages = messages && ({ ...messages, missing: undefined } as unknown as Messages); // That one is for its fields.
  const restOf = (input: object): string[] =>
    Object.keys(input).filter((key) => !wireNames.has(key) && (input as Fields)[key] !== undefined);
  // A kept key must not take the place of a renamed field, whose value would then be unchecked.
  const mayKeep = (key: string): boolean => unknownKeys === "keep" && !names.has(key);

  function readRest(input: object, run: Run, value: Record<string, unknown>, start: number): void {
    for (const key of restOf(input)) {
      if (mayKeep(key)) setOwn(value, key, readPart(ANYTHING, (input as Fields)[key], key, run));
      else report(run, withSuggestion(problem(keyWording, "unknown_key"), key, wireNames), messages, key);
      if (run.problems.length > start && isOver(run)) break;
    }
  }

  function reportMissing(index: number, run: Run): typeof REJECTED {
    return report(run, problem(keyWording, "missing"), (slots[index] as Slot).parser.absence().messages ?? messages);
  }

  function noteRejection(index: number, run: Run, mark: number): boolean {
    nest(run, mark, (slots[index] as Slot).wireName);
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

  function read(input: unknown, run: Run): unknown {
    if (!isRecord(input) || run.room === 0) return rejectEntry(input, "object", run, ownMessages);
    const value: Record<string, unknown> = {};
    const start = run.problems.length;
    for (let index = 0; index < slots.length; index++) {
      const { name, wireName, parser, mayBeAbsent } = slots[index] as Slot;
      const part = getOwn(input, wireName);
      const mark = run.problems.length;
      run.room--;
      const outcome = part !== undefined || mayBeAbsent ? step(parser, part, run) : reportMissing(index, run);
      run.room++;
      if (outcome === REJECTED && noteRejection(index, run, mark)) return REJECTED;
      if (outcome !== undefined || !mayBeAbsent) setOwn(value, name, outcome);
    }
    return conclude(input, run, value, start);
  }

  function acceptsField({ wireName, parser, mayBeAbsent }: Slot, input: Fields): boolean {
    const part = getOwn(input, wireName);
    return (part !== undefined || mayBeAbsent) && parser.accepts(part);
  }

  const acceptsRest = unknownKeys === "strip" ? undefined : (input: object): boolean => restOf(input).every(mayKeep);
  const accepts = (input: unknown): boolean =>
    isRecord(input) && slots.every((slot) => acceptsField(slot, input)) && (acceptsRest?.(input) ?? true);

  return { slots, read, accepts, reportMissing, noteRejection, conclude, acceptsRest };
}
