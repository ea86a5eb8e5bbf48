// The contract between the object parser and the code that may be generated for it.
import type { Parser } from "../core/parser.js";
import type { Run } from "../core/run.js";

/** A field, ready to read. */
export interface Slot {
  readonly name: string;
  readonly wireName: string;
  readonly parser: Parser;
  readonly mayBeAbsent: boolean;
}

/** What generated code needs. It handles valid, plain objects only, and hands everything else back. */
export interface ObjectPlan {
  readonly slots: readonly Slot[];
  /** Reads any input. */
  readonly read: Parser["read"];
  /** Judges any input. */
  readonly accepts: Parser["accepts"];
  /** Reads on after the first `count` fields, whose `outcomes` are known. `mark` is the count of faults before them. */
  readonly resume: (input: object, run: Run, mark: number, outcomes: readonly unknown[], count: number) => unknown;
  /** Deals with unknown keys once the fields have given `value`. Absent where they are stripped. */
  readonly readRest: ((input: object, run: Run, value: Record<string, unknown>) => unknown) | undefined;
  /** Judges unknown keys. Absent where they are stripped. */
  readonly acceptsRest: ((input: object) => boolean) | undefined;
}
