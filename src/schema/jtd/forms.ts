// The eight forms of RFC 8927: their syntax (section 2.2) and their error indicators (section 3.3).

import { isRecord } from "../../core/inspect.js";
import type { Kind } from "../../core/kind.js";
import { once } from "../../core/once.js";
import { toPointer } from "../../core/pointer.js";
import { wrongType } from "../../core/primitive.js";
import { type Explainer, explainable, Problem } from "../../core/problem.js";
import { dateTime } from "../../types/time/date-time.js";
import { eachMember, type Field, unknownKey } from "../checks/members.js";
import { ANY, andThen, byTag, eachItem, unknownTag } from "../checks/parts.js";
import { type Origin, rejectRepeats, type Site } from "../checks/site.js";
import { among, ofFormat, ofKind, sizedIntegers, type Validator, validated } from "../checks/validators.js";
import type { Check } from "../checks/walk.js";
import { invalidSchema, MISSING, UNKNOWN_KEY } from "../problems.js";
import { isDateTime } from "../string-formats/time.js";

/** A place in a JTD document, which knows the checks of the document's definitions. */
export type JtdSite = Site<Origin & { readonly definitions: ReadonlyMap<string, { readonly check: Check }> }>;

/** Compiles one form. `tag` is the discriminator of the schema whose mapping holds this one. */
type Form = (site: JtdSite, tag?: string) => Check;

const FORMS: ReadonlyMap<string, Form> = /* @__PURE__ */ new Map([
  ["ref", refForm],
  ["type", typeForm],
  ["enum", enumForm],
  ["elements", elementsForm],
  ["properties", propertiesForm],
  ["optionalProperties", propertiesForm],
  ["additionalProperties", propertiesForm],
  ["values", valuesForm],
  ["discriminator", discriminatorForm],
  ["mapping", discriminatorForm],
]);

const TYPES: ReadonlyMap<string, () => Validator> = /* @__PURE__ */ new Map([
  ["boolean", () => ofKind("boolean")],
  ["string", () => ofKind("string")],
  // RFC 4287, section 3.3, allows only an upper-case T and Z.
  ["timestamp", () => ofFormat("date-time", (text) => isDateTime(text) && !/[tz]/.test(text), dateTime())],
  ["float32", () => ofKind("number")],
  ["float64", () => ofKind("number")],
  ...sizedIntegers(),
]);

/** The check of a schema. Its problems go to the site's origin. */
export function compile(site: JtdSite, tag?: string): Check {
  const check = formOf(site)?.(site, tag) ?? ANY;
  site.at("metadata").entries();
  return site.at("nullable").flag() ? (data, walk) => data === null || check(data, walk) : check;
}

function formOf(site: JtdSite): Form | undefined {
  let first: string | undefined;
  for (const [keyword, place] of site.entries()) {
    if (FORMS.has(keyword)) {
      first ??= keyword;
      if (FORMS.get(keyword) !== FORMS.get(first)) place.complain(`must not be used with ${first}`);
    } else if (keyword === "definitions") {
      if (site.path.length > 0) place.complain("is allowed only at the root");
    } else if (keyword !== "nullable" && keyword !== "metadata")
      place.complain("is not a keyword of JSON Type Definition");
  }
  return first === undefined ? undefined : FORMS.get(first);
}

function refForm(site: JtdSite): Check {
  const name = site.at("ref").text();
  if (name === undefined) return ANY;
  const target =
    site.origin.definitions.get(name) ?? site.at("ref").complain(invalidSchema("unresolved_ref", { reference: name }));
  return target ? (data, walk) => walk.follow(target.check, data) : ANY;
}

function typeForm(site: JtdSite): Check {
  const type = site.at("type");
  const makeValidator =
    TYPES.get(type.value as string) ?? type.complain(`must be one of ${[...TYPES.keys()].join(", ")}`);
  return makeValidator ? validatedBy(type, makeValidator()) : ANY;
}

function enumForm(site: JtdSite): Check {
  const items = site.at("enum").someItems();
  rejectRepeats(items);
  return validatedBy(site.at("enum"), among(items.map((item) => item.text())));
}

function elementsForm(site: JtdSite): Check {
  return within("array", site.at("elements"), eachItem(compile(site.at("elements"))));
}

function valuesForm(site: JtdSite): Check {
  return within("object", site.at("values"), eachMember({ other: compile(site.at("values")) }));
}

function propertiesForm(site: JtdSite, tag?: string): Check {
  const [required, optional] = [site.at("properties"), site.at("optionalProperties")];
  const additional = site.at("additionalProperties");
  if (!required.exists && !optional.exists) additional.complain("needs properties or optionalProperties");
  const known = new Set(tag === undefined ? [] : [tag]);
  const fields = [...required.entries(), ...optional.entries()].map(([key, place]): Field => {
    if (known.has(key)) place.complain(key === tag ? "must not repeat the discriminator" : "is also in properties");
    known.add(key);
    return {
      key,
      check: compile(place),
      ifAbsent: required.has(key) ? missingBy(place) : undefined,
    };
  });
  if (tag !== undefined) fields.push({ key: tag, check: ANY });
  const other = additional.flag() ? undefined : unknownKey(known, located(UNKNOWN_KEY, toPointer(site.path)));
  return within("object", required.exists ? required : optional, eachMember({ fields, other }));
}

function discriminatorForm(site: JtdSite): Check {
  const [discriminator, mapping] = [site.at("discriminator").required(), site.at("mapping").required()];
  const tag = discriminator.text() ?? "";
  const variants = new Map(mapping.entries().map(([name, variant]) => [name, compileVariant(variant, tag)]));
  const absent = missingBy(discriminator);
  const notText = located(wrongType("string"), toPointer(discriminator.path));
  const unknown = located(unknownTag([...variants.keys()]), toPointer(mapping.path));
  const rejectionOf = (name: unknown): Problem =>
    name === undefined ? absent : typeof name === "string" ? unknown : notText;
  return within("object", discriminator, byTag(tag, variants, rejectionOf));
}

function compileVariant(site: JtdSite, tag: string): Check {
  const hasProperties = site.has("properties") || site.has("optionalProperties");
  if (isRecord(site.value) && !hasProperties) site.complain("must have properties or optionalProperties");
  if (site.at("nullable").value === true) site.at("nullable").complain("must not be true in a mapping");
  return compile(site, tag);
}

function within(kind: Kind, keyword: Site, check: Check): Check {
  return andThen(validatedBy(keyword, ofKind(kind)), check);
}

function validatedBy(keyword: Site, validate: Validator): Check {
  const schemaPath = once(() => toPointer(keyword.path));
  return validated((data) => {
    const found = validate(data);
    return found && located(found, schemaPath());
  });
}

function located({ code, wording, params }: Problem, schemaPath: string): Problem {
  return new Problem(code, wording, { ...params, schemaPath });
}

// The RFC points at the object, where our path goes on to the absent key.
function missingBy(keyword: Site): Problem {
  const withInstancePath: Explainer = (_, { code, wording, params }, path) =>
    new Problem(code, wording, { ...params, instancePath: toPointer(path.slice(0, -1)) });
  return explainable(located(MISSING, toPointer(keyword.path)), withInstancePath, undefined);
}
