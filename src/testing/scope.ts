import type { Arbitrary } from "fast-check";
import { originOf } from "../compose/internal/rebuild.js";
import { DefinitionError } from "../core/errors.js";
import type { Path } from "../core/issue.js";
import { toPointer } from "../core/pointer.js";
import type { Definition, Type } from "../core/type.js";

/** For some types, the arbitrary of their values to use wherever they stand. */
export type Overrides = ReadonlyMap<Type, Arbitrary<unknown>>;

/** An arbitrary of input to a type. */
export type Inputs = Arbitrary<unknown>;

/** What is being made, and where in the type. */
export interface Scope {
  /** The function that the user called. */
  readonly owner: string;
  /** By definition, which the copies that `withJsonSchema` and its like make of a type share. */
  readonly overrides: ReadonlyMap<Definition, Arbitrary<unknown>>;
  /** Everyday values are wanted, and not the whole range with its boundaries and rare forms. */
  readonly isPlausible: boolean;
  /** The input is handed to the user, so it must be plain wire data. */
  readonly isWire: boolean;
  readonly path: Path;
  /** The input is an item of a list, which JSON cannot leave out. */
  readonly isItem?: boolean | undefined;
  /** How many collections and `lazy` types lie around this one. Data gets smaller with each. */
  readonly level: number;
  /** About how many times this part is made for one value. It keeps wide recursive types shallow. */
  readonly copies: number;
  /** How many more `lazy` types may be entered. */
  readonly lazyRoom: number;
  /** The domains and networks that a name or address must lie in. */
  readonly within?: readonly string[] | undefined;
  /** The work spent on the value now being made, which bounds the retries of rules inside rules. */
  readonly meter: { work: number; limit: number | undefined };
  /** What has been built so far, since a type may stand in many places. */
  readonly built: Map<Definition, Map<string, Inputs | undefined>>;
}

/** The scope of a part of the data. */
export function under(scope: Scope, key: string | number): Scope {
  return { ...scope, path: [...scope.path, key], isItem: typeof key === "number" };
}

/** The override of a type or, failing that, of the one that it was rebuilt from. */
export function overrideOf(definition: Definition, scope: Scope): Arbitrary<unknown> | undefined {
  const origin = originOf(definition);
  return scope.overrides.get(definition) ?? (origin && overrideOf(origin, scope));
}

/** The error for data that cannot be made. */
export function cannotMake({ owner, path }: Scope, cause: string): DefinitionError {
  const place = path.length === 0 ? "the top level" : toPointer(path);
  return new DefinitionError(
    `${owner}: cannot make data at ${place}, since ${cause}; give an arbitrary for that type in overrides`,
  );
}
