// The check of an object's members.
import type { Problem } from "../../core/problem.js";
import type { Members } from "../data.js";
import { UNKNOWN_KEY } from "../problems.js";
import type { Check, Walk } from "./walk.js";

/** A member that an object may or must have. */
export interface Field {
  readonly key: string;
  /** Without this, its value counts as one of the other members. */
  readonly check?: Check | undefined;
  /** The problem with its absence, if it is required. */
  readonly ifAbsent?: Problem | undefined;
}

/** What a schema asks of an object's members. */
export interface MemberRules {
  readonly fields?: readonly Field[];
  /** The checks of the values whose keys match. */
  readonly patterns?: readonly (readonly [RegExp, Check])[];
  /** The check of a value that neither a field nor a pattern is for. */
  readonly other?: Check | undefined;
  /** The check of each key. */
  readonly names?: Check | undefined;
}

// Up to this many, looking each field up is quicker than going through the keys of the data.
const FEW_FIELDS = 2;

/** The check of a member that must not be there. Its key may be a slip for one of those `known`. */
export function unknownKey(known: Iterable<string>, cause: Problem = UNKNOWN_KEY): Check {
  return (_, walk) => walk.rejectKey(cause, known);
}

/** Checks the members of an object. Problems come in the order of the fields, as from `object`, and then of the data. */
export function eachMember({ fields = [], patterns = [], other, names }: MemberRules): Check {
  const byKey = new Map(fields.map((field) => [field.key, field]));
  const requiredCount = fields.filter(({ ifAbsent }) => ifAbsent).length;
  const hasKeyRules = patterns.length > 0 || names !== undefined;
  const hasOnlyFields = !hasKeyRules && other === undefined;

  function checkMember(key: string, part: unknown, own: Check | undefined, walk: Walk): boolean {
    let isValid = !names || walk.into(key, names, key);
    let isCovered = own !== undefined;
    if (own) isValid = walk.into(key, own, part) && isValid;
    for (const [pattern, check] of patterns) {
      if (!pattern.test(key)) continue;
      isCovered = true;
      isValid = walk.into(key, check, part) && isValid;
    }
    return (isCovered || !other || walk.into(key, other, part)) && isValid;
  }

  function inOrderOfFields(data: Members, walk: Walk): boolean {
    const isValid = walk.every(fields, ({ key, check, ifAbsent }) =>
      Object.hasOwn(data, key) ? checkMember(key, data[key], check, walk) : !ifAbsent || walk.reject(ifAbsent, key),
    );
    if (hasOnlyFields || (!isValid && walk.isOver())) return isValid;
    const keys = Object.keys(data);
    return walk.every(keys, (key) => byKey.has(key) || checkMember(key, data[key], undefined, walk)) && isValid;
  }

  function inOrderOfData(data: Members, walk: Walk): boolean {
    let present = 0;
    for (const key in data) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for…in` this form costs nothing, unlike `Object.hasOwn`
      if (!Object.prototype.hasOwnProperty.call(data, key)) continue;
      const field = byKey.get(key);
      if (field?.ifAbsent) present++;
      const check = field?.check ?? other;
      const isValid = hasKeyRules ? checkMember(key, data[key], field?.check, walk) : !check || check(data[key], walk);
      if (!isValid) return false;
    }
    return present === requiredCount;
  }

  const isSmall = hasOnlyFields && fields.length <= FEW_FIELDS;
  return (data, walk) =>
    isSmall || walk !== walk.quiet ? inOrderOfFields(data as Members, walk) : inOrderOfData(data as Members, walk);
}
