// What the members of a union ask of an object, for finding the one that was meant.
import { inspect } from "../../core/composite.js";
import { type Literal, NEVER, type Parser, parserOf } from "../../core/parser.js";
import { readersOf } from "../../core/readers.js";
import type { Field, Type } from "../../core/type.js";
import { isLiteral } from "../alternatives/choice.js";
import type { Outline } from "./meant-member.js";

type Given = ReadonlyMap<string, unknown>;

interface Key {
  readonly names: readonly string[];
  readonly parser: Parser;
  /** Its one allowed value, if it has one. */
  readonly tag: Literal | undefined;
}

/** Makes the function that gives an outline for each object that a type may be, in the words of the given input. */
export function outliner(type: Type): (given: Given) => Outline[] {
  const objects = readersOf([type]).flatMap(({ definition: { fields } }) => (fields ? [fields.map(keyOf)] : []));
  return (given) => objects.map((keys) => outlineOf(keys, given));
}

function keyOf({ wireName, aliases = [], type }: Field): Key {
  const [only, other] = readersOf([type]).map((reader) => parserOf(reader, "union").values);
  const tag = only?.length === 1 && !other ? only[0] : undefined;
  return { names: [wireName, ...aliases], parser: parserOf(type, "union"), tag };
}

function outlineOf(keys: readonly Key[], given: Given): Outline {
  const outline = { tags: new Map<string, Literal>(), required: [] as string[], known: [] as string[] };
  for (const { names, parser, tag } of keys) {
    const name = names.find((each) => given.has(each)) ?? (names[0] as string);
    outline.known.push(name);
    if (parser.fit("undefined") === NEVER) outline.required.push(name);
    if (tag === undefined) continue;
    // A wrapper such as `trimmed` may take another spelling of the tag.
    const spelling = given.get(name);
    const isTaken = parser.role === "wrapper" && isLiteral(spelling) && inspect(parser, spelling).ok;
    outline.tags.set(name, isTaken ? spelling : tag);
  }
  return outline;
}
