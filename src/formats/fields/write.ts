// What the writers of all-text formats share: a wire form as named text, and the proof that it reads back.
import { getOwn, isArray, isRecord } from "../../core/inspect.js";
import type { Path } from "../../core/issue.js";
import { describeIssue } from "../../core/printable.js";
import type { Result } from "../../core/result.js";
import type { ReaderOptions } from "../reader.js";
import { isBlank } from "./branch.js";

/** A value without parts, and its place. `null` is written as a blank. */
export interface Entry {
  readonly path: Path;
  readonly text: string | null;
}

/** The limits under which a writer reads its own output. */
export const READ_BACK: ReaderOptions = { maxBytes: Number.POSITIVE_INFINITY, maxIssues: 1 };

/** Every value without parts in a wire form. Lists and objects that are empty leave no trace. */
export function entriesOf(wire: unknown, path: Path = []): Entry[] {
  if (isArray(wire)) return wire.flatMap((item, index) => entriesOf(item, [...path, index]));
  if (isRecord(wire)) return Object.entries(wire).flatMap(([key, part]) => entriesOf(part, [...path, key]));
  return wire === undefined ? [] : [{ path, text: wire === null ? null : String(wire) }];
}

/**
 * Why what was written does not read back as `wire`, if it does not. Reading it is the one check that knows every
 * rule: which blank is null, which member of a union wins, and what a default fills in. These formats have one way to
 * say nothing, so a value that says nothing may come back as another such value.
 */
export function lossOf(
  wire: unknown,
  readBack: Result<unknown>,
  encode: (value: unknown) => unknown,
): string | undefined {
  if (readBack.ok) return differenceOf(wire, encode(readBack.value), []);
  const { code, path, message } = readBack.error;
  const advice = code === "missing" ? "; a field that may be blank must be optional" : "";
  return describeIssue({ path, message: `would be rejected when read back (${message}${advice})` });
}

function differenceOf(wire: unknown, again: unknown, path: Path): string | undefined {
  if (wire === again) return undefined;
  const areAlike = isArray(wire) ? isArray(again) : isRecord(wire) && isRecord(again);
  const whole = (): string => describeIssue({ path, message: "would read back as another value" });
  if (!areAlike) return isEmptyValue(wire) && isEmptyValue(again) ? undefined : whole();
  const [ours, theirs] = [wire, again] as [Record<string, unknown>, Record<string, unknown>];
  for (const key of new Set([...Object.keys(ours), ...Object.keys(theirs)])) {
    const difference = differenceOf(getOwn(ours, key), getOwn(theirs, key), [...path, key]);
    if (difference) return difference;
  }
  return isArray(wire) && wire.length !== theirs.length ? whole() : undefined;
}

// An object in an object is not looked into, since its key may be the name of a variant.
function isEmptyValue(part: unknown): boolean {
  const isUnfilled = (value: unknown): boolean => value === undefined || value === null || isBlank(value);
  if (isArray(part)) return part.length === 0;
  return isRecord(part) ? Object.values(part).every(isUnfilled) : isUnfilled(part);
}
