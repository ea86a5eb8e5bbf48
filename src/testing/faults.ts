// The ways to spoil a type's valid input in one place.
import * as fc from "fast-check";
import type { CountOptions } from "../compose/internal/count.js";
import { DefinitionError } from "../core/errors.js";
import { getOwn, isArray } from "../core/inspect.js";
import { parserOf } from "../core/parser.js";
import { partsOf } from "../core/readers.js";
import type { Type } from "../core/type.js";
import { writeJson } from "../formats/json/to-json.js";
import { itemScope, keyInputs, objectOf } from "./containers.js";
import { oneOf, word } from "./draw.js";
import { holdsPattern, tryParse } from "./given.js";
import { inputsOf } from "./inputs.js";
import { distinctLists, lists, repeatedScope } from "./lists.js";
import { byteStrings } from "./primitives/encodings.js";
import { outsiders } from "./primitives/index.js";
import { type Inputs, overrideOf, type Scope, under } from "./scope.js";

/** One kind of fault, as functions from valid input to spoiled input. */
export type Fault = fc.Arbitrary<(valid: unknown) => unknown>;

type Fields = Readonly<Record<string, unknown>>;
type Finder = (type: Type, scope: Scope) => Fault[];

/** Faults are sought this many collections and `lazy` types deep. */
const MAX_LEVEL = 3;
const MAX_COUNT = 10_000;
const EARLY = 8;

const OTHER_KINDS: Inputs = oneOf([() => null, () => 7, () => true, () => "text", () => [], () => ({})]).map((make) =>
  make(),
);

/** Every kind of fault that a type's input may have. Some may turn out to be none. */
export function faultsOf(type: Type, scope: Scope): Fault[] {
  return [replacing(OTHER_KINDS), ...ownFaults(type, scope)];
}

function ownFaults(type: Type, scope: Scope): Fault[] {
  const { kind, options, inner } = type.definition;
  // The parts of an overridden type may be ones for which nothing can be made.
  if (overrideOf(type.definition, scope) && (inner || options.custom || kind in FINDERS)) return [typo(type, scope)];
  return (getOwn(FINDERS, kind) ?? (inner ? insideWrapper : leaf))(type, scope);
}

const FINDERS: Readonly<Record<string, Finder>> = {
  object,
  array: list,
  set: list,
  tuple,
  record,
  union: amongMembers,
  allOf: ({ definition: { members = [] } }, scope) => members.flatMap((member) => ownFaults(member, scope)),
  tagged,
  lazy,
  json: (type, scope) => [typo(type, scope), ...respelled(type, scope, (input) => writeJson("json", input ?? null))],
  separated: (type, scope) =>
    respelled(type, scope, (items) => (isArray(items) ? items.join(type.definition.options.by as string) : items)),
  asBytes: (type, scope) => [
    typo(type, scope),
    ...countsPast(type.definition.options).map((counts) => replacing(byteStrings(counts, scope).map(type.encode))),
  ],
};

function replacing(inputs: Inputs): Fault {
  return inputs.map((input) => () => input);
}

function spoiled(valid: Inputs | undefined, faults: () => readonly Fault[]): Inputs[] {
  return valid ? faults().map((fault) => fc.tuple(valid, fault).map(([input, spoil]) => spoil(input))) : [];
}

/** For each kind of fault of a part, the part's input with that fault. */
function spoiledPart(part: Type, scope: Scope): Inputs[] {
  return scope.level > MAX_LEVEL ? [] : spoiled(inputsOf(part, scope), () => faultsOf(part, scope));
}

/** A character left out, put in or changed. Under a pattern it is near the start, where a match fails soonest. */
function typo(type: Type, scope: Scope): Fault {
  const reach = holdsPattern(parserOf(type, scope.owner)) ? EARLY : Infinity;
  return fc
    .tuple(fc.nat(), oneOf(["", "x", "0", " ", "!", "\u0000"]), fc.nat(1))
    .map(([at, typed, dropped]) => (valid) => {
      const text = typeof valid === "object" ? "" : String(valid);
      const index = at % (Math.min(text.length, reach) + 1);
      return text.slice(0, index) + typed + text.slice(index + dropped);
    });
}

function leaf(type: Type, scope: Scope): Fault[] {
  return [typo(type, scope), ...outsiders(type, scope).map(replacing)];
}

function insideWrapper(type: Type, scope: Scope): Fault[] {
  const inner = type.definition.inner as Type;
  const { fit } = parserOf(type, scope.owner);
  // Its valid input may be nothing, which has no parts to spoil.
  if (fit("undefined") || fit("null")) return amongMembers(type, scope, [inner]);
  // What the type inside takes may break a rule of this one.
  const unruled = [true, false].map((isPlausible) => inputsOf(inner, { ...scope, isPlausible }));
  return [...ownFaults(inner, scope), ...unruled.flatMap((inputs) => (inputs ? replacing(inputs) : []))];
}

// The kinds of fault multiply with each place where a type recurs, so one with many counts as several levels.
function lazy(type: Type, scope: Scope): Fault[] {
  if (scope.level >= MAX_LEVEL || scope.lazyRoom === 0) return [];
  const levels = Math.max(1, Math.ceil(Math.log2(lazyPlaces(type.definition.inner as Type)) / 2));
  const level = Math.min(scope.level + levels, MAX_LEVEL);
  return insideWrapper(type, { ...scope, level, lazyRoom: scope.lazyRoom - 1 });
}

