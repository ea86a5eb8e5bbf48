import { objectOf } from "../../compose/objects/object.js";
import { demand } from "../../core/options.js";
import type { Type } from "../../core/type.js";
import { readFields, readType, seesField } from "./grammar.js";
import { Scanner } from "./scanner.js";

/** A shape, with what the command line needs to know of it. */
export interface ParsedShape {
  readonly type: Type;
  /** The names of a column shape's fields, as written: an object would put a name such as `2031` first. */
  readonly columns: readonly string[] | undefined;
}

/**
 * A type from a line of text: columns, or any type in a notation close to TypeScript's.
 * @throws DefinitionError, whose issue has the `line` and `column` of the problem.
 * @example
 * fromShape("id:integer email:email name:string|null");
 * fromShape("{ group: string, members: Array<{ id: uuid, quota?: byteSize(max=1GiB) }> }");
 */
export function fromShape(text: string): Type {
  return parseShape(text).type;
}

/** `fromShape`, which also tells whether the text is a list of columns. */
export function parseShape(text: string): ParsedShape {
  demand(typeof text === "string", "fromShape", "expected text");
  const scanner = new Scanner(text);
  if (!seesField(scanner)) {
    const type = readType(scanner);
    return scanner.isAtEnd() ? { type, columns: undefined } : scanner.expected("the end of the shape");
  }
  const fields = readFields(scanner);
  return { type: objectOf(Object.fromEntries(fields)), columns: [...fields.keys()] };
}
