import type { Describe } from "../export/context.js";

/** What the layers above need to know of one primitive. It does not hold the factory, which exporters must not load. */
export interface Entry {
  /** Input that it takes under some of its options, in as many forms as it has. Tests and the fuzzer start from these. */
  readonly examples: readonly string[];
  /** Values to try for each option. */
  readonly options: Readonly<Record<string, readonly unknown[]>>;
  /** The options that it cannot be made without. */
  readonly required?: object;
  /** Is its name asserted as a JSON Schema `format`? Never for a new primitive: schemas may already use the name. */
  readonly isFormat: boolean;
  readonly jsonSchema: Describe<never>;
}

/** The entries of one family, by the names of their factories. */
export type Entries = Readonly<Record<string, Entry>>;

/** The values of a `Policy` option. */
export const POLICY = ["allow", "must", "disallow"] as const;

/** The values of a `Permission` option. */
export const PERMISSION = ["allow", "disallow"] as const;

/** The values of a `case` option, beside its default. */
export const CASE = ["upper", "lower"] as const;

/** The values of some `Policy` options. */
export function policies(...names: string[]): Entry["options"] {
  return Object.fromEntries(names.map((name) => [name, POLICY]));
}
