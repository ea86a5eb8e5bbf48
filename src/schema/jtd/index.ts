import type { WithBrand } from "../../core/brand.js";
import type { Issue } from "../../core/issue.js";
import { type CommonOptions, factoryOptions } from "../../core/options.js";
import { keyOfToken } from "../../core/pointer.js";
import type { Success } from "../../core/result.js";
import type { Type } from "../../core/type.js";
import { ANY } from "../checks/parts.js";
import { rejectLoops, Site } from "../checks/site.js";
import type { Check } from "../checks/walk.js";
import { documentType } from "../document-type.js";
import {
  demandJson,
  demandSound,
  type Retrieval,
  type SchemaProblem,
  WARNING_RULE,
  type WarningOption,
} from "../documents.js";
import { splitFragment } from "../json-schema/reference.js";
import { invalidSchema } from "../problems.js";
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

/** An issue with the pointers of RFC 8927. */
export type JtdIssue = Issue<JtdCode> & {
  readonly params: {
    /** The rule that it breaks. Input that is too deep, or is not JSON, breaks none. */
    readonly schemaPath?: string;
    /** The RFC's instance path, where that is not the issue's `path`. */
    readonly instancePath?: string;
  };
};

/** The options of `fromJtd`. JTD ignores no keyword, so `onWarning` is never called. */
export interface FromJtdOptions<Name extends string = string> extends CommonOptions<JtdCode, Name>, WarningOption {}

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
 * fromJtd({ elements: { type: "uint8" } }).parse([1, 300]).issues?.[0]?.params.schemaPath; // => "/elements/type"
 */
export function fromJtd<const Name extends string = never>(
  document: unknown,
  options?: FromJtdOptions<Name>,
): JtdType<WithBrand<unknown, Name>>;
export function fromJtd(document: unknown, options?: FromJtdOptions): Type {
  return jtdFrom(document, options, {});
}

/** `fromJtd`, for a document of which one definition may be picked. */
export function jtdFrom(document: unknown, given: FromJtdOptions | undefined, { fragment }: Retrieval): Type {
  const options = factoryOptions("fromJtd", given, { onWarning: WARNING_RULE });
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
  const whole = compile(root);
  const check = fragment ? picked(root, `#${fragment}`) : whole;
  rejectLoops(new Map(named.map(([, site]) => [site, targetsOf(site, root)])));
  demandSound("fromJtd", problems);
  return documentType({ kind: "jtd", options: { ...options, document }, check });
}

function picked(root: JtdSite, reference: string): Check {
  const [, token] = /^\/definitions\/([^/]*)$/.exec(splitFragment(reference)[1]) ?? [];
  const definition = token === undefined ? undefined : root.origin.definitions.get(keyOfToken(token));
  return definition?.check ?? root.complain(invalidSchema("unresolved_ref", { reference })) ?? ANY;
}

function targetsOf(site: JtdSite, root: JtdSite): JtdSite[] {
  const name = site.at("ref").value;
  return typeof name === "string" ? [root.at("definitions").at(name)] : [];
}
