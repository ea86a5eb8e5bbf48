// The few forms of TypeScript's types that a schema needs, and their text.
import { isRecord } from "../../core/inspect.js";
import { printable } from "../../core/printable.js";

/** A type. A `word` is a keyword, a literal or a name. */
export type TypeNode =
  | { readonly form: "word"; readonly text: string }
  | { readonly form: "|" | "&"; readonly members: readonly TypeNode[] }
  | { readonly form: "list"; readonly item: TypeNode }
  | { readonly form: "sequence"; readonly items: readonly Element[]; readonly rest: TypeNode }
  | { readonly form: "fields"; readonly fields: readonly Field[]; readonly rest: TypeNode };

/** One element of a tuple. */
export interface Element {
  readonly type: TypeNode;
  readonly isOptional?: boolean | undefined;
}

/** One property of an object. */
export interface Field extends Element {
  readonly name: string;
  readonly comment?: string | undefined;
}

const INDENT = "  ";

/** A keyword, a literal or a name. */
export function word(text: string): TypeNode {
  return { form: "word", text };
}

/** The type of any value. */
export const UNKNOWN: TypeNode = /* @__PURE__ */ word("unknown");

/** The type of no value. As the `rest` of a tuple or an object, it closes that. */
export const NEVER: TypeNode = /* @__PURE__ */ word("never");

/** The values that have one of these types. */
export function unionOf(members: readonly TypeNode[]): TypeNode {
  return members.includes(UNKNOWN) ? UNKNOWN : joined("|", members, NEVER);
}

/** The values that have all of these types. */
export function intersectionOf(members: readonly TypeNode[]): TypeNode {
  return members.includes(NEVER) ? NEVER : joined("&", members, UNKNOWN);
}

/** An array. */
export function listOf(item: TypeNode): TypeNode {
  return { form: "list", item };
}

/** A tuple, with the type of any further items. */
export function sequenceOf(items: readonly Element[], rest: TypeNode): TypeNode {
  return { form: "sequence", items, rest };
}

/** An object, with the type of the values under any other keys. */
export function fieldsOf(fields: readonly Field[], rest: TypeNode): TypeNode {
  return { form: "fields", fields, rest };
}

/** The type of just this JSON value. */
export function literalOf(value: unknown): TypeNode {
  if (Array.isArray(value))
    return sequenceOf(
      value.map((item) => ({ type: literalOf(item) })),
      NEVER,
    );
  if (!isRecord(value)) return word(typeof value === "string" ? quoted(value) : String(value));
  return fieldsOf(
    Object.entries(value).map(([name, part]) => ({ name, type: literalOf(part) })),
    NEVER,
  );
}

/** The text of an exported alias. */
export function declarationOf(name: string, type: TypeNode, comment: string | undefined): string {
  return `${commentOf(comment, "")}export type ${name} = ${textOf(type, "")};\n`;
}

function joined(form: "|" | "&", given: readonly TypeNode[], neutral: TypeNode): TypeNode {
  const flat = given.flatMap((member) => (member.form === form ? member.members : [member]));
  const unique = new Map(flat.map((member) => [member.form === "word" ? member.text : member, member]));
  const members = [...unique.values()].filter((member) => member !== neutral);
  return members.length > 1 ? { form, members } : (members[0] ?? neutral);
}

function textOf(type: TypeNode, indent: string): string {
  switch (type.form) {
    case "word":
      return type.text;
    case "|":
      return type.members.map((member) => textOf(member, indent)).join(" | ");
    case "&":
      return type.members.map((member) => operandOf(member, indent)).join(" & ");
    case "list":
      return `${operandOf(type.item, indent)}[]`;
    case "sequence": {
      const items = type.items.map((item) =>
        item.isOptional ? `${operandOf(item.type, indent)}?` : textOf(item.type, indent),
      );
      return `[${[...items, ...(type.rest === NEVER ? [] : [`...${operandOf(type.rest, indent)}[]`])].join(", ")}]`;
    }
    case "fields":
      return objectText(type.fields, type.rest, indent);
  }
}

function operandOf(type: TypeNode, indent: string): string {
  return "members" in type ? `(${textOf(type, indent)})` : textOf(type, indent);
}

function objectText(fields: readonly Field[], rest: TypeNode, indent: string): string {
  if (fields.length === 0) return `{ [key: string]: ${textOf(rest, indent)} }`;
  const inner = indent + INDENT;
  const lines = fields.map(({ name, type, isOptional, comment }) => {
    const key = /^[A-Za-z_$][\w$]*$/.test(name) ? name : quoted(name);
    return `${commentOf(comment, inner)}${inner}${key}${isOptional ? "?" : ""}: ${textOf(type, inner)};\n`;
  });
  const index = rest === NEVER ? "" : `${inner}[key: string]: ${textOf(indexTypeOf(fields, rest), inner)};\n`;
  return `{\n${lines.join("")}${index}${indent}}`;
}

// An index signature must cover the named properties too. To repeat their objects would double the text at each level.
function indexTypeOf(fields: readonly Field[], rest: TypeNode): TypeNode {
  const isShort = (type: TypeNode): boolean =>
    type.form === "list" ? isShort(type.item) : "members" in type ? type.members.every(isShort) : type.form === "word";
  const types = fields.flatMap(({ type, isOptional }) => (isOptional ? [type, word("undefined")] : [type]));
  return types.every(isShort) ? unionOf([rest, ...types]) : UNKNOWN;
}

function commentOf(comment: string | undefined, indent: string): string {
  if (!comment?.trim()) return "";
  const lines = comment
    .trim()
    .replaceAll("*/", "*\\/")
    .replaceAll("\t", " ")
    .split(/\r\n?|\n/)
    .map(printable);
  if (lines.length === 1) return `${indent}/** ${lines[0]} */\n`;
  return `${indent}/**\n${lines.map((line) => `${`${indent} * ${line}`.trimEnd()}\n`).join("")}${indent} */\n`;
}

function quoted(text: string): string {
  return printable(JSON.stringify(text));
}
