// From RSON text to a tree, in the order of the grammar.
import { setOwn } from "../../core/inspect.js";
import { isStackOverflow } from "../../core/stack.js";
import { spend, watchHeap } from "../budget.js";
import { nestedTooDeep, repeatedKey } from "../document-issues.js";
import type { JsonRules } from "../json/parse.js";
import { Named } from "../nodes.js";
import { type Place, ProblemFound, type TextProblem } from "../places.js";
import { NONE } from "../scalar.js";
import { Tokens } from "./tokens.js";

/** A document's tree, or else its problems. */
export type ParsedRson =
  { readonly tree: unknown; readonly problems?: undefined } | { readonly problems: readonly TextProblem[] };

const WORDS: ReadonlyMap<string, unknown> = /* @__PURE__ */ new Map([
  ["true", true],
  ["false", false],
  ["null", null],
]);

// In bytes of heap. Lists and tables grow in steps too large for `watchHeap` to catch.
const ITEM_COST = 24;
const FIELD_COST = 64;
const COLLECTION_COST = 56;
const PLACE_COST = 200;

/** Parses text. Given a `root`, it also notes there where each value stands, which only a rejected one needs. */
export function parseRson(text: string, rules: JsonRules, root?: Place): ParsedRson {
  try {
    return parse(new Tokens(text), rules, root);
  } catch (error) {
    if (error instanceof ProblemFound) return { problems: [error.textProblem] };
    if (isStackOverflow(error)) return { problems: [nestedTooDeep(rules.maxDepth, 0, [])] };
    throw error;
  }
}

function parse(tokens: Tokens, { maxDepth, maxIssues, duplicateKeys }: JsonRules, root?: Place): ParsedRson {
  const path: (string | number)[] = [];
  const repeats: TextProblem[] = [];
  let depth = 0;

  function value(place?: Place): unknown {
    watchHeap();
    if (place) place.start = tokens.at;
    const { next } = tokens;
    if (next === '"') return tokens.string();
    if (next === "'") return tokens.character();
    if (next === "[") return bracketed("[", () => items("]", place));
    if (next === "{") return bracketed("{", () => fields("}", place));
    if (next === "(") return bracketed("(", () => (tokens.hasKeyNext() ? fields(")", place) : items(")", place)));
    return tokens.number() ?? named(place);
  }

  function bracketed<Node>(opener: string, inside: () => Node): Node {
    if (depth++ >= maxDepth) throw new ProblemFound(nestedTooDeep(maxDepth, tokens.at, path));
    spend(COLLECTION_COST);
    tokens.take(opener);
    const node = inside();
    depth--;
    return node;
  }

  // Calls `entry` up to and past the closing bracket. A comma may follow the last entry.
  function entries(closer: string, entry: () => void): void {
    while (!tokens.take(closer)) {
      entry();
      if (!tokens.take(",") && tokens.next !== closer) tokens.reject("separator");
    }
  }

  function part(key: string | number, places: Map<string, Place> | undefined, keyStart?: number): unknown {
    const place = places && { start: 0, keyStart };
    if (place) spend(PLACE_COST);
    if (place) places.set(String(key), place);
    path.push(key);
    const node = value(place);
    path.pop();
    return node;
  }

  function items(closer: string, place?: Place): unknown[] {
    const list: unknown[] = [];
    const places = partsOf(place);
    entries(closer, () => {
      spend(ITEM_COST);
      list.push(part(list.length, places));
    });
    // An array that grew by `push` has room for 17 items.
    return list.length < 16 ? list.slice() : list;
  }

  function fields(closer: string, place?: Place): Record<string, unknown> {
    const object: Record<string, unknown> = {};
    const places = partsOf(place);
    entries(closer, () => {
      spend(FIELD_COST);
      const keyStart = tokens.at;
      const key = tokens.next === '"' ? tokens.string() : (tokens.name() ?? tokens.reject("key"));
      if (!tokens.take(":")) tokens.reject("colon");
      const isRepeat = duplicateKeys === "reject" && Object.hasOwn(object, key);
      if (isRepeat && repeats.length < maxIssues) repeats.push(repeatedKey(keyStart, [...path, key]));
      setOwn(object, key, part(key, places, keyStart));
    });
    return object;
  }

  function named(place?: Place): unknown {
    let owner: string | undefined;
    let name = tokens.name() ?? tokens.reject("value");
    while (tokens.take("::")) [owner, name] = [name, tokens.name() ?? tokens.reject("value")];
    if (owner === undefined && WORDS.has(name)) return WORDS.get(name);
    const isOption = owner === undefined || owner === "Option";
    if (isOption && name === "None") return NONE;
    if (tokens.next !== "(") return new Named(name, undefined, name);
    if (isOption && name === "Some") return bracketed("(", () => some(place));
    return bracketed("(", () => {
      const hasFields = tokens.next === ")" || tokens.hasKeyNext();
      if (!hasFields || owner !== undefined) return variant(name, hasFields, place);
      const content = fields(")", place);
      if (place) place.parts = throughContent(name, { ...place });
      return new Named(name, content, content);
    });
  }

  function some(place?: Place): unknown {
    if (tokens.next === ")") tokens.reject("some");
    const node = value(place);
    tokens.take(",");
    return tokens.take(")") ? node : tokens.reject("some");
  }

  function variant(name: string, hasFields: boolean, place?: Place): Named {
    const [mark, inside] = [repeats.length, place && { start: place.start }];
    path.push(name);
    const parts = hasFields ? fields(")", inside) : items(")", inside);
    const isSingle = Array.isArray(parts) && parts.length === 1;
    // A single value stands right under the name, without its index.
    for (let at = mark; isSingle && at < repeats.length; at++) {
      const repeat = repeats[at] as TextProblem;
      repeats[at] = { ...repeat, path: repeat.path.filter((_, index) => index !== path.length) };
    }
    path.pop();
    if (place)
      place.parts = throughContent(name, (isSingle ? (inside as Place).parts?.get("0") : inside) as Place, true);
    const content = isSingle ? parts[0] : parts;
    return new Named(name, content, { [name]: content });
  }

  if (tokens.next === undefined) tokens.reject("empty", 0);
  const tree = value(root);
  if (tokens.next !== undefined) tokens.reject("extra_text");
  return repeats.length > 0 ? { problems: repeats } : { tree };
}

function partsOf(place: Place | undefined): Map<string, Place> | undefined {
  if (!place) return undefined;
  spend(PLACE_COST);
  const parts = new Map<string, Place>();
  place.parts = parts;
  return parts;
}

// By its style, a `tagged` finds the fields right under the name, or under one more key. Both lead to them.
function throughContent(name: string, content: Place, isUnderName = false): Place["parts"] {
  return { get: (key) => (isUnderName && key === name ? content : (content.parts?.get(key) ?? content)) };
}
