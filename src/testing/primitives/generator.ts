import type { Type } from "../../core/type.js";
import type { Inputs, Scope } from "../scope.js";

/** How to make one primitive's input. */
export interface Generator<Options = never> {
  /** Ways to make valid input under these options, the best first. `type` may have other options. */
  readonly valid: (options: Options, scope: Scope, type: Type) => Inputs | readonly Inputs[];
  /** Input just past each of its bounds. */
  readonly beyond?: (options: Options, scope: Scope, type: Type) => readonly Inputs[];
}

/** The generators of one family, by the names of their factories. */
export type PrimitiveGenerators = Readonly<Record<string, Generator>>;
