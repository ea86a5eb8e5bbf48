import { choice, literal } from "../../compose/alternatives/choice.js";
import { union } from "../../compose/alternatives/union.js";
import { array } from "../../compose/collections/array.js";
import { tuple } from "../../compose/collections/tuple.js";
import { objectOf } from "../../compose/objects/object.js";
import { nullable, optional } from "../../compose/wrappers/optional.js";
import { demand } from "../../core/options.js";
import { type Literal, parserOf } from "../../core/parser.js";
import type { Type } from "../../core/type.js";
import { typeNamed } from "./names.js";
import { bareValue, readOptions } from "./options.js";
import type { Scanner } from "./scanner.js";

const WORD = /[^\s:?,;|=<>()[\]{}"']+/y;
const EMPTY_BRACKETS = /\[\s*\]/y;

/** Does a field start here, and not a type? */
export function seesField(scanner: Scanner): boolean {
  return scanner.peek(() => readName(scanner) !== undefined && (scanner.sees(":") || scanner.sees("?")));
}

/** Reads fields, in their order, up to a closing brace or, without one, to the end of the text. */
export function readFields(scanner: Scanner, closer?: "}"): ReadonlyMap<string, Type> {
  const fields = new Map<string, Type>();
  scanner.eachUntil(closer, () => {
    const start = scanner.skipSpace();
    const name = readName(scanner) ?? scanner.expected(closer ? `a field's name or "}"` : "a field's name");
    if (fields.has(name)) scanner.fail(`the field "${name}" is given twice`, start);
    const isOptional = scanner.take("?");
    scanner.expect(":");
    const type = readType(scanner);
    fields.set(name, isOptional ? optional(type) : type);
  });
  return fields;
}

function readName(scanner: Scanner): string | undefined {
  return scanner.quoted() ?? scanner.match(WORD);
}

/** Reads a type. Its literals make one choice, and `null` makes the rest nullable, which gives the clearest issues. */
export function readType(scanner: Scanner): Type {
  const members = [readMember(scanner)];
  while (scanner.take("|")) members.push(readMember(scanner));
  const literals = members.filter(isLiteral).flatMap(({ definition }) => definition.options.values as Literal[]);
  const values = literals.filter((value) => value !== null);
  const types = members.filter((member) => !isLiteral(member));
  if (values.length > 0) types.unshift(values.length === 1 ? literal(values[0] as Literal) : choice(values));
  if (types.length === 0) return literal(null);
  const type = types.length === 1 ? (types[0] as Type) : union(types);
  return literals.includes(null) ? nullable(type) : type;
}

function isLiteral(type: Type): boolean {
  return parserOf(type, "fromShape").values?.length === 1;
}

function readMember(scanner: Scanner): Type {
  const start = scanner.skipSpace();
  let type = scanner.blaming(start, () => readPrimary(scanner));
  while (scanner.match(EMPTY_BRACKETS)) {
    type = scanner.blaming(start, () => array(type, readOptions(scanner)));
    scanner.checkDepth(parserOf(type, "fromShape").depth);
  }
  return type;
}

function readPrimary(scanner: Scanner): Type {
  if (scanner.take("{")) return objectOf(Object.fromEntries(readFields(scanner, "}")), readOptions(scanner));
  if (scanner.take("[")) return tuple(readTypes(scanner, "]"));
  if (scanner.take("(")) return readGroup(scanner);
  const text = scanner.quoted();
  if (text !== undefined) return literal(text);
  const word = scanner.match(WORD) ?? scanner.expected("a type");
  const value = bareValue(word);
  demand(typeof value !== "bigint", "literal", "a whole number must be a safe integer");
  if (typeof value !== "string") return literal(value as Literal);
  return typeNamed(word, scanner.take("<") ? readTypes(scanner, ">") : [], readOptions(scanner));
}

function readGroup(scanner: Scanner): Type {
  const type = scanner.deeper(() => readType(scanner));
  scanner.expect(")");
  return type;
}

function readTypes(scanner: Scanner, closer: string): Type[] {
  const types = scanner.deeper(() => {
    const read = [readType(scanner)];
    while (scanner.take(",")) read.push(readType(scanner));
    return read;
  });
  scanner.expect(closer);
  return types;
}
