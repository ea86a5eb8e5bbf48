import * as fc from "fast-check";
import type { CountOptions } from "../compose/internal/count.js";
import { getOwn } from "../core/inspect.js";
import { parserOf } from "../core/parser.js";
import type { Type } from "../core/type.js";
import { writeJson } from "../formats/json/to-json.js";
import { checked } from "./checked.js";
import { objectOf } from "./containers.js";
import { mostly } from "./draw.js";
import { Given, tryParse, valueFrom } from "./given.js";
import type { Generators, InputsOf } from "./inputs.js";
import { byteStrings } from "./primitives/encodings.js";
import type { Inputs, Scope } from "./scope.js";

type Generator = Generators[string];

const KNOWN_SUFFIXES = {
  plausible: ["example.com", "example.net", "example.org"],
  any: ["com", "org", "co.uk", "xn--p1ai"],
};

/** A `lazy` type that is made more often than this for one value goes no deeper than it must. */
const MAX_DEEP_COPIES = 64;

const innerOf = (type: Type): Type => type.definition.inner as Type;

const same: Generator = (type, scope, inputsOf) => inputsOf(innerOf(type), scope);

/** For a wrapper that may reject what the type inside it takes. */
const narrowing: Generator = (type, scope, inputsOf) => checked(type, scope, (own) => [same(type, own, inputsOf)]);

/** For a wrapper whose input is that of the type inside it, written another way. */
function respelled(spell: (input: never, type: Type) => unknown): Generator {
  return (type, scope, inputsOf) =>
    checked(type, scope, (own) => [
      same(type, { ...own, isWire: true }, inputsOf)?.map((input) => spell(input as never, type)),
    ]);
}

/** For a wrapper that also takes one further input, at which a recursive type can end. */
function orElse(empty: null | undefined): Generator {
  return (type, scope, inputsOf) => {
    const present = same(type, scope, inputsOf);
    const absent = fc.constant(empty);
    if (!present) return absent;
    if (empty === undefined && scope.isItem && (scope.isPlausible || scope.isWire)) return present;
    if (scope.level > 1) return mostly(absent, present, scope.level);
    return fc.oneof({ withCrossShrink: true }, { arbitrary: absent, weight: 1 }, { arbitrary: present, weight: 3 });
  };
}

/** The generators of the types that stand around another. */
export const WRAPPERS: Generators = {
  annotate: same,
  asText: same,
  attempt: same,
  nullAsAbsent: same,
  secret: same,
  withFallback: same,
  asDate: narrowing,
  check: narrowing,
  convert: narrowing,
  required: narrowing,
  transform: narrowing,
  withContext: narrowing,
  optional: orElse(undefined),
  withDefault: orElse(undefined),
  withDefaultFrom: orElse(undefined),
  nullable: orElse(null),
  asWritten: respelled(String),
  json: respelled((input) => (input === undefined ? input : writeJson("json", input))),
  separated: respelled((items: unknown[] | undefined, { definition }) => items?.join(definition.options.by as string)),
  trimmed: narrowing,
  asBytes: (type, scope) => byteStrings(type.definition.options as CountOptions, scope).map(type.encode),
  lazy,
  prepare,
  refine,
  within(type, scope, inputsOf) {
    const within = [...(type.definition.options.list as string[]), ...(scope.within ?? [])];
    return narrowing(type, { ...scope, within }, inputsOf);
  },
  withKnownSuffix(type, scope, inputsOf) {
    const within = scope.within ?? KNOWN_SUFFIXES[scope.isPlausible ? "plausible" : "any"];
    return narrowing(type, { ...scope, within }, inputsOf);
  },
};

function lazy(type: Type, scope: Scope, inputsOf: InputsOf): Inputs | undefined {
  const most = scope.lazyRoom - 1;
  for (let lazyRoom = scope.copies > MAX_DEEP_COPIES ? 0 : Math.max(most, 0); lazyRoom <= most; lazyRoom++) {
    const inputs = same(type, { ...scope, level: scope.level + 1, lazyRoom }, inputsOf);
    if (inputs) return inputs;
  }
  return undefined;
}

// The function may expect input of another form, so what it cannot handle goes past it.
function prepare(type: Type, scope: Scope, inputsOf: InputsOf): Inputs | undefined {
  if (scope.isWire) return narrowing(type, scope, inputsOf);
  const parser = parserOf(type, scope.owner);
  return same(type, scope, inputsOf)?.map((input) =>
    tryParse(type, input)?.ok ? input : new Given(parser, valueFrom(innerOf(type), input)),
  );
}

// `mustMatch` is a refinement, which holds once one field is copied to the other.
function refine(type: Type, scope: Scope, inputsOf: InputsOf): Inputs | undefined {
  const { code, needs } = type.definition.options as { code: string; needs?: readonly string[] };
  if (code !== "mismatch" || needs?.length !== 2) return narrowing(type, scope, inputsOf);
  const [one, other] = needs.map((name) => parserOf(type, scope.owner).partAt(name, undefined)?.path[0]) as [
    string,
    string,
  ];
  const copying = (from: string, to: string) => (input: unknown) => {
    const fields = input as Readonly<Record<string, unknown>>;
    return objectOf(Object.entries({ ...fields, [to]: getOwn(fields, from) }));
  };
  return checked(type, scope, (own) => {
    const inputs = same(type, own, inputsOf);
    return [inputs?.map(copying(other, one)), inputs?.map(copying(one, other)), inputs];
  });
}
