// The check of an object's members.
import type { Problem } from "../../core/problem.js";
import type { Members } from "../data.js";
import { UNKNOWN_KEY } from "../problems.js";
import { ANY } from "./parts.js";
import { passes, type Shortcut, shortcutOf } from "./shortcut.js";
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

/** A member as the loop over the data needs it. */
interface Slot {
  readonly key: string;
  readonly own: Check | undefined;
  /** Its own check, or else that of the other members. */
  readonly check: Check;
  readonly shortcut: Shortcut;
  readonly isRequired: boolean;
  /** The index of the field after it. Data often has its keys in that order, which spares a look-up. */
  readonly next: number;
}

/** The check of a member that must not be there. Its key may be a slip for one of those `known`. */
export function unknownKey(known: Iterable<string>, cause: Problem = UNKNOWN_KEY): Check {
  return (_, walk) => walk.rejectKey(cause, known);
}

/** Checks the members of an object. Problems come in the order of the fields, as from `object`, and then of the data. */
export function eachMember({ fields = [], patterns = [], other, names }: MemberRules): Check {
  const slots = fields.map(({ key, check, ifAbsent }, index) =>
    slotOf(key, check, other, ifAbsent !== undefined, index + 1),
  );
  const otherSlot = slotOf("", undefined, other, false, 0);
  const byKey = new Map(slots.map((slot) => [slot.key, slot]));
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
    let next = 0;
    for (const key in data) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for…in` this form costs nothing, unlike `Object.hasOwn`
      if (!Object.prototype.hasOwnProperty.call(data, key)) continue;
      const likely = next < slots.length ? (slots[next] as Slot) : otherSlot;
      const slot = likely !== otherSlot && likely.key === key ? likely : (byKey.get(key) ?? otherSlot);
      const part = data[key];
      next = slot.next;
      if (slot.isRequired) present++;
      const isValid = hasKeyRules
        ? checkMember(key, part, slot.own, walk)
        : passes(slot.shortcut, part) || slot.check(part, walk);
      if (!isValid) return false;
    }
    return present === requiredCount;
  }

  // For one field, such as a tag, a look-up is quicker than going through the keys of the data.
  const [only] = hasOnlyFields && slots.length === 1 ? slots : [];
  return (given, walk) => {
    const data = given as Members;
    if (walk !== walk.quiet) return inOrderOfFields(data, walk);
    if (!only) return inOrderOfData(data, walk);
    return Object.hasOwn(data, only.key) ? only.check(data[only.key], walk) : !only.isRequired;
  };
}

function slotOf(
  key: string,
  own: Check | undefined,
  other: Check | undefined,
  isRequired: boolean,
  next: number,
): Slot {
  const check = own ?? other ?? ANY;
  return { key, own, check, shortcut: shortcutOf(check), isRequired, next };
}
