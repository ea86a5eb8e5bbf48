// The contract between the parsers of objects and lists and the code that may be generated for them.
import type { Parser } from "../../core/parser.js";
import type { Run } from "../../core/run.js";

/** A field, ready to read. */
export interface Slot {
  readonly name: string;
  readonly wireName: string;
  readonly aliases?: readonly string[];
  readonly parser: Parser;
  readonly mayBeAbsent: boolean;
}

/** The two functions of a parser that generated code can stand in for. */
export type Reading = Pick<Parser, "read" | "accepts">;

/** What generated code needs for a list. It handles valid input only, and hands everything else back. */
export interface ListPlan extends Reading {
  readonly item: Parser;
  /** The fewest items. */
  readonly min: number;
  /** The most items. */
  readonly max: number;
  /** Reads on after the first item that was rejected. `mark` is the count of problems before that. */
  readonly resume: (input: readonly unknown[], run: Run, mark: number, rejected: number) => unknown;
}

/** What generated code needs for an object. It handles plain objects only, and hands everything else back. */
export interface ObjectPlan extends Reading {
  readonly slots: readonly Slot[];
  /** Reports that the field at an index is absent, and gives `REJECTED`. */
  readonly reportMissing: (index: number, run: Run) => unknown;
  /** Puts the problems from `mark` on under a rejected field. Tells whether the run is over. */
  readonly noteRejection: (index: number, run: Run, mark: number) => boolean;
  /** Deals with unknown keys once `value` has each field's outcome. `start` is the count of problems before the object. */
  readonly conclude: (input: object, run: Run, value: Record<string, unknown>, start: number) => unknown;
  /** Validates unknown keys. Absent where they are stripped. */
  readonly acceptsRest: ((input: object) => boolean) | undefined;
}

/** What code can be generated for. */
export type Plan = ObjectPlan | ListPlan;
