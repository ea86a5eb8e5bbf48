// Turns nodes into checks. The target of a reference is compiled when data first reaches it.
import { lengthWording } from "../../core/bounds.js";
import { once } from "../../core/once.js";
import { wrongType } from "../../core/primitive.js";
import { problem } from "../../core/problem.js";
import { integerWording } from "../../types/numbers/integer.js";
import { type Branch, ifThenElse, not, someOf } from "../checks/branches.js";
import { eachMember, unknownKey } from "../checks/members.js";
import { ANY, allOf, byKind, eachItem, noRepeats, rejecting, someMatching } from "../checks/parts.js";
import { NOWHERE, newShortcut, type Shortcut, type Span, withShortcut } from "../checks/shortcut.js";
import type { Check, RepeatTest, Walk } from "../checks/walk.js";
import { hasParts, isObject, type JsonKind, type Members } from "../data.js";
import { MISSING, NOT_ALLOWED } from "../problems.js";
import { type Assertion, type Holds, knownKeys, type Node, perNode } from "./node.js";
import { kindsNamed, kindsOf, outlinesOf, tagsOf } from "./outline.js";
import { unevaluatedIndexes, unevaluatedKeys } from "./unevaluated.js";

/** Like a primitive, a value without parts gets one issue, and so does one of the wrong kind. */
export const isRepeat: RepeatTest = ({ code }, earlier, data) =>
  !hasParts(data) || earlier.code === code || earlier.code === "wrong_type";

/** The check of a schema. */
export const checkOf: (node: Node) => Check = /* @__PURE__ */ perNode((node) => {
  const check = compile(node);
  // These keywords ask again about the branches beside them, so their verdicts may have to be kept.
  return node.unevaluatedProperties || node.unevaluatedItems ? (data, walk) => walk.follow(check, data) : check;
});

const FRACTION = /* @__PURE__ */ problem(integerWording, "invalid_integer", { reason: "fraction" });

const isWhole: Check = (data, walk) => Number.isInteger(data) || typeof data === "bigint" || walk.reject(FRACTION);

function compile(node: Node): Check {
  if (node.isNever) return rejecting(NOT_ALLOWED);
  const { types, assertions = [] } = node;
  const kinds = types && kindsNamed(types);
  const ofWrongKind = kinds && rejecting(wrongType(...kinds));
  const inPlace = inPlaceChecks(node);
  const [ofArrays, ofObjects] = [itemChecks(node), memberCheck(node)];
  const [lastOfArrays, lastOfObjects] = [unevaluatedItems(node), unevaluatedProperties(node)];
  const hasOwnRules = assertions.length + ofArrays.length > 0 || ofObjects || lastOfArrays || lastOfObjects;
  if (!types && !hasOwnRules) return allOf(inPlace);
  const whole = byKind((kind) => {
    if (ofWrongKind && !kinds.includes(kind)) return ofWrongKind;
    const own = assertionsOn(kind, node).map(({ check }) => check);
    if (kind === "array") return allOf([...own, ...ofArrays, ...inPlace, lastOfArrays]);
    if (kind === "object") return allOf([...own, ofObjects, ...inPlace, lastOfObjects]);
    return allOf([kind === "number" && takesNoFraction(node) ? isWhole : ANY, ...own, ...inPlace]);
  });
  return inPlace.every((check) => check === ANY) ? withShortcut(whole, shortcutFor(node)) : whole;
}

function assertionsOn(kind: JsonKind, { assertions = [] }: Node): Assertion[] {
  return assertions.filter((assertion) => (assertion.kind ?? kind) === kind);
}

function takesNoFraction({ types }: Node): boolean {
  return types?.includes("number") === false;
}

function shortcutFor(node: Node): Shortcut {
  const spansOf = (kind: JsonKind): Span[] =>
    kindsOf(node).includes(kind) ? assertionsOn(kind, node).map(({ span = NOWHERE }) => span) : [NOWHERE];
  return newShortcut(spansOf("string"), spansOf("number"), takesNoFraction(node), spansOf("boolean").length === 0);
}

