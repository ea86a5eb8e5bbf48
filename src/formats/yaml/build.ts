// From the yaml package's nodes to a tree and its places. The package's own `toJS` would lose spellings and positions.
import {
  type Alias,
  isAlias,
  isMap,
  isScalar,
  type ParsedNode,
  type YAMLMap,
  type YAMLSeq,
  type Scalar as YamlScalar,
} from "yaml";
import { isRecord, setOwn } from "../../core/inspect.js";
import { nestedTooDeep, repeatedKey } from "../document-issues.js";
import { type Place, ProblemFound, type TextProblem } from "../places.js";
import { numeralOf, Scalar } from "../scalar.js";
import { invalidYaml, type YamlReason } from "./wording.js";

/** One value of a document. */
export interface Built {
  readonly tree: unknown;
  readonly place: Place;
  /** The levels of sequences and mappings in it. */
  readonly height: number;
  /** Its values and characters, with every alias written out. */
  readonly size: number;
}

/** What the documents of one file share while they are built. */
export interface Building {
  readonly maxDepth: number;
  readonly maxIssues: number;
  /** The keys that lead to the value being built. */
  readonly path: (string | number)[];
  readonly repeatedKeys: TextProblem[];
  /** How much more, by `size`, aliases may repeat. */
  allowance: number;
}

/**
 * Builds one document, whose contents start at `start` if it has none. An alias shares its anchor's tree.
 * @throws ProblemFound
 */
export function buildDocument(contents: ParsedNode | null, start: number, building: Building): Built {
  const { maxDepth, maxIssues, path, repeatedKeys } = building;
  const deepest = path.length + maxDepth;
  const anchors = new Map<string, Built | undefined>();

  function reject(reason: YamlReason, offset: number): never {
    throw new ProblemFound({ problem: invalidYaml(reason), offset, path: [...path] });
  }

  function demandRoom(height: number, offset: number): void {
    if (path.length + height > deepest) throw new ProblemFound(nestedTooDeep(maxDepth, offset, path));
  }

  function build(node: ParsedNode | null, emptyStart: number): Built {
    if (node === null) return { tree: null, place: { start: emptyStart }, height: 0, size: 1 };
    if (isAlias(node)) return repeat(node);
    if (!isScalar(node)) demandRoom(1, node.range[0]);
    // Inside its own value an anchor names nothing, so that no cycle can form.
    if (node.anchor) anchors.set(node.anchor, undefined);
    const built = isScalar(node) ? scalar(node) : isMap(node) ? mapping(node) : sequence(node);
    if (node.anchor && !anchors.get(node.anchor)) anchors.set(node.anchor, built);
    return built;
  }

  function repeat({ source, range: [offset] }: Alias.Parsed): Built {
    const built = anchors.get(source) ?? reject("alias", offset);
    demandRoom(built.height, offset);
    building.allowance -= built.size;
    if (building.allowance < 0) reject("alias_expansion", offset);
    return { ...built, place: { start: offset, parts: built.place.parts } };
  }

  function sequence({ items, range: [offset] }: YAMLSeq.Parsed): Built {
    const parts = items.map((item, index): [string, Built] => {
      path.push(index);
      const built = build(item as ParsedNode, offset);
      path.pop();
      return [String(index), built];
    });
    const tree = parts.map(([, part]) => part.tree);
    return collection(tree, offset, parts);
  }

  function mapping({ items, range }: YAMLMap.Parsed): Built {
    const parts = new Map<string, Built>();
    let merges = false;
    for (const { key, value } of items) {
      const keyStart = key.range[0];
      const name = build(key, keyStart).tree;
      if (typeof name !== "string") return reject("key", keyStart);
      path.push(name);
      if (parts.has(name) && repeatedKeys.length < maxIssues) repeatedKeys.push(repeatedKey(keyStart, path));
      const built = build(value, keyStart);
      path.pop();
      parts.set(name, { ...built, place: { ...built.place, keyStart } });
      merges ||= name === "<<" && isScalar(key) && key.type === "PLAIN" && !key.tag;
    }
    const tree: Record<string, unknown> = {};
    for (const [name, part] of parts) setOwn(tree, name, part.tree);
    const built = collection(tree, range[0], parts);
    if (merges) merge(tree, built.place.parts as Map<string, Place>);
    return built;
  }

  // YAML 1.1's merge key: a mapping's own keys win, then those of the earlier source.
  function merge(tree: Record<string, unknown>, places: Map<string, Place>): void {
    const given = tree["<<"];
    const place = places.get("<<") as Place;
    delete tree["<<"];
    for (const [index, source] of (Array.isArray(given) ? given : [given]).entries()) {
      if (!isRecord(source) || source instanceof Scalar) reject("merge", place.start);
      const parts = (source === given ? place : place.parts?.get(String(index)))?.parts;
      for (const name of Object.keys(source).filter((name) => !Object.hasOwn(tree, name))) {
        setOwn(tree, name, source[name]);
        places.set(name, parts?.get(name) as Place);
      }
    }
  }

  return build(contents, start);
}

function scalar({ value, source, range }: YamlScalar.Parsed): Built {
  return { tree: leafOf(value, source), place: { start: range[0] }, height: 0, size: 1 + source.length };
}

function leafOf(value: unknown, written: string): unknown {
  if (value === null && written !== "") return new Scalar(value, written);
  if (typeof value !== "number" && typeof value !== "boolean") return value;
  // `true`, `.inf` and `.nan` have no digits.
  return new Scalar(/\d/.test(written) ? numeralOf(written) : value, written);
}

function collection(tree: unknown, start: number, parts: Iterable<readonly [string, Built]>): Built {
  const places = new Map<string, Place>();
  let height = 0;
  let size = 1;
  for (const [key, part] of parts) {
    places.set(key, part.place);
    height = Math.max(height, part.height);
    size += part.size;
  }
  return { tree, place: { start, parts: places }, height: height + 1, size };
}