function lazyPlaces({ definition }: Type): number {
  return definition.kind === "lazy" ? 1 : partsOf(definition).reduce((count, part) => count + lazyPlaces(part), 0);
}

function amongMembers(type: Type, scope: Scope, members = type.definition.members ?? []): Fault[] {
  return members.flatMap((member) => spoiled(inputsOf(member, scope), () => ownFaults(member, scope))).map(replacing);
}

function respelled({ definition }: Type, scope: Scope, spell: (input: unknown) => unknown): Fault[] {
  const inner = definition.inner as Type;
  // Once the input is inside a string, `tryParse` cannot keep it from a pattern.
  const spellIfSafe = (input: unknown): unknown => spell(tryParse(inner, input) ? input : null);
  return spoiledPart(inner, scope).map((inputs) => replacing(inputs.map(spellIfSafe)));
}

function setting(key: fc.Arbitrary<unknown>, inputs: Inputs): Fault {
  return fc.tuple(key, inputs).map(
    ([name, input]) =>
      (valid) =>
        objectOf(Object.entries({ ...(valid as Fields), [String(name)]: input })),
  );
}

function object({ definition: { fields = [], rest, options } }: Type, scope: Scope): Fault[] {
  const ofFields = fields.flatMap(({ wireName, type }) =>
    [fc.constant(undefined), ...spoiledPart(type, under(scope, wireName))].map((inputs) =>
      setting(fc.constant(wireName), inputs),
    ),
  );
  const others = rest ? spoiledPart(rest, itemScope(scope, "*")) : options.unknownKeys === "reject" ? [word] : [];
  return [...ofFields, ...others.map((inputs) => setting(word, inputs))];
}

function tagged(type: Type, scope: Scope): Fault[] {
  const { tagging, variants } = parserOf(type, scope.owner);
  const unlisted = replacing(word.map((name) => tagging?.(name, {})));
  if (type.definition.options.style !== "internal" || !variants) return [unlisted, ...amongMembers(type, scope)];
  const ofVariants = variants.flatMap(([name, variant]) =>
    amongMembers(type, scope, variant ? [variant] : []).map(
      (fault): Fault => fault.map((spoil) => (valid) => tagging?.(name, spoil(valid))),
    ),
  );
  return [unlisted, replacing(fc.tuple().map(() => ({}))), ...ofVariants];
}

function placing(index: fc.Arbitrary<number>, inputs: Inputs): Fault {
  return fc.tuple(index, inputs).map(([at, input]) => (valid) => {
    const items = isArray(valid) ? [...valid] : [];
    items[at % (items.length || 1)] = input;
    return items;
  });
}

function resizing(change: (items: readonly unknown[]) => unknown[]): Fault {
  return fc.constant((valid) => (isArray(valid) ? change(valid) : valid));
}

function countsPast({ min = 0, max = Infinity }: CountOptions): CountOptions[] {
  return [min - 1, max + 1]
    .filter((count) => count >= 0 && count <= MAX_COUNT)
    .map((count) => ({ min: count, max: count }));
}

/** For each count just past a bound, the lists that `make` gives for it, unless they would be too large. */
function listsPast({ definition }: Type, make: (counts: CountOptions) => readonly Inputs[]): Fault[] {
  return countsPast(definition.options).flatMap((counts) => {
    try {
      return make(counts).map(replacing);
    } catch (error) {
      if (error instanceof DefinitionError) return [];
      throw error;
    }
  });
}

function list(type: Type, scope: Scope): Fault[] {
  const { definition } = type;
  const [item, own] = [definition.item as Type, itemScope(scope, 0)];
  if (!inputsOf(item, own)) return [];
  const isUnique = definition.kind === "set" || definition.options.unique;
  return [
    ...spoiledPart(item, own).map((inputs) => placing(fc.nat(), inputs)),
    ...listsPast(type, (counts) => {
      const items = inputsOf(item, repeatedScope(own, counts, !!isUnique)) as Inputs;
      return isUnique ? distinctLists(items, counts, scope, item) : [lists(items, counts, scope)];
    }),
    resizing((all) => [...all.slice(0, Math.max(all.length - 1, 1)), ...all.slice(0, 1)]),
  ];
}

function tuple({ definition: { items = [] } }: Type, scope: Scope): Fault[] {
  return [
    ...items.flatMap((item, index) =>
      spoiledPart(item, under(scope, index)).map((inputs) => placing(fc.constant(index), inputs)),
    ),
    resizing((all) => all.slice(0, -1)),
    resizing((all) => [...all, null]),
  ];
}

function record(type: Type, scope: Scope): Fault[] {
  const { definition } = type;
  const [key, item, own] = [definition.key as Type, definition.item as Type, itemScope(scope, "*")];
  const [keys, items] = [keyInputs(key, scope, inputsOf), inputsOf(item, own)];
  if (!keys || !items) return [];
  const withEntry = (names: Inputs, inputs: Inputs): Fault =>
    setting(names, inputs).map((set) => (valid) => set(objectOf(Object.entries(valid ?? {}).slice(1))));
  return [
    ...spoiledPart(item, own).map((inputs) => withEntry(keys, inputs)),
    ...spoiled(keys, () => ownFaults(key, own)).map((names) => withEntry(names, items)),
    ...listsPast(type, (counts) => {
      const entry = fc.tuple(keys, inputsOf(item, repeatedScope(own, counts, true)) as Inputs);
      return distinctLists(entry, counts, scope, key, ([name]) => name).map((entries) =>
        entries.map((all) => objectOf(all.map(([name, input]) => [String(name), input]))),
      );
    }),
  ];
}
