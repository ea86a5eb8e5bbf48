// What a type is given in place of a value that is blank, repeated or not given at all.
import { NEVER, type Parser, parserOf } from "../../core/parser.js";
import { readersOf } from "../../core/readers.js";
import type { Type } from "../../core/type.js";
import { Branch, lastOf, simplified } from "./branch.js";
import { namesOf } from "./key.js";

/** What a format means by a value that is left out, blank or repeated. */
export interface Omission {
  /** A required boolean is false, as an unticked box is. */
  readonly isFalse: boolean;
  /** A required list is empty. */
  readonly isEmptyList: boolean;
  /** A blank that was sent clears a value: it is `null` or `""` to a type that has such a value. */
  readonly keepsBlanks?: boolean;
  /** Of several values for a type that takes no list, the last counts. */
  readonly takesLast?: boolean;
}

const NOTHING: Branch = /* @__PURE__ */ new Branch();

const FREE_TEXT: ReadonlySet<string> = /* @__PURE__ */ new Set(["string", "text", "line"]);

/** Is this `string`, `text` or `line`, whose value is the text as it was typed? */
export function isFreeText({ kind, options }: Type["definition"]): boolean {
  return !options.custom && FREE_TEXT.has(kind);
}

/** What a part of a type reads, given the branch under its name. `undefined` is an absent value. */
export function nodeFor(type: Type, branch: Branch | undefined, omission: Omission): unknown {
  const sent = branch && sentNode(type, branch, omission);
  return sent === undefined ? absentNode(parserOf(type, "field"), branch, omission) : sent;
}

/** What a type reads where nothing was sent, or only the blanks of `branch`. */
export function absentNode(parser: Parser, branch: Branch | undefined, omission: Omission): unknown {
  const { isOptional, empty } = parser.absence();
  if (isOptional) return undefined;
  if (empty === "false") return omission.isFalse ? false : undefined;
  // An object is stepped into, so that its defaults apply and each missing field is named.
  return empty && (empty !== "list" || omission.isEmptyList) ? (branch ?? NOTHING) : undefined;
}

/** What a type reads of what was sent under its name, or `undefined` for a blank that counts as absent. */
export function sentNode(type: Type, sent: Branch, { keepsBlanks, takesLast }: Omission): unknown {
  const branch = takesLast && sent.values.length > 1 && !takesList(type) ? lastOf(sent) : sent;
  if (!branch.isBlank) return simplified(branch);
  const { isOptional, isNullable } = parserOf(type, "field").absence();
  if (isNullable && (keepsBlanks || !isOptional)) return null;
  if (!keepsBlanks) return undefined;
  if (!branch.children && takesEmptyText([type])) return "";
  return keepsPart([type], branch) ? branch : undefined;
}

/** May this type be left out of an object? */
export function mayBeAbsent(type: Type): boolean {
  return parserOf(type, "field").fit("undefined") !== NEVER;
}

function takesList(type: Type): boolean {
  return takersOf([type]).some((taker) => taker.fit("array") !== NEVER && !splitsText(taker));
}

function takesEmptyText(types: readonly Type[]): boolean {
  return takersOf(types).some((taker) => isFreeText(taker.definition) || splitsText(taker));
}

// A list that is written as one string stands for the list inside it.
function takersOf(types: readonly Type[]): Parser[] {
  return readersOf(types, splitsText).map((type) => parserOf(type, "field"));
}

// Does it take a string for a list that takes none, as `separated` does?
function splitsText({ fit, delegates }: Parser): boolean {
  const inner = delegates().map((type) => parserOf(type, "field"));
  const isList = (parser: Parser): boolean => parser.fit("array") !== NEVER && parser.fit("string") === NEVER;
  return inner.length > 0 && fit("string") !== NEVER && inner.every(isList);
}

// Does a list or an object among these types keep one of the blanks in this branch?
function keepsPart(types: readonly Type[], { children }: Branch): boolean {
  const definitions = readersOf(types).map(({ definition }) => definition);
  const isCleared = (parts: readonly Type[], isText: boolean): boolean =>
    parts.some((part) => parserOf(part, "field").absence().isNullable) || (isText && takesEmptyText(parts));
  if (!children) {
    const items = definitions.flatMap(({ key, item, items }) => (key ? [] : (item ?? items?.[0] ?? [])));
    return isCleared(items, true);
  }
  return [...children].some(([name, child]) => {
    const parts = definitions.flatMap(
      ({ fields, rest, item, items }) =>
        fields?.find((field) => namesOf(field).includes(name))?.type ?? rest ?? item ?? items?.[Number(name)] ?? [],
    );
    return parts.length > 0 && (isCleared(parts, !child.children) || keepsPart(parts, child));
  });
}
