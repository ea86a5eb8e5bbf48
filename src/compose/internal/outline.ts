// What the members of a union ask of an object, for finding the one that was meant.
import { type Literal, NEVER, parserOf } from "../../core/parser.js";
import { readersOf } from "../../core/readers.js";
import type { PathProblem } from "../../core/run.js";
import type { Field, Type } from "../../core/type.js";
import { isLiteral } from "../alternatives/choice.js";
import type { Outline } from "./meant-member.js";
import { tagsIn } from "./tagged-variants.js";

type Given = ReadonlyMap<string, unknown>;

interface Key {
  readonly names: readonly string[];
  readonly isRequired: boolean;
  /** Its one allowed value, if it has one. */
  readonly tag: Literal | undefined;
}

/** Makes the function that gives an outline for each object that a type may be, in the words of the given input. */
export function outliner(type: Type): (given: Given, problems: readonly PathProblem[]) => Outline[] {
  const objects = readersOf([type]).flatMap(({ definition: { fields } }) => (fields ? [fields.map(keyOf)] : []));
  return (given, problems) => {
    // The problems of a further union may be of any of its members.
    const isSure =
      objects.length === 1 && problems.every(({ problem, path }) => path.length > 0 || problem.code !== "no_match");
    const isTaken = (name: string): boolean => isSure && problems.every(({ path }) => path[0] !== name);
    return objects.map((keys) => outlineOf(keys, given, isTaken));
  };
}

function keyOf(field: Field): Key {
  const { wireName, aliases = [], type } = field;
  const values = tagsIn(field);
  const tag = values?.length === 1 ? values[0] : undefined;
  return { names: [wireName, ...aliases], isRequired: parserOf(type, "union").fit("undefined") === NEVER, tag };
}

function outlineOf(keys: readonly Key[], given: Given, isTaken: (name: string) => boolean): Outline {
  const outline = { tags: new Map<string, Literal>(), required: [] as string[], known: [] as string[] };
  for (const { names, isRequired, tag } of keys) {
    const name = names.find((each) => given.has(each)) ?? (names[0] as string);
    outline.known.push(name);
    if (isRequired) outline.required.push(name);
    if (tag === undefined) continue;
    // A format, or a wrapper such as `trimmed`, may take another spelling of the tag.
    const spelling = given.get(name);
    outline.tags.set(name, isLiteral(spelling) && isTaken(name) ? spelling : tag);
  }
  return outline;
}
