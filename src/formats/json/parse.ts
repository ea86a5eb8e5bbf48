// From JSON text to a tree. `JSON.parse` makes the values, since nothing written in JavaScript comes near its speed.
import { type Parser, parserOf } from "../../core/parser.js";
import type { Source } from "../../core/run.js";
import type { Definition } from "../../core/type.js";
import type { Flaw } from "../places.js";
import { Scalar } from "../scalar.js";
import { treeSource } from "../tree.js";
import { repeatedKeysOf } from "./diagnose.js";
import { FIRST_TICKET, scan } from "./scan.js";
import { walk } from "./walk.js";
import { invalidJson } from "./wording.js";

/** What a document may be like. */
export interface JsonRules {
  readonly maxDepth: number;
  readonly maxIssues: number;
  readonly duplicateKeys: "reject" | "last";
}

/** A document's tree and, unless that is plain data, the source to read it through. Or else its flaws. */
export type ParsedJson =
  | { readonly tree: unknown; readonly source: Source | undefined; readonly flaws?: undefined }
  | { readonly flaws: readonly Flaw[] };

const SOURCE = /* @__PURE__ */ treeSource(/* @__PURE__ */ invalidJson("number_range"));

/** Parses text for a type to read. */
export function parseJson(text: string, parser: Parser, rules: JsonRules): ParsedJson {
  const scanned = scan(text, rules.maxDepth, keepsZeros(parser));
  const holder = scanned && parseNatively(scanned.text);
  if (!holder) return { flaws: [walk(text, rules.maxDepth) as Flaw] };
  // `JSON.parse` keeps one of each repeated key, so the tree then has fewer keys than the text.
  const hasRepeats = redeemAndCount(holder, scanned.numerals) !== scanned.keyCount;
  if (hasRepeats && rules.duplicateKeys === "reject") return { flaws: repeatedKeysOf(text, rules.maxIssues) };
  return { tree: holder[0], source: scanned.numerals.length > 0 ? SOURCE : undefined };
}

function parseNatively(text: string): [unknown] | undefined {
  try {
    return [JSON.parse(text)];
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

// Puts each numeral in the place of its ticket, and gives the number of keys in the tree.
function redeemAndCount(root: object, numerals: readonly string[]): number {
  const pending = [root];
  let keyCount = 0;

  function visit(holder: object, key: string | number, part: unknown): void {
    if (typeof part === "object" && part !== null) pending.push(part);
    else if (typeof part === "number" && part <= FIRST_TICKET) {
      (holder as Record<string, unknown>)[key] = new Scalar(numerals[FIRST_TICKET - part] as string);
    }
  }

  for (let node = pending.pop(); node; node = pending.pop()) {
    if (Array.isArray(node)) {
      for (let index = 0; index < node.length; index++) visit(node, index, node[index]);
      continue;
    }
    for (const key in node) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: inside for-in, V8 answers this form without a lookup
      if (!Object.prototype.hasOwnProperty.call(node, key)) continue;
      keyCount++;
      visit(node, key, (node as Record<string, unknown>)[key]);
    }
  }
  return keyCount;
}

const knownAnswers = /* @__PURE__ */ new WeakMap<Parser, boolean>();

// Could the type tell `19.90` from `19.9`? Only `decimal` does. A recursive type is not searched, as it may have no end.
function keepsZeros(parser: Parser): boolean {
  let answer = knownAnswers.get(parser);
  if (answer === undefined) {
    answer = parser.depth === Number.POSITIVE_INFINITY || hasDecimal(parser.definition);
    knownAnswers.set(parser, answer);
  }
  return answer;
}

function hasDecimal({ kind, inner, item, items = [], members = [], fields = [] }: Definition): boolean {
  const parts = [inner, item, ...items, ...members, ...fields.map(({ type }) => type)];
  return kind === "decimal" || parts.some((part) => part && keepsZeros(parserOf(part, kind)));
}
