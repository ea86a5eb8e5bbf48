// From js-yaml's events to a tree. Its own constructor would lose spellings, and share no way to place a problem.
import {
  type AliasEvent,
  COLLECTION_STYLE,
  type DocumentEvent,
  EVENT_ID,
  type Event,
  type MappingEvent,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
} from "js-yaml";
import { setOwn } from "../../core/inspect.js";
import { hinted, type Problem } from "../../core/problem.js";
import { watchHeap } from "../budget.js";
import { withCause } from "../causes.js";
import { nestedTooDeep, repeatedKey } from "../document-issues.js";
import { isCollection } from "../nodes.js";
import { ProblemFound, type TextProblem } from "../places.js";
import { isMisreadKey, looksLikeAlias, needsQuotes } from "./diagnose.js";
import { isEmptyNode, isMergeKey, Layout } from "./layout.js";
import { plainScalar, taggedScalar, textOf } from "./scalars.js";
import { invalidYaml, yamlHints } from "./wording.js";

/** What a file may be like. */
export interface YamlRules {
  readonly maxDepth: number;
  readonly maxIssues: number;
  /** It may hold several documents, and paths start with an index. */
  readonly isStream: boolean;
  readonly tags?: "reject" | "ignore" | undefined;
  readonly empty?: "keep" | "skip" | undefined;
}

/** One document: its tree, in which an alias shares its anchor's, and the index of its first event. */
export interface Built {
  readonly tree: unknown;
  readonly index: number;
}

interface Anchored extends Built {
  /** The levels of sequences and mappings in it. */
  readonly height: number;
  /** Its values and characters, with every alias written out. */
  readonly size: number;
}

type NodeEvent = ScalarEvent | SequenceEvent | MappingEvent;

/** Aliases may repeat this many values and characters, and `ALIAS_FACTOR` more for each character of the file. */
const ALIAS_ALLOWANCE = 1_000_000;
const ALIAS_FACTOR = 10;

const CORE_PREFIX = "tag:yaml.org,2002:";
const CORE_TAGS: ReadonlySet<string> = /* @__PURE__ */ new Set(["str", "null", "bool", "int", "float", "seq", "map"]);

/** Builds the documents of one file. */
export class Builder {
  readonly layout: Layout;
  readonly repeatedKeys: TextProblem[] = [];
  readonly #text: string;
  readonly #events: readonly Event[];
  readonly #rules: YamlRules;
  /** The keys that lead to the value being built. */
  readonly #path: (string | number)[] = [];
  readonly #anchors = new Map<string, Anchored | undefined>();
  #prefixes = new Map<string, string>();
  #next = 0;
  /** How much more, by `size`, aliases may repeat. */
  #allowance: number;
  /** The `size` of all that is built, and the greatest depth since the last anchor. */
  #size = 0;
  #deepest = 0;

  constructor(text: string, events: readonly Event[], rules: YamlRules) {
    this.#text = text;
    this.#events = events;
    this.#rules = rules;
    this.#allowance = ALIAS_ALLOWANCE + ALIAS_FACTOR * text.length;
    this.layout = new Layout(text, events);
  }

