// Where each keyword may stand, and the form of those that only annotate.
import { warnOfIgnored } from "./extensions.js";
import { nameOf, typeNamesOf } from "./outline.js";
import { PRIMITIVES } from "./primitives.js";
import { checkIdentifier, type Schema } from "./scope.js";

interface Placement {
  readonly keywords: readonly string[];
  /** The types that they apply to, in words. */
  readonly types: string;
  readonly appliesTo: (name: string) => boolean;
  /** They add to a type's structure, so they cannot stand beside a reference or a union. */
  readonly isStructural?: true;
}

const forTypes = (names: readonly string[], keywords: readonly string[]): Placement => ({
  keywords,
  types: names.join(" or "),
  appliesTo: (name) => names.includes(name),
});

const structural = (names: readonly string[], keywords: readonly string[]): Placement => ({
  ...forTypes(names, keywords),
  isStructural: true,
});

const placements = (): Placement[] => [
  { keywords: ["enum", "const"], types: "a primitive type", appliesTo: (name) => PRIMITIVES.has(name) },
  {
    keywords: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf", "precision", "scale"],
    types: "a numeric type",
    appliesTo: (name) => PRIMITIVES.get(name)?.isNumeric === true,
  },
  forTypes(["string"], ["minLength", "maxLength", "pattern", "format"]),
  forTypes(["array", "set"], ["minItems", "maxItems", "uniqueItems", "contains", "minContains", "maxContains"]),
  forTypes(["object", "map"], ["minProperties", "maxProperties", "propertyNames", "patternProperties", "has"]),
  forTypes(["map"], ["minEntries", "maxEntries", "keyNames", "patternKeys"]),
  structural(["object"], ["required", "additionalProperties", "dependentRequired"]),
  structural(["object", "tuple"], ["properties", "abstract"]),
  structural(["object", "tuple", "choice"], ["$extends"]),
  structural(["array", "set"], ["items"]),
  structural(["map"], ["values"]),
  structural(["tuple"], ["tuple"]),
  structural(["choice"], ["choices", "selector"]),
];

const PLACEMENTS = /* @__PURE__ */ placements();
const ROOT_KEYWORDS = ["$id", "$root", "$offers", "definitions", "$import", "$importdefs"];
const COMPRESSIONS: readonly unknown[] = [undefined, "gzip", "deflate", "zlib", "brotli"];

/** Complains of keywords that are out of place in a schema, and of malformed annotations. */
export function checkKeywords(site: Schema): void {
  const isTyped = site.has("type") || site.has("$ref");
  for (const { keywords, types, appliesTo, isStructural } of isTyped ? PLACEMENTS : []) {
    for (const keyword of keywords.filter((candidate) => site.has(candidate))) {
      const names = isStructural ? [nameOf(site) ?? ""] : typeNamesOf(site);
      if (!names.some(appliesTo)) site.at(keyword).complain(`applies only to ${types}`);
    }
  }
  for (const keyword of site.path.length > 0 ? ROOT_KEYWORDS : []) {
    if (site.has(keyword)) site.at(keyword).complain("is not allowed inside a type");
  }
  if (site.has("type") && site.has("$ref")) site.at("type").complain("must not be used with $ref");
  checkAnnotations(site);
  warnOfIgnored(site);
}

function checkAnnotations(site: Schema): void {
  checkIdentifier(site.at("name").text(), site.at("name"));
  site.at("abstract").flag();
  site.at("description").text();
  site.at("examples").items();
  site.at("contentMediaType").text();
  if (!COMPRESSIONS.includes(site.at("contentCompression").value)) {
    site.at("contentCompression").complain(`must be one of ${COMPRESSIONS.slice(1).join(", ")}`);
  }
  for (const [, label] of [...site.at("altnames").entries(), ...site.at("descriptions").entries()]) label.text();
  for (const [, symbols] of site.at("altenums").entries()) symbols.entries();
}
