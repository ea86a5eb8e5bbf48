import { getOwn } from "../../core/inspect.js";
import { Allow, Disallow, Must } from "../../core/policy.js";
import type { Type } from "../../core/type.js";
import type { Entry } from "../../schema/catalogue/entry.js";
import { CATALOGUE, type PrimitiveName } from "../../schema/catalogue/index.js";
import { checked } from "../checked.js";
import { mostly, oneOf } from "../draw.js";
import { cannotMake, type Inputs, type Scope } from "../scope.js";
import { CODES } from "./codes.js";
import { ENCODINGS } from "./encodings.js";
import type { Generator } from "./generator.js";
import { IDENTIFIERS } from "./identifiers.js";
import { NETWORK } from "./network.js";
import { NUMBERS } from "./numbers.js";
import { TEXT } from "./text.js";
import { TIMES } from "./time.js";
import { VERSIONS } from "./versions.js";

/** The generator of each primitive. One that is in the catalogue and missing here does not compile. */
export const GENERATORS: Readonly<Record<PrimitiveName, Generator>> = {
  ...CODES,
  ...ENCODINGS,
  ...IDENTIFIERS,
  ...NETWORK,
  ...NUMBERS,
  ...TEXT,
  ...TIMES,
  ...VERSIONS,
};

/** The options that only restrict, so that input made without one may break it and nothing else. */
const RESTRICTIONS =
  "case charset countries endsWith excludes includes multipleOf pattern precision scale schemes startsWith version";

/** Valid input to a primitive. */
export function primitiveInputs(type: Type, scope: Scope): Inputs {
  const { kind, options } = type.definition;
  const generator = getOwn<Generator>(GENERATORS, kind);
  if (!generator) throw cannotMake(scope, `there is no generator for the type "${kind}"`);
  const examples = scope.within ? [] : (CATALOGUE[kind as PrimitiveName] as Entry).examples.filter(type.accepts);
  const inputs = checked(type, scope, (own) =>
    [generator.valid(options as never, own, type)]
      .flat()
      .map((each) => (own.isPlausible || examples.length === 0 ? each : mostly(each, oneOf(examples), 16))),
  );
  if (!inputs) throw cannotMake(scope, "no value satisfies all that is asked of it");
  return scope.isPlausible ? inputs.map((input) => type.encode(type.parseOrThrow(input))) : inputs;
}

/** For each option of a primitive, input that is likely to break just that one. */
export function outsiders(type: Type, scope: Scope): Inputs[] {
  const { kind, options } = type.definition;
  const generator = getOwn<Generator>(GENERATORS, kind);
  if (!generator) return [];
  const madeUnder = (name: string, setting: unknown, isPlausible: boolean): Inputs[] =>
    [generator.valid({ ...options, [name]: setting } as never, { ...scope, isPlausible }, type)].flat().slice(0, 1);
  const { options: choices } = CATALOGUE[kind as PrimitiveName] as Entry;
  const broken = Object.entries(options).flatMap(([name, setting]) => {
    if (RESTRICTIONS.split(" ").includes(name)) return setting === "any" ? [] : madeUnder(name, undefined, false);
    if (name === "prefix") return madeUnder(name, "other", true);
    if (!choices[name]?.includes(Allow) || setting === Allow) return [];
    return madeUnder(name, setting === Must ? Disallow : Must, true);
  });
  return [...broken, ...(generator.beyond?.(options as never, scope, type) ?? [])];
}