// The keywords that apply further schemas to the same data (Core, section 10.2).
function inPlaceChecks(node: Node): Check[] {
  const { references = [], conditions = [], anyOf, oneOf } = node;
  return [
    ...references.map(following),
    ...(node.allOf ?? []).map(checkOf),
    ...conditions.map(({ test, ifMet, ifNotMet }) =>
      ifThenElse(checkOf(test), ifMet && checkOf(ifMet), ifNotMet && checkOf(ifNotMet)),
    ),
    anyOf ? someOf(anyOf.map(branchOf), { isExclusive: false }) : ANY,
    oneOf ? someOf(oneOf.map(branchOf), { isExclusive: true }) : ANY,
    node.not ? not(checkOf(node.not)) : ANY,
  ];
}

function following(target: Node): Check {
  let check: Check | undefined;
  return (data, walk) => {
    check ??= checkOf(target);
    return walk.follow(check, data);
  };
}

function branchOf(branch: Node): Branch {
  const tags = once(() => tagsOf(branch));
  return {
    check: checkOf(branch),
    kinds: kindsOf(branch),
    outlines: () => outlinesOf(branch),
    fitsTags: (data, walk) =>
      !isObject(data) || tags().every(({ key, node }) => !Object.hasOwn(data, key) || checkOf(node)(data[key], walk)),
  };
}

function itemChecks({ firstItems = [], otherItems, contains, isUnique }: Node): Check[] {
  const checks: Check[] = [];
  const isClosed = otherItems?.isNever === true;
  if (isClosed) {
    const tooLong = problem(lengthWording, "too_long", { max: firstItems.length, unit: "item" });
    checks.push((data, walk) => (data as unknown[]).length <= firstItems.length || walk.reject(tooLong));
  }
  if (contains) checks.push(someMatching(checkOf(contains.item), contains.min, contains.max));
  const other = otherItems && !isClosed ? checkOf(otherItems) : ANY;
  if (other !== ANY || firstItems.length > 0) checks.push(eachItem(other, firstItems.map(checkOf)));
  if (isUnique) checks.push(noRepeats);
  return checks;
}

function memberCheck(node: Node): Check | undefined {
  const { properties, patterns = [], otherProperties, names } = node;
  if (!properties && !node.required && patterns.length === 0 && !otherProperties && !names) return undefined;
  const required = new Set(node.required);
  const fields = [...new Set([...(properties?.keys() ?? []), ...required])].map((key) => {
    const schema = properties?.get(key);
    return { key, check: schema && checkOfMember(schema), ifAbsent: required.has(key) ? MISSING : undefined };
  });
  return eachMember({
    fields,
    patterns: patterns.map(([pattern, schema]) => [pattern, checkOfMember(schema)]),
    other: otherProperties && checkOfMember(otherProperties, knownKeys(node)),
    names: names && checkOfMember(names),
  });
}

// A member whose schema is `false` is an unknown key.
function checkOfMember(node: Node, known: readonly string[] = []): Check {
  return node.isNever ? unknownKey(known) : checkOf(node);
}

function holdsOn({ quiet }: Walk): Holds {
  return (node, data) => checkOf(node)(data, quiet);
}

function unevaluatedProperties(node: Node): Check | undefined {
  const rest = node.unevaluatedProperties;
  if (!rest) return undefined;
  return (data, walk) => {
    const { keys, applied } = unevaluatedKeys(node, data as Members, holdsOn(walk));
    if (keys.length === 0) return true;
    const check = checkOfMember(rest, rest.isNever ? applied.flatMap(knownKeys) : []);
    return walk.every(keys, (key) => walk.into(key, check, (data as Members)[key]));
  };
}

function unevaluatedItems(node: Node): Check | undefined {
  if (!node.unevaluatedItems) return undefined;
  const check = checkOf(node.unevaluatedItems);
  return (data, walk) =>
    walk.every(unevaluatedIndexes(node, data as unknown[], holdsOn(walk)), (index) =>
      walk.into(index, check, (data as unknown[])[index]),
    );
}
