// Has the engine compile nodes. What it would judge wrongly goes to it as a check of our own, under `~refine`.
import { loadEngine } from "#late/typebox";
import { isObject, type Members, repeatsIn } from "./data.js";
import { type Holds, type Node, schemasOfKey } from "./node.js";
import { unevaluatedIndexes, unevaluatedKeys } from "./unevaluated.js";

type Test = (data: unknown) => boolean;

/** Judges data by the nodes of one document. Each node is compiled when it is first asked about. */
export class Verdicts {
  readonly #tests = new Map<Node, Test>();
  #known: Map<Node, Map<unknown, boolean>> | undefined;

  /**
   * The verdict of a node, to be asked only inside `during`. Branches that recur into the same field would each judge it
   * again, which takes exponential time, so a shared node judges an object once.
   */
  readonly holds: Holds = (node, data) => {
    const test = this.#tests.get(node) ?? this.#compile(node);
    if (!node.isShared || typeof data !== "object") return test(data);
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
    const validator = loadEngine().Compile(engineSchema(node, this.holds));
    const test: Test = (data) => validator.Check(data);
    this.#tests.set(node, test);
    return test;
  }
}

function engineSchema(node: Node, holds: Holds): object {
  if (node.isNever) return { not: {} };
  const { types, assertions = [], references = [], contains, conditions = [] } = node;
  const inner = (part: Node): object => engineSchema(part, holds);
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
      allOf: allOf.length > 0 ? allOf : undefined,
      anyOf: node.anyOf?.map(inner),
      oneOf: node.oneOf?.map(inner),
      not: node.not && inner(node.not),
      "~refine": tests.length > 0 ? tests.map((check) => ({ check, error: String })) : undefined,
    },
    isPlain && memberKeywords(node, inner),
    contains && { contains: inner(contains.item), minContains: contains.min, maxContains: contains.max },
    ...assertions.map((rule) => "keyword" in rule && rule.keyword),
  );
}

// The engine finds "toString" in every object, and joins patterns into one, which breaks their groups.
function hasPlainKeys({ required = [], properties, patterns = [] }: Node): boolean {
  return patterns.length === 0 && ![...required, ...(properties?.keys() ?? [])].some((key) => key in Object.prototype);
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
