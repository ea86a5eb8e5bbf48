// What a type tells the code generator about itself. It is data, so a browser bundle holds none of the generator, and it
// stands beside the type's ordinary `read`, which stays the one source of issues.
import type { Parser } from "./parser.js";
import type { Run } from "./run.js";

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
  readonly form: "list";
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
  readonly form: "object";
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

/** Objects that the value of one key tells apart. Whatever has no known tag is handed back. */
export interface TaggedPlan extends Reading {
  readonly form: "tagged";
  /** The tag's key in the value and on the wire. */
  readonly key: string;
  readonly wireKey: string;
  readonly variants: ReadonlyMap<unknown, { readonly parser: Parser }>;
}

/** A type for which code is generated. */
export type Plan = ObjectPlan | ListPlan | TaggedPlan;

/** A wrapper that is written into the code of the type around it. */
export type WrapperForm =
  /** It gives `value` for the input `given`, and hands all else to `inner`. */
  | { readonly form: "either"; readonly given: null | undefined; readonly value: unknown; readonly inner: Parser }
  /** It hands everything to `inner`. */
  | { readonly form: "same"; readonly inner: Parser }
  /** It hands everything to a parser that is not yet known, and `recover` deals with what that throws. */
  | { readonly form: "lazy"; readonly target: () => Parser; readonly recover: (error: unknown, run: Run) => unknown };

/** See `Parser.fast`. */
export type FastForm = Plan | WrapperForm;

/** The functions that may be generated to read by a plan. */
export type CompiledRead = Pick<Parser, "read" | "copy">;
