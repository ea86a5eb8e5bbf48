// Turns each schema into a check: that of its type, and then those of its other keywords.
import { isArray, isRecord } from "../../core/inspect.js";
import { MAX_DEPTH } from "../../core/limits.js";
import { ANY, allOf, andThen, eachItem } from "../checks/parts.js";
import { rejectRepeats } from "../checks/site.js";
import { ofKind, validated } from "../checks/validators.js";
import type { Check } from "../checks/walk.js";
import { composition, unionOf } from "./branches.js";
import { entryRules, listRules, onlyFor } from "./collections.js";
import { COMPOUNDS } from "./compounds.js";
import type { AddIn, Context } from "./context.js";
import { checkKeywords } from "./keywords.js";
import { numberValidator } from "./numbers.js";
import { objectCheck } from "./object.js";
import { BRANCH_LISTS, BRANCHES, isComposed, nameOf } from "./outline.js";
import { PRIMITIVES } from "./primitives.js";
import { resolve, type Schema } from "./scope.js";
import { constValidator, enumValidator, stringValidator } from "./values.js";

const OBJECT_KEYWORDS = ["properties", "required", "additionalProperties", "dependentRequired"];

/** Compiles the schemas of one document and its imports, each of them once. */
export class Compiler {
  readonly #cells = new Map<Schema, { check?: Check }>();
  readonly #started = new Set<Schema>();
  readonly #addIns: readonly AddIn[];
  #depth = 0;

  constructor(addIns: readonly AddIn[]) {
    this.#addIns = addIns;
  }

  /** The check of a schema. An absent one takes anything. */
  compile(site: Schema, isRule = false): Check {
    if (!site.exists) return ANY;
    const cell = this.#cellOf(site);
    // An inline type can extend the type around it, and so reach itself.
    if (this.#started.has(site)) return cell.check ?? this.#late(site);
    if (this.#depth === MAX_DEPTH) return invalid(site, `must not be nested more than ${MAX_DEPTH} types deep`);
    this.#started.add(site);
    this.#depth++;
    cell.check = this.#schema(site, {
      compile: (part) => this.compile(part, isRule),
      compileRule: (part) => this.compile(part, true),
      isRule,
      addIns: this.#addIns,
    });
    this.#depth--;
    return cell.check;
  }

  /** The check of the named type that a pointer leads to, which must be compiled before it is run. */
  reference(pointer: Schema): Check {
    const target = resolve(pointer);
    if (target?.at("abstract").value === true) pointer.complain("must not name an abstract type");
    return target ? this.#late(target) : ANY;
  }

  #cellOf(site: Schema): { check?: Check } {
    const cell = this.#cells.get(site) ?? {};
    this.#cells.set(site, cell);
    return cell;
  }

  #late(site: Schema): Check {
    const cell = this.#cellOf(site);
    return (data, walk) => walk.follow(cell.check as Check, data);
  }

  #schema(site: Schema, context: Context): Check {
    if (!isRecord(site.value)) return invalid(site, 'must be a schema, such as { "type": "string" }');
    const name = nameOf(site);
    // Without its type, every other keyword would seem to be out of place.
    if (name !== undefined && !isBuiltIn(name)) return unknownType(site.at("type"));
    checkKeywords(site);
    const validateType = PRIMITIVES.get(name)?.validate(site);
    const validators = [
      enumValidator(site, validateType),
      constValidator(site, validateType),
      numberValidator(site),
      stringValidator(site),
    ];
    const value = validators.reduce((check, validate) => andThen(check, validate ? validated(validate) : ANY), ANY);
    // An object gathers these from its whole lineage.
    const shared = name === "object" ? [] : [entryRules(site, context), composition(site, context)];
    const rules = andThen(value, allOf([listRules(site, context), ...shared]));
    const compound = COMPOUNDS.get(name);
    if (compound) return andThen(validated(ofKind(compound.kind)), allOf([rules, compound.check(site, context)]));
    return andThen(validateType ? validated(validateType) : this.#indirect(site, context), rules);
  }

  // The type of a schema that names no primitive and no compound.
  #indirect(site: Schema, context: Context): Check {
    const type = site.at("type");
    if (site.has("$ref")) return this.reference(site.at("$ref"));
    if (isArray(type.value)) return this.#union(type, context);
    if (type.has("$ref")) return context.compile(type);
    if (type.exists) return type.value === "any" ? ANY : unknownType(type);
    if (!context.isRule && !isComposed(site)) type.complain(missingType(site));
    return untyped(site, context);
  }

  #union(type: Schema, context: Context): Check {
    const members = type.someItems();
    rejectRepeats(members);
    return unionOf(members, (member) => unionMember(member, context), false);
  }
}

function isBuiltIn(name: string): boolean {
  return name === "any" || PRIMITIVES.has(name) || COMPOUNDS.has(name);
}

function unknownType(type: Schema): Check {
  return invalid(type, "must be the name of a built-in type, a $ref or a list of these");
}

// The document is rejected, so the check is never run.
function invalid(site: Schema, rule: string): Check {
  site.complain(rule);
  return ANY;
}

function missingType(site: Schema): string {
  const isMeantAsComposed = [...BRANCH_LISTS, ...BRANCHES].some((keyword) => site.has(keyword));
  return isMeantAsComposed ? "is required, unless $uses has JSONStructureConditionalComposition" : "is required";
}

function unionMember(member: Schema, context: Context): Check {
  const name = nameOf(member);
  if (isRecord(member.value)) {
    const mustBeNamed = name === "object" || name === "tuple" || name === "choice";
    return mustBeNamed ? invalid(member, "must be declared in definitions, to be in a union") : context.compile(member);
  }
  const validate = PRIMITIVES.get(name)?.validate(member);
  if (validate) return validated(validate);
  return name === "any" ? ANY : invalid(member, "must be the name of a primitive type, or a $ref");
}

// A rule without a type, as early drafts wrote conditions: its keywords apply to data of the kind that they are for.
function untyped(site: Schema, context: Context): Check {
  const isForObjects = OBJECT_KEYWORDS.some((keyword) => site.has(keyword));
  return allOf([
    isForObjects ? onlyFor(isRecord, objectCheck(site, context)) : undefined,
    site.has("items") ? onlyFor(isArray, eachItem(context.compile(site.at("items")))) : undefined,
  ]);
}
