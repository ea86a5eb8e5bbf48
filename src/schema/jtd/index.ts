import type { WithBrand } from "../../core/brand.js";
import type { Issue } from "../../core/issue.js";
import { type CommonOptions, factoryOptions } from "../../core/options.js";
import type { Success } from "../../core/result.js";
import type { Type } from "../../core/type.js";
import { ANY } from "../checks/parts.js";
import { rejectLoops, Site } from "../checks/site.js";
import { type Check, checkedType } from "../checks/walk.js";
import { demandJson, demandSound, type SchemaProblem } from "../document-type.js";
import { compile, type JtdSite } from "./forms.js";

/** The codes of a type from `fromJtd`. */
export type JtdCode =
  | "wrong_type"
  | "wrong_value"
  | "invalid_integer"
  | "too_small"
  | "too_big"
  | "invalid_date_time"
  | "invalid_format"
  | "missing"
  | "unknown_key"
  | "unknown_tag"
  | "not_allowed"
  | "too_deep";

/** An issue with the JSON Pointer of the rule that it breaks. Input that is too deep, or is not JSON, breaks none. */
export type JtdIssue = Issue<JtdCode> & { readonly params: { readonly schemaPath?: string } };

/** The type that `fromJtd` gives. */
export interface JtdType<Value = unknown> extends Type<Value, JtdCode, unknown> {
  parse(
    this: void,
    input: unknown,
  ): Success<Value> | { readonly ok: false; readonly error: JtdIssue; readonly issues: readonly JtdIssue[] };
}

/**
 * A type from a JSON Type Definition (RFC 8927). It gives valid input back as it is.
 * @throws DefinitionError, whose issues point into the document.
 * @example
 * fromJtd({ elements: { type: "uint8" } }).parse([1, 300]); // too_big at [1], params.schemaPath "/elements/type"
 */
export function fromJtd<const Name extends string = never>(
  document: unknown,
  options?: CommonOptions<JtdCode, Name>,
): JtdType<WithBrand<unknown, Name>>;
export function fromJtd(document: unknown, given?: CommonOptions): Type {
  const options = factoryOptions("fromJtd", given, {});
  demandJson("fromJtd", document);
  const problems: SchemaProblem[] = [];
  const definitions = new Map<string, { check: Check }>();
  const root: JtdSite = new Site(document, {
    definitions,
    complain: (problem, path) => problems.push({ problem, path }),
  });
  const named = root.at("definitions").entries();
  // Every name has its cell before any is compiled, so that references may lead forward or in a circle.
  for (const [name] of named) definitions.set(name, { check: ANY });
  for (const [name, site] of named) (definitions.get(name) as { check: Check }).check = compile(site);
  const check = compile(root);
  rejectLoops(new Map(named.map(([, site]) => [site, targetsOf(site, root)])));
  demandSound("fromJtd", problems);
  return checkedType("jtd", { ...options, document }, check);
}

function targetsOf(site: JtdSite, root: JtdSite): JtdSite[] {
  const name = site.at("ref").value;
  return typeof name === "string" ? [root.at("definitions").at(name)] : [];
}
