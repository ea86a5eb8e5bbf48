import type { Check } from "../checks/walk.js";
import type { Schema } from "./scope.js";

/** A type that an instance adds to another by naming it in its `$uses` (Core, section 3.10). */
export interface AddIn {
  readonly site: Schema;
  /** Does this instance use it? */
  readonly isUsedBy: (instance: unknown) => boolean;
}

/** What the compiler of one keyword needs of the whole. */
export interface Context {
  /** The check of a schema inside the one at hand. */
  readonly compile: (site: Schema) => Check;
  /** The same, for a schema that tests data and declares no type. It may leave out what a declaration needs. */
  readonly compileRule: (site: Schema) => Check;
  /** Is the schema at hand such a rule, or inside one? */
  readonly isRule: boolean;
  readonly addIns: readonly AddIn[];
}
