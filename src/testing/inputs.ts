// The walk over a type. Each kind has a generator of its input, in primitives/, containers.ts or wrappers.ts.
import type { Arbitrary } from "fast-check";
import { getOwn } from "../core/inspect.js";
import { parserOf } from "../core/parser.js";
import { holdsType } from "../core/readers.js";
import type { Type } from "../core/type.js";
import { checked } from "./checked.js";
import { CONTAINERS } from "./containers.js";
import { Given } from "./given.js";
import { LEAVES } from "./leaves.js";
import { primitiveInputs } from "./primitives/index.js";
import { cannotMake, type Inputs, overrideOf, type Scope } from "./scope.js";
import { WRAPPERS } from "./wrappers.js";

/** Gives the input of a type, or `undefined` where a recursive type has no more room. */
export type InputsOf = (type: Type, scope: Scope) => Inputs | undefined;

/** The generators of some kinds of type. Each asks `inputsOf` for the input of its parts. */
export type Generators = Readonly<Record<string, (type: Type, scope: Scope, inputsOf: InputsOf) => Inputs | undefined>>;

const COMPOSITES: Generators = { ...LEAVES, ...CONTAINERS, ...WRAPPERS };

/** The `lazy` types that data goes through, one inside another: at first, and at most for a type that needs more. */
const LAZY_ROOM = { first: 4, most: 64 };

/** Valid input to a whole type, and the scope in which it was made. */
export function rootInputs(type: Type, start: Scope): { inputs: Inputs; scope: Scope } {
  for (let lazyRoom = LAZY_ROOM.first; lazyRoom <= LAZY_ROOM.most; lazyRoom++) {
    const scope = { ...start, lazyRoom };
    const inputs = checked(type, scope, (own) => [inputsOf(type, own)]);
    if (inputs) return { inputs, scope };
  }
  throw cannotMake(start, "every value of the type holds another without end");
}

/** Valid input to a type. */
export function inputsOf(type: Type, scope: Scope): Inputs | undefined {
  const { isPlausible, isWire, isItem, level, lazyRoom, within, copies } = scope;
  const key = String([isPlausible, isWire, isItem, level, lazyRoom, Math.floor(Math.log2(copies) / 2), within]);
  const built = scope.built.get(type.definition) ?? new Map<string, Inputs | undefined>();
  scope.built.set(type.definition, built);
  if (!built.has(key)) built.set(key, build(type, scope));
  return built.get(key);
}

function build(type: Type, scope: Scope): Inputs | undefined {
  const { kind, options } = type.definition;
  const values = overrideOf(type.definition, scope);
  if (values) return checked(type, scope, () => [overridden(type, values, scope)]);
  if (options.custom) throw cannotMake(scope, `the type "${kind}" is your own`);
  return (getOwn(COMPOSITES, kind) ?? primitiveInputs)(type, scope, inputsOf);
}

// The values of these need not be ones that `is` knows or `encode` can write.
const holdsOneWay = /* @__PURE__ */ holdsType(
  ({ definition }) => definition.kind === "transform" || definition.options.custom,
);

function overridden(type: Type, values: Arbitrary<unknown>, scope: Scope): Inputs {
  const parser = parserOf(type, scope.owner);
  const mayGive = !scope.isWire && holdsOneWay(parser);
  const inputOf = (value: unknown): unknown =>
    type.is(value) ? type.encode(value) : mayGive ? new Given(parser, value) : value;
  return values.map(inputOf);
}
