import type { WithBrand } from "../../core/brand.js";
import { type CommonOptions, factoryOptions, type OptionRules } from "../../core/options.js";
import type { Type } from "../../core/type.js";
import { ANY, andThen } from "../checks/parts.js";
import { rejectLoops, Site } from "../checks/site.js";
import type { Check } from "../checks/walk.js";
import { documentType } from "../document-type.js";
import {
  DOCUMENTS_RULE,
  demandJson,
  demandSound,
  type Retrieval,
  type SchemaProblem,
  WARNING_RULE,
  type WarningOption,
  warningsTo,
  withoutRepeats,
} from "../documents.js";
import { readOffers } from "./add-ins.js";
import type { JsonStructureCode } from "./codes.js";
import { Compiler } from "./compiler.js";
import { ignoring } from "./compounds.js";
import { declareAll, isDeclaration } from "./declarations.js";
import { nextSchemas } from "./outline.js";
import { checkHeader, resolve, type Schema } from "./scope.js";

/** The options of `fromJsonStructure`. */
export interface FromJsonStructureOptions<Name extends string = string>
  extends CommonOptions<JsonStructureCode, Name>,
    WarningOption {
  /** The documents that `$import` and `$importdefs` may name, by a URI or by their `$id`. Nothing is downloaded. */
  readonly documents?: Readonly<Record<string, unknown>> | undefined;
}

const FACTORY = "fromJsonStructure";
const RULES: OptionRules<FromJsonStructureOptions> = { documents: DOCUMENTS_RULE, onWarning: WARNING_RULE };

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
export function fromJsonStructure(document: unknown, options?: FromJsonStructureOptions): Type {
  return jsonStructureFrom(document, options, {});
}

/** `fromJsonStructure`, for a document that was read from a file or a URL. */
export function jsonStructureFrom(
  document: unknown,
  given: FromJsonStructureOptions | undefined,
  retrieval: Retrieval,
): Type {
  const options = factoryOptions(FACTORY, given, RULES);
  const check = compileDocument(document, options, retrieval, true);
  return documentType({ kind: "jsonStructure", options: { ...options, document }, check });
}

/** Throws as `fromJsonStructure` does, but also takes a library: a document with definitions and no root type. */
export function checkJsonStructure(
  document: unknown,
  options: FromJsonStructureOptions = {},
  retrieval: Retrieval = {},
): void {
  compileDocument(document, options, retrieval, false);
}

function compileDocument(
  document: unknown,
  options: FromJsonStructureOptions,
  retrieval: Retrieval,
  needsRoot: boolean,
): Check {
  demandJson(FACTORY, document);
  const problems: SchemaProblem[] = [];
  const complain = withoutRepeats((problem, path) => problems.push({ problem, path }));

  // A stage that fails would leave the next with false problems: references to absent types, or no end to them.
  const roots = declareAll(document, {
    ...retrieval,
    documents: options.documents ?? {},
    complain,
    warn: warningsTo(options),
  });
  const isDeclared = problems.length === 0;
  for (const each of roots) checkHeader(each);
  if (!isDeclared) demandSound(FACTORY, problems);

  const [root] = roots;
  const inHeaders = problems.length;
  const named = new Set([...(isDeclaration(root) ? [root] : []), ...root.origin.declarations.values()]);
  rejectLoops(new Map([...named].map((site) => [site, nextSchemas(site)])));
  if (problems.length > inHeaders) demandSound(FACTORY, problems);

  const { addIns, checkUses } = readOffers(root);
  const compiler = new Compiler(addIns);
  for (const site of named) compiler.compile(site);
  const pointer = retrieval.fragment ? new Site(`#${retrieval.fragment}`, root.origin) : root.at("$root");
  const check = rootCheck(root, pointer, compiler, needsRoot || named.size === 0);
  demandSound(FACTORY, problems);
  return andThen(checkUses, check);
}

function rootCheck(root: Schema, pointer: Schema, compiler: Compiler, isNeeded: boolean): Check {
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
