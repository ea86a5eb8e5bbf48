// What the writers of all-text formats share: a wire form as named text, and the proof that it reads back.
import { getOwn, isArray, isRecord } from "../../core/inspect.js";
import type { Path } from "../../core/issue.js";
import { describeIssue } from "../../core/printable.js";
import type { Result } from "../../core/result.js";

/** A value without parts, and its place. `null` is written as a blank. */
export interface Entry {
  readonly path: Path;
  readonly text: string | null;
}

/** Every value without parts in a wire form. Lists and objects that are empty leave no trace. */
export function entriesOf(wire: unknown, path: Path = []): Entry[] {
  if (isArray(wire)) return wire.flatMap((item, index) => entriesOf(item, [...path, index]));
  if (isRecord(wire)) return Object.entries(wire).flatMap(([key, part]) => entriesOf(part, [...path, key]));
  return wire === undefined ? [] : [{ path, text: wire === null ? null : String(wire) }];
}

/**
 * Why what was written does not read back as `wire`, if it does not. Reading it is the one check that knows every
 * rule: which blank is null, which member of a union wins, and what a default fills in.
 */
export function lossOf(
  wire: unknown,
  readBack: Result<unknown>,
  encode: (value: unknown) => unknown,
): string | undefined {
  if (readBack.ok) return differenceOf(wire, encode(readBack.value), []);
  const { path, message } = readBack.error;
  const part = path.reduce((whole, key) => (whole as Record<string, unknown> | undefined)?.[key], wire);
  return describeIssue({ path, message: unwritable(part) ?? `would be refused when read back (${message})` });
}

function differenceOf(wire: unknown, again: unknown, path: Path): string | undefined {
  if (wire === again) return undefined;
  const areAlike = isArray(wire) ? isArray(again) : isRecord(wire) && isRecord(again);
  const whole = (): string => describeIssue({ path, message: unwritable(wire) ?? "would read back as another value" });
  if (!areAlike) return whole();
  const [ours, theirs] = [wire, again] as [Record<string, unknown>, Record<string, unknown>];
  for (const key of new Set([...Object.keys(ours), ...Object.keys(theirs)])) {
    const difference = differenceOf(getOwn(ours, key), getOwn(theirs, key), [...path, key]);
    if (difference) return difference;
  }
  return isArray(wire) && wire.length !== theirs.length ? whole() : undefined;
}

function unwritable(part: unknown): string | undefined {
  if (part === null) return "null is written as a blank, which reads back as null only under a required nullable";
  if (typeof part === "string") return part.trim() === "" ? "blank text would read back as absent" : undefined;
  const isEmpty = (isArray(part) || isRecord(part)) && entriesOf(part).every(({ text }) => !text?.trim());
  return isEmpty
    ? `${isArray(part) ? "a list" : "an object"} with nothing to write would read back as absent`
    : undefined;
}
