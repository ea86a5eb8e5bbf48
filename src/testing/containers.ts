import * as fc from "fast-check";
import type { CountOptions } from "../compose/internal/count.js";
import { isRecord } from "../core/inspect.js";
import { parserOf } from "../core/parser.js";
import type { Type } from "../core/type.js";
import { checked } from "./checked.js";
import { anyOf, joined, mostly, word } from "./draw.js";
import { Given, valueFrom } from "./given.js";
import type { Generators, InputsOf } from "./inputs.js";
import { anyData } from "./leaves.js";
import { distinctLists, lists, repeatedScope } from "./lists.js";
import { type Inputs, type Scope, under } from "./scope.js";

type Entry = readonly [key: string, input: unknown];

/** The generators of objects, collections and alternatives. */
export const CONTAINERS: Generators = {
  object,
  array: list,
  set: list,
  tuple,
  record,
  union: ({ definition: { members = [] } }, scope, inputsOf) => some(members.map((member) => inputsOf(member, scope))),
  tagged,
  allOf,
};

/** The scope of the items of a collection. */
export function itemScope(scope: Scope, key: string | number): Scope {
  return { ...under(scope, key), level: scope.level + 1 };
}

/** The input of a record's keys, which are strings. */
export function keyInputs(key: Type, scope: Scope, inputsOf: InputsOf): Inputs | undefined {
  return inputsOf(key, { ...itemScope(scope, "*"), isWire: true });
}

/** An object of the entries that have a value. */
export function objectOf(entries: readonly Entry[]): Record<string, unknown> {
  return Object.fromEntries(entries.filter(([, input]) => input !== undefined));
}

function all(parts: readonly (Inputs | undefined)[]): fc.Arbitrary<unknown[]> | undefined {
  return parts.includes(undefined) ? undefined : fc.tuple(...(parts as Inputs[]));
}

function some(members: readonly (Inputs | undefined)[]): Inputs | undefined {
  return members.some(Boolean) ? anyOf(members) : undefined;
}

/** The scope of parts that stand side by side. Those that may recur multiply, as the items of a list do. */
function sideBySide(parts: readonly Type[], scope: Scope): (part: Type) => Scope {
  const mayRecur = (part: Type): boolean => parserOf(part, scope.owner).depth === Infinity;
  const copies = scope.copies * parts.filter(mayRecur).length;
  return (part) => (mayRecur(part) ? { ...scope, copies } : scope);
}

function tuple({ definition: { items = [] } }: Type, scope: Scope, inputsOf: InputsOf): Inputs | undefined {
  const scopeOf = sideBySide(items, scope);
  return all(items.map((item, index) => inputsOf(item, under(scopeOf(item), index))));
}

function object({ definition }: Type, scope: Scope, inputsOf: InputsOf): Inputs | undefined {
  const { fields = [], rest, options } = definition;
  const scopeOf = sideBySide(
    fields.map(({ type }) => type),
    scope,
  );
  const declared = all(fields.map(({ wireName, type }) => inputsOf(type, under(scopeOf(type), wireName))));
  const keepsOthers = options.unknownKeys === "keep" && !scope.isPlausible;
  const other = rest ? inputsOf(rest, itemScope(scope, "*")) : keepsOthers && anyData(scope);
  const taken = new Set(fields.flatMap(({ name, wireName, aliases = [] }) => [name, wireName, ...aliases]));
  const others = other ? fc.array(fc.tuple(word, other), { maxLength: 2 }) : fc.constant([]);
  return (
    declared &&
    fc
      .tuple(declared, others)
      .map(([inputs, entries]) =>
        objectOf([
          ...fields.map(({ wireName }, index): Entry => [wireName, inputs[index]]),
          ...entries.filter(([key]) => !taken.has(key)),
        ]),
      )
  );
}

function list(type: Type, scope: Scope, inputsOf: InputsOf): Inputs | undefined {
  const { kind, options, item } = type.definition as Type["definition"] & { item: Type; options: CountOptions };
  const isDistinct = kind === "set" || !!options.unique;
  const itemsIn = (own: Scope): Inputs | undefined =>
    inputsOf(item, repeatedScope(itemScope(own, 0), options, isDistinct));
  const items = itemsIn(scope);
  if (!items) return options.min ? undefined : fc.tuple();
  if (!isDistinct) return lists(items, options, scope);
  return checked(type, scope, (own) => distinctLists(itemsIn(own) as Inputs, options, own, item));
}

function record(type: Type, scope: Scope, inputsOf: InputsOf): Inputs | undefined {
  const { options, key, item } = type.definition as Type["definition"] & { key: Type; item: Type };
  const toObject = (entries: unknown[][]): unknown => objectOf(entries.map(([name, input]) => [String(name), input]));
  return checked(type, scope, (own) => {
    const entries = all([
      keyInputs(key, own, inputsOf),
      inputsOf(item, repeatedScope(itemScope(own, "*"), options, true)),
    ]);
    if (!entries) return [options.min ? undefined : fc.tuple().map(toObject)];
    return distinctLists(entries, options, own, key, ([name]) => name).map((each) => each.map(toObject));
  });
}

function tagged(type: Type, scope: Scope, inputsOf: InputsOf): Inputs | undefined {
  const { members = [], options } = type.definition;
  const parser = parserOf(type, scope.owner);
  const { tagging, variants } = parser;
  // An internal variant is made anew around its tag, so an override knows only the one that the user declared.
  const known = members.map((member, index) => {
    const [name = "", declared] = variants?.[index] ?? [];
    if (options.style !== "internal" || !declared) return inputsOf(member, scope);
    return inputsOf(declared, scope)?.map((content) =>
      content instanceof Given
        ? new Given(parser, { [options.tag as string]: name, ...(valueFrom(declared, content) as object) })
        : tagging?.(name, content),
    );
  });
  const usual = some(known);
  if (!usual || options.other === undefined || scope.isPlausible) return usual;
  const unlisted = joined("unlisted_", word).map((name) => tagging?.(name, undefined));
  return mostly(usual, unlisted);
}

// Each member reads the same input, so that has the keys of all. Where two name a key, either's value may suit both.
function allOf(type: Type, scope: Scope, inputsOf: InputsOf): Inputs | undefined {
  return checked(type, scope, (own) => {
    const drawn = all((type.definition.members ?? []).map((member) => inputsOf(member, { ...own, isWire: true })));
    const picks = fc.array(fc.nat(), { minLength: 16, maxLength: 16 });
    return [
      drawn?.map((inputs) => merged(inputs, () => 0)),
      drawn?.map((inputs) => merged(inputs.toReversed(), () => 0)),
      drawn && fc.tuple(drawn, picks).map(([inputs, numbers]) => merged(inputs, (at) => numbers[at % 16] as number)),
    ];
  });
}

function merged(inputs: readonly unknown[], pick: (at: number) => number, at = 0): unknown {
  if (!inputs.every(isRecord)) return inputs[pick(at) % inputs.length];
  const keys = [...new Set(inputs.flatMap((input) => Object.keys(input)))];
  return objectOf(
    keys.map((key, index) => {
      const rivals = inputs.filter((input) => Object.hasOwn(input, key)).map((input) => input[key]);
      return [key, merged(rivals, pick, at + index)];
    }),
  );
}
