// Has the engine compile nodes. What it would validate wrongly goes to it as a check of our own, under `~refine`.
import { loadEngine } from "#late/typebox";
import { isObject, type Members, repeatsIn } from "../data.js";
import { type Holds, type Node, schemasOfKey } from "./node.js";
import { unevaluatedIndexes, unevaluatedKeys } from "./unevaluated.js";

type Test = (data: unknown) => boolean;

// The engine writes a schema as one expression, which the JavaScript parser reads by recursion: 2,000 properties
// overflow the stack. So one compiled function covers only so many levels, and so many entries of a list.
const MAX_LEVELS = 4;
const MAX_ENTRIES = 100;

/** Validates data by the nodes of one document. Each node is compiled when it is first asked about. */
export class Verdicts {
  readonly #tests = new Map<Node, Test>();
  #known: Map<Node, Map<unknown, boolean>> | undefined;

  /**
   * The verdict of a node, to be asked only inside `during`. Branches that recur into the same field would each validate it
   * again, which takes exponential time, so such a node validates an object once.
   */
  readonly holds: Holds = (node, data) => {
    const test = this.#tests.get(node) ?? this.#compile(node);
    if (!isAskedAgain(node) || typeof data !== "object") return test(data);
    this.#known ??= new Map();
    if (!this.#known.has(node)) this.#known.set(node, new Map());
    const verdicts = this.#known.get(node) as Map<unknown, boolean>;
    const verdict = verdicts.get(data) ?? test(data);
    verdicts.set(data, verdict);
    return verdict;
  };

  /** Does the work on one input, and then forgets that input. */
  during<Outcome>(work: () => Outcome): Outcome {
    try {
      return work();
    } finally {
      this.#known = undefined;
    }
  }

  #compile(node: Node): Test {
    const validator = loadEngine().Compile(engineSchema(node, this.holds, MAX_LEVELS));
    const test: Test = (data) => validator.Check(data);
    this.#tests.set(node, test);
    return test;
  }
}

// `unevaluated…` asks again about the branches beside it.
function isAskedAgain({ isShared, unevaluatedProperties, unevaluatedItems }: Node): boolean {
  return Boolean(isShared || unevaluatedProperties || unevaluatedItems);
}

function engineSchema(node: Node, holds: Holds, levels: number): object {
  if (node.isNever) return { not: {} };
  const { types, assertions = [], references = [], contains, conditions = [] } = node;
  const inner = (part: Node): object =>
    levels === 0 || isAskedAgain(part)
      ? { "~refine": refinements([(data) => holds(part, data)]) }
      : engineSchema(part, holds, levels - 1);
  const branches = conditions.map(({ test, ifMet = {}, ifNotMet = {} }) => ({
    if: inner(test),
    // biome-ignore lint/suspicious/noThenProperty: the keyword of JSON Schema
    then: inner(ifMet),
    else: inner(ifNotMet),
  }));
  const allOf = [...(node.allOf?.map(inner) ?? []), ...branches];
  const isPlain = hasPlainKeys(node);
  const tests: Test[] = [
    ...assertions.flatMap((rule) => ("check" in rule ? (data: unknown) => !rule.check(data) : [])),
    ...(isPlain ? [] : [(data: unknown) => !isObject(data) || membersHold(node, data, holds)]),
    ...references.map((target) => (data: unknown) => holds(target, data)),
    ...wholeTests(node, holds),
  ];
  return Object.assign(
    {
      // The engine has a type of its own for a bigint, which to us is an integer.
      type: types?.some((type) => type === "integer" || type === "number") ? [...types, "bigint"] : types,
      propertyNames: node.names && inner(node.names),
      prefixItems: node.firstItems?.map(inner),
      items: node.otherItems && inner(node.otherItems),
      allOf: allOf.length > 0 ? grouped("allOf", allOf) : undefined,
      anyOf: node.anyOf && grouped("anyOf", node.anyOf.map(inner)),
      oneOf: node.oneOf?.map(inner),
      not: node.not && inner(node.not),
      "~refine": tests.length > 0 ? refinements(tests) : undefined,
    },
    isPlain && memberKeywords(node, inner),
    contains && { contains: inner(contains.item), minContains: contains.min, maxContains: contains.max },
    ...assertions.map((rule) => "keyword" in rule && rule.keyword),
  );
}

// The engine never words an error for us, but passes over a refinement that could not.
function refinements(tests: readonly Test[]): object[] {
  return tests.map((check) => ({ check, error: String }));
}

function grouped(keyword: "allOf" | "anyOf", schemas: readonly object[]): readonly object[] {
  if (schemas.length <= MAX_ENTRIES) return schemas;
  return Array.from({ length: Math.ceil(schemas.length / MAX_ENTRIES) }, (_, index) => ({
    [keyword]: schemas.slice(index * MAX_ENTRIES, (index + 1) * MAX_ENTRIES),
  }));
}

// The engine finds "toString" in every object, and joins patterns into one, which breaks their groups.
function hasPlainKeys({ required = [], properties, patterns = [] }: Node): boolean {
  const keys = new Set([...required, ...(properties?.keys() ?? [])]);
  return patterns.length === 0 && keys.size <= MAX_ENTRIES && ![...keys].some((key) => key in Object.prototype);
}

function memberKeywords({ required, properties, otherProperties }: Node, inner: (part: Node) => object): object {
  const named = [...(properties ?? [])].map(([key, part]) => [key, inner(part)]);
  return {
    required,
    properties: named.length > 0 ? Object.fromEntries(named) : undefined,
    // The engine has a shorter way for a plain `false`.
    additionalProperties: otherProperties && (otherProperties.isNever ? false : inner(otherProperties)),
  };
}

function membersHold(node: Node, data: Members, holds: Holds): boolean {
  return (
    (node.required ?? []).every((key) => Object.hasOwn(data, key)) &&
    Object.keys(data).every((key) => schemasOfKey(node, key).every((part) => holds(part, data[key])))
  );
}

// The engine tells `1n` from `1`, and counts what a failed `if` evaluated.
function wholeTests(node: Node, holds: Holds): Test[] {
  const { isUnique, unevaluatedProperties: keyRest, unevaluatedItems: itemRest } = node;
  const tests: Test[] = [];
  if (isUnique) tests.push((data) => !Array.isArray(data) || repeatsIn(data).length === 0);
  if (keyRest) {
    tests.push(
      (data) => !isObject(data) || unevaluatedKeys(node, data, holds).every((key) => holds(keyRest, data[key])),
    );
  }
  if (itemRest) {
    tests.push(
      (data) => !Array.isArray(data) || unevaluatedIndexes(node, data, holds).every((at) => holds(itemRest, data[at])),
    );
  }
  return tests;
}
