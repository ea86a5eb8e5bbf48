// The add-ins that a document offers, and an instance's choice of them (Core, sections 3.10.3 and 3.10.4).
import { getOwn, isArray, isRecord } from "../../core/inspect.js";
import { eachMember } from "../checks/members.js";
import { ANY, allOf, andThen, eachItem, noRepeats } from "../checks/parts.js";
import { among, ofKind, validated } from "../checks/validators.js";
import type { Check } from "../checks/walk.js";
import { onlyFor } from "./collections.js";
import type { AddIn } from "./context.js";
import { nameOf } from "./outline.js";
import { resolveAll, type Schema } from "./scope.js";

/** The add-ins of a document, and the check of an instance's `$uses`. */
export function readOffers(root: Schema): { readonly addIns: AddIn[]; readonly checkUses: Check } {
  // An instance names an add-in by its offer, or by its pointer.
  const offers = root
    .at("$offers")
    .entries()
    .flatMap(([name, offer]) =>
      (isArray(offer.value) ? offer.items() : [offer]).flatMap((pointer) =>
        resolveAll(pointer).map((site) => ({ site, pointer, names: [name, pointer.value] })),
      ),
    );
  for (const { site, pointer } of offers) {
    if (nameOf(site) !== "object" || !site.has("$extends")) pointer.complain("must name an object type with $extends");
  }
  const addIns = offers.map(({ site, names }) => ({
    site,
    isUsedBy: (instance: unknown) => usesOf(instance).some((name) => names.includes(name)),
  }));
  return { addIns, checkUses: offers.length === 0 ? ANY : usesCheck(offers.flatMap(({ names }) => names)) };
}

function usesOf(instance: unknown): readonly unknown[] {
  const names = isRecord(instance) ? getOwn(instance, "$uses") : undefined;
  return isArray(names) ? names : [];
}

function usesCheck(names: readonly unknown[]): Check {
  const check = andThen(
    validated(ofKind("array")),
    allOf([eachItem(validated(among([...new Set(names)]))), noRepeats]),
  );
  return onlyFor(isRecord, eachMember({ fields: [{ key: "$uses", check }] }));
}
