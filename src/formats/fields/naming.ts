import { isRecord } from "../../core/inspect.js";
import { MAX_DEPTH } from "../../core/limits.js";
import { NEVER, parserOf } from "../../core/parser.js";
import { readersOf } from "../../core/readers.js";
import type { Type } from "../../core/type.js";
import { isIndex } from "./branch.js";
import { namesOf } from "./key.js";

/** How a format spells the way to a value. */
export interface Naming {
  /** The words of a name in the input. */
  readonly split: (name: string) => readonly string[];
  /** What stands between words. */
  readonly joiner: string;
  /** A word of the input, without what does not count in a comparison. */
  readonly fold: (word: string) => string;
  /** The folded words that name a field. */
  readonly wordsOf: (wireName: string) => readonly string[];
  /** Whether a longer name reaches inside a leaf that takes objects, such as `unknown`. */
  readonly opensLeaves: boolean;
  /** Whether a wire name that `rename` or `aliases` gives to one field also matches exactly as it is written. */
  readonly readsAsWritten?: boolean;
}

/** A place that a name stands for. */
export interface Target {
  readonly path: readonly string[];
  /** The leaves and containers at that place. There are none under an unknown key. */
  readonly shapes: readonly Type[];
  /** Set where only `readsAsWritten` leads here. */
  readonly isAsWritten?: true;
}

interface Step {
  readonly length: number;
  readonly types: Type[];
  readonly isAsWritten: boolean;
}

/** Makes the function that gives the places of a name. It has none where the type has no use for the name. */
export function targetFinder(type: Type, naming: Naming): (name: string) => Target[] {
  const fieldWords = new Map<string, readonly string[]>();
  const wordsOf = (wireName: string): readonly string[] => {
    if (!fieldWords.has(wireName)) fieldWords.set(wireName, naming.wordsOf(wireName));
    return fieldWords.get(wireName) as readonly string[];
  };
  const top = readersOf([type]);
  return (name) => targetsOf(top, name, { ...naming, wordsOf });
}

function targetsOf(top: readonly Type[], name: string, naming: Naming): Target[] {
  const words = naming.split(name);
  const folded = words.map(naming.fold);
  const textOf = (from: number, to = words.length): string =>
    to - from === words.length ? name : words.slice(from, to).join(naming.joiner);

  function walk(shapes: readonly Type[], at: number, path: readonly string[]): Target[] {
    if (at === words.length) return [{ path, shapes }];
    const rest = (): Target[] => [{ path: [...path, textOf(at)], shapes: [] }];
    if (path.length > MAX_DEPTH) return rest();
    const named = [...stepsAt(shapes, at)].flatMap(([key, { length, types, isAsWritten }]) => {
      const targets = walk(readersOf(types), at + length, [...path, key]);
      return isAsWritten ? targets.map((target) => ({ ...target, isAsWritten })) : targets;
    });
    if (named.length > 0) return named;
    const items = shapes.flatMap(({ definition: { key, item, rest } }) => (key ? item : rest) ?? []);
    if (items.length > 0) return underKey(readersOf(items), at, path);
    if (shapes.some(isOpenLeaf) && at === 0) return rest();
    if (shapes.some(isOpenLeaf) && naming.opensLeaves) return [{ path: [...path, ...words.slice(at)], shapes: [] }];
    return shapes.some(seesUnknownKeys) ? rest() : [];
  }

  function stepsAt(shapes: readonly Type[], at: number): Map<string, Step> {
    const steps = new Map<string, Step>();
    const word = words[at] as string;
    const add = (key: string, length: number, part: Type | undefined, isAsWritten = false): void => {
      if (part) steps.set(key, { length, isAsWritten, types: [...(steps.get(key)?.types ?? []), part] });
    };
    for (const shape of shapes) {
      const { key, item, items } = shape.definition;
      if (!key && isIndex(word)) add(word, 1, item ?? items?.[Number(word)]);
      const matches = namedParts(shape).filter(([wireName]) =>
        naming.wordsOf(wireName).every((own, index) => own === folded[at + index]),
      );
      // Fields that differ only in case or spacing are told apart by their exact spelling.
      const lengthOf = (wireName: string): number => naming.wordsOf(wireName).length;
      const exact = matches.find(([wireName]) => wireName === textOf(at, at + lengthOf(wireName)))?.[0];
      for (const [wireName, part] of matches) {
        const isOutdone = exact !== undefined && exact !== wireName && lengthOf(exact) === lengthOf(wireName);
        if (!isOutdone) add(wireName, lengthOf(wireName), part);
      }
      for (const [wireName, type] of naming.readsAsWritten ? explicitNames(shape) : []) {
        const { length } = naming.split(wireName);
        const isNew = !matches.some(([matched]) => matched === wireName) && at + length <= words.length;
        if (isNew && wireName === textOf(at, at + length)) add(wireName, length, type, true);
      }
    }
    return steps;
  }

  // A record's key is the fewest words that leave a name which its values know.
  function underKey(items: readonly Type[], at: number, path: readonly string[]): Target[] {
    const hasParts = items.some((item) => parserOf(item, "record").role === "container" || isOpenLeaf(item));
    for (let end = at + 1; hasParts && end < Math.min(words.length, at + MAX_DEPTH); end++) {
      const targets = walk(items, end, [...path, textOf(at, end)]);
      if (targets.length > 0) return targets;
    }
    return [{ path: [...path, textOf(at)], shapes: items }];
  }

  return walk(top, 0, []);
}

/** The parts of an object, or of a record whose keys are a choice, by each of their names on the wire. */
export function namedParts({ definition: { fields, key, item } }: Type): (readonly [string, Type])[] {
  if (fields) return fields.flatMap((field) => namesOf(field).map((name) => [name, field.type] as const));
  const keys = readersOf(key ? [key] : []).flatMap((reader) => parserOf(reader, "record").values ?? []);
  return keys.map((name) => [String(name), item as Type]);
}

function explicitNames({ definition: { fields = [], options } }: Type): (readonly [string, Type])[] {
  const { rename } = options;
  return fields.flatMap((field) => {
    const isRenamed = isRecord(rename) && Object.hasOwn(rename, field.name);
    return (isRenamed ? namesOf(field) : (field.aliases ?? [])).map((name) => [name, field.type] as const);
  });
}

function isOpenLeaf(shape: Type): boolean {
  const { role, fit } = parserOf(shape, "field");
  return role === "leaf" && fit("object") !== NEVER;
}

// An object that keeps or rejects unknown keys has to see them.
function seesUnknownKeys({ definition: { fields, options } }: Type): boolean {
  return fields !== undefined && options.unknownKeys !== "strip";
}
