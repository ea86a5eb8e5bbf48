import type { WithBrand } from "../../core/brand.js";
import { isRecord } from "../../core/inspect.js";
import { type CommonOptions, factoryOptions, type OptionRules } from "../../core/options.js";
import type { Type } from "../../core/type.js";
import { ANY, andThen } from "../checks/parts.js";
import { type Origin, rejectLoops } from "../checks/site.js";
import { type Check, checkedType } from "../checks/walk.js";
import { demandJson, demandSound, type SchemaProblem } from "../document-type.js";
import { readOffers } from "./add-ins.js";
import type { JsonStructureCode } from "./codes.js";
import { Compiler } from "./compiler.js";
import { ignoring } from "./compounds.js";
import { type Documents, declareAll, isDeclaration } from "./declarations.js";
import { nextSchemas } from "./outline.js";
import { resolve, type Schema } from "./scope.js";

/** The options of `fromJsonStructure`. */
export interface FromJsonStructureOptions<Name extends string = string> extends CommonOptions<JsonStructureCode, Name> {
  /** The documents that `$import` and `$importdefs` may name, by a URI or by their `$id`. Nothing is downloaded. */
  readonly documents?: Readonly<Record<string, unknown>> | undefined;
}

const FACTORY = "fromJsonStructure";
const RULES: OptionRules<FromJsonStructureOptions> = { documents: [isRecord, "an object of documents by URI"] };

/**
 * A type from a JSON Structure document, with the validation, conditional composition, alternate names and import
 * extensions. It gives valid input back as it is.
 * @throws DefinitionError, whose issues point into the document.
 * @example
 * fromJsonStructure({
 *   $schema: "https://json-structure.org/meta/core/v0/#",
 *   $id: "https://example.com/tags",
 *   name: "Tags",
 *   type: "set",
 *   items: { type: "string" },
 * });
 */
export function fromJsonStructure<const Name extends string = never>(
  document: unknown,
  options?: FromJsonStructureOptions<Name>,
): Type<WithBrand<unknown, Name>, JsonStructureCode>;
export function fromJsonStructure(document: unknown, given?: FromJsonStructureOptions): Type {
  const options = factoryOptions(FACTORY, given, RULES);
  return checkedType(
    "jsonStructure",
    { ...options, document },
    compileDocument(document, options.documents ?? {}, true),
  );
}

/** Throws as `fromJsonStructure` does, but also takes a library: a document with definitions and no root type. */
export function checkJsonStructure(document: unknown, documents: Documents = {}): void {
  compileDocument(document, documents, false);
}

function compileDocument(document: unknown, documents: Documents, needsRoot: boolean): Check {
  for (const each of [document, ...Object.values(documents)]) demandJson(FACTORY, each);
  // A base is read again for each type that extends it, and must not be faulted again.
  const problems = new Map<string, SchemaProblem>();
  const complain: Origin["complain"] = (problem, path) =>
    problems.set(JSON.stringify([path, problem.params]), { problem, path });
  const endStage = (): void => demandSound(FACTORY, [...problems.values()]);

  const root = declareAll(document, documents, complain);
  endStage();
  const named = new Set([...(isDeclaration(root) ? [root] : []), ...root.origin.declarations.values()]);
  rejectLoops(new Map([...named].map((site) => [site, nextSchemas(site)])));
  endStage();
  const { addIns, checkUses } = readOffers(root);
  const compiler = new Compiler(addIns);
  for (const site of named) compiler.compile(site);
  const check = rootCheck(root, compiler, needsRoot || named.size === 0);
  endStage();
  return andThen(checkUses, check);
}

function rootCheck(root: Schema, compiler: Compiler, isNeeded: boolean): Check {
  const pointer = root.at("$root");
  if (root.at("abstract").value === true && isNeeded)
    root.at("abstract").complain("must not be true for the root type");
  if (!pointer.exists && !isDeclaration(root)) {
    if (isNeeded) root.complain("must have a type or a $root");
    return ANY;
  }
  const check = pointer.exists ? compiler.reference(pointer) : compiler.compile(root);
  // An instance may name its schema and its add-ins (Core, sections 3.3.2 and 3.10.4).
  return ignoring(["$schema", "$uses"], resolve(pointer) ?? root, check);
}