  /** @throws ProblemFound */
  documents(): Built[] {
    const documents: Built[] = [];
    for (; this.#next < this.#events.length; this.#next++) {
      if (this.#rules.isStream) this.#path[0] = documents.length;
      else if (documents.length > 0)
        this.#reject(invalidYaml("several_documents"), this.layout.startOf(this.#next), []);
      const { directives } = this.#events[this.#next++] as DocumentEvent;
      this.#prefixes = new Map(directives.flatMap((each) => (each.kind === "tag" ? [[each.handle, each.prefix]] : [])));
      this.#anchors.clear();
      const index = this.#next;
      const tree = this.#node(0);
      if (this.#rules.empty !== "skip" || !isEmptyNode(this.#events[index] as Event)) documents.push({ tree, index });
    }
    return documents;
  }

  #reject(problem: Problem, offset: number, path = this.#path): never {
    throw new ProblemFound({ problem, offset, path: [...path] });
  }

  #reach(depth: number, index: number): void {
    const { maxDepth } = this.#rules;
    if (depth > maxDepth) throw new ProblemFound(nestedTooDeep(maxDepth, this.layout.startOf(index), this.#path));
    this.#deepest = Math.max(this.#deepest, depth);
  }

  #node(depth: number, isKey = false): unknown {
    watchHeap();
    const index = this.#next++;
    const event = this.#events[index] as NodeEvent | AliasEvent;
    if (event.type === EVENT_ID.ALIAS) return this.#repeat(event, index, depth);
    if (event.anchorStart === -1) return this.#content(event, index, depth, isKey);
    const name = this.#text.slice(event.anchorStart, event.anchorEnd);
    const [size, deepest] = [this.#size, this.#deepest];
    this.#deepest = depth;
    // Inside its own value an anchor names nothing, so that no cycle can form.
    this.#anchors.set(name, undefined);
    const tree = this.#content(event, index, depth, isKey);
    const anchored = { tree, index, height: this.#deepest - depth, size: this.#size - size };
    if (!this.#anchors.get(name)) this.#anchors.set(name, anchored);
    this.#deepest = Math.max(this.#deepest, deepest);
    return tree;
  }

  #repeat({ anchorStart, anchorEnd }: AliasEvent, index: number, depth: number): unknown {
    const name = this.#text.slice(anchorStart, anchorEnd);
    const anchored = this.#anchors.get(name);
    if (!anchored) {
      const cause = invalidYaml("alias");
      this.#reject(looksLikeAlias(name) ? cause : needsQuotes(cause), anchorStart - 1);
    }
    this.#reach(depth + anchored.height, index);
    this.#size += anchored.size;
    this.#allowance -= anchored.size;
    if (this.#allowance < 0) this.#reject(invalidYaml("alias_expansion"), anchorStart - 1);
    this.layout.link(index, anchored.index);
    return anchored.tree;
  }

  #content(event: NodeEvent, index: number, depth: number, isKey: boolean): unknown {
    const tag = event.tagStart === -1 ? undefined : this.#coreTag(event);
    if (event.type === EVENT_ID.SCALAR) return this.#scalar(event, tag, depth, isKey);
    const isSequence = event.type === EVENT_ID.SEQUENCE;
    if (tag && tag !== "!" && tag !== (isSequence ? "seq" : "map"))
      this.#reject(invalidYaml("tag"), event.tagStart, []);
    this.#reach(depth + 1, index);
    this.#size++;
    const tree = isSequence ? this.#sequence(depth + 1) : this.#mapping(depth + 1);
    this.layout.link(index, this.#next++);
    return tree;
  }

  // The tag's name in the core schema, "!" for that tag, or `undefined` for an unknown one that is ignored.
  #coreTag({ tagStart, tagEnd }: NodeEvent): string | undefined {
    const written = this.#text.slice(tagStart, tagEnd);
    if (written === "!") return written;
    const handle = written.slice(0, written.indexOf("!", 1) + 1) || "!";
    const prefix = this.#prefixes.get(handle) ?? (handle === "!!" ? CORE_PREFIX : handle);
    const full = written.startsWith("!<") ? written.slice(2, -1) : prefix + written.slice(handle.length);
    const name = full.slice(CORE_PREFIX.length);
    if (full.startsWith(CORE_PREFIX) && CORE_TAGS.has(name)) return name;
    if (this.#rules.tags === "ignore") return undefined;
    return this.#reject(hinted(invalidYaml("tag"), yamlHints, "yaml_tag"), tagStart, []);
  }

  #scalar(event: ScalarEvent, tag: string | undefined, depth: number, isKey: boolean): unknown {
    const written = textOf(this.#text, event, depth === 0);
    this.#size += 1 + written.length;
    if (isKey)
      return tag === undefined || tag === "str" ? written : this.#reject(invalidYaml("key"), event.tagStart, []);
    if (tag === undefined) return event.style === SCALAR_STYLE.PLAIN ? plainScalar(written) : written;
    const node = tag === "!" ? written : taggedScalar(tag, written);
    return node === undefined ? this.#reject(invalidYaml("tag"), event.tagStart, []) : node;
  }

  #sequence(depth: number): unknown[] {
    const items: unknown[] = [];
    while (this.#events[this.#next]?.type !== EVENT_ID.POP) {
      this.#path.push(items.length);
      items.push(this.#node(depth));
      this.#path.pop();
    }
    // An array that grew by `push` has room for 17 items.
    return items.length < 16 ? items.slice() : items;
  }

  #mapping(depth: number): Record<string, unknown> {
    const tree: Record<string, unknown> = {};
    let mergeIndex = -1;
    while (this.#events[this.#next]?.type !== EVENT_ID.POP) {
      const index = this.#next;
      const name = this.#key(depth);
      this.#path.push(name);
      if (Object.hasOwn(tree, name) && this.repeatedKeys.length < this.#rules.maxIssues) {
        this.repeatedKeys.push(repeatedKey(this.layout.startOf(index), this.#path));
      }
      this.#demandOwnLine(index);
      if (isMergeKey(this.#text, this.#events[index] as Event)) mergeIndex = this.#next;
      setOwn(tree, name, this.#node(depth));
      this.#path.pop();
    }
    return mergeIndex === -1 ? tree : this.#merged(tree, mergeIndex);
  }

  #key(depth: number): string {
    const index = this.#next;
    const event = this.#events[index] as Event;
    if (event.type !== EVENT_ID.SCALAR) {
      const offset = this.layout.startOf(index);
      const cause = invalidYaml("key");
      this.#reject(this.#text.startsWith("{{", offset - 1) ? needsQuotes(cause) : cause, offset, []);
    }
    const name = this.#node(depth, true) as string;
    if (event.style !== SCALAR_STYLE.PLAIN || !isMisreadKey(name)) return name;
    const found = { problem: invalidYaml("indentation"), offset: event.valueStart, path: [] };
    throw new ProblemFound(withCause(found, this.#text));
  }

  // js-yaml reads `a: &b c: d` as a mapping in a mapping, which section 8.2.2 does not allow on one line.
  #demandOwnLine(keyIndex: number): void {
    const value = this.#events[keyIndex + 1];
    if (value?.type !== EVENT_ID.MAPPING || value.style !== COLLECTION_STYLE.BLOCK) return;
    const { valueEnd } = this.#events[keyIndex] as ScalarEvent;
    const isInline = valueEnd !== -1 && !this.#text.slice(valueEnd, value.start).includes("\n");
    if (isInline) this.#reject(invalidYaml("needs_quotes"), value.start, []);
  }

  // YAML 1.1's merge key: a mapping's own keys win, then those of the earlier source.
  #merged({ "<<": given, ...tree }: Record<string, unknown>, index: number): Record<string, unknown> {
    for (const source of Array.isArray(given) ? given : [given]) {
      if (!isCollection(source) || Array.isArray(source))
        this.#reject(invalidYaml("merge"), this.layout.startOf(index));
      for (const name of Object.keys(source)) {
        watchHeap();
        if (!Object.hasOwn(tree, name)) setOwn(tree, name, source[name]);
      }
    }
    return tree;
  }
}
