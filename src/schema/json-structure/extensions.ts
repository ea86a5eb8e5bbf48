// The extensions that a document turns on, and the warnings about what it then cannot mean.
import { once } from "../../core/once.js";
import { ignoredKeyword } from "../problems.js";
import { STRING_FORMATS } from "../string-formats/index.js";
import type { Schema } from "./scope.js";

/** The extensions whose keywords count only where a document turns them on. */
const KEYWORDS = {
  Validation: `minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength pattern format minItems maxItems
    uniqueItems contains minContains maxContains minProperties maxProperties minEntries maxEntries dependentRequired
    patternProperties patternKeys propertyNames keyNames has`,
  ConditionalComposition: "allOf anyOf oneOf not if then else",
  AlternateNames: "altnames altenums",
};

type Extension = keyof typeof KEYWORDS;

// Early drafts spell the names with "JSONSchema". Imports are always on, and units only annotate.
const NAME = /^JSON(?:Structure|Schema)(Validation|ConditionalComposition|AlternateNames|Import|Units)$/;

/** Has the document of this schema turned an extension on, in `$uses` or by the validation meta-schema? */
export function uses({ origin }: Schema, extension: Extension): boolean {
  const root = origin.root();
  const names = root.at("$uses").value;
  const isNamed = (name: unknown): boolean => typeof name === "string" && NAME.exec(name)?.[1] === extension;
  return (
    (Array.isArray(names) && names.some(isNamed)) || (root.at("$schema").text() ?? "").includes("/meta/validation/")
  );
}

/** Complains of a malformed `$uses`, and warns of each name in it that is unknown. */
export function checkUses(root: Schema): void {
  for (const use of root.at("$uses").items()) {
    const name = use.text();
    if (name !== undefined && !NAME.test(name))
      root.origin.warn(ignoredKeyword({ reason: "unknown_extension" }), use.path);
  }
}

/** Warns of each keyword in a schema whose extension is off, and of an unknown format. */
export function warnOfIgnored(site: Schema): void {
  const { warn } = site.origin;
  for (const [keyword, { path, value }] of site.entries()) {
    const extension = extensionsByKeyword().get(keyword);
    if (extension && !uses(site, extension)) {
      warn(ignoredKeyword({ reason: "extension_off", extension: `JSONStructure${extension}` }), path);
    } else if (keyword === "format" && typeof value === "string" && !STRING_FORMATS.has(value)) {
      warn(ignoredKeyword({ reason: "unknown_format" }), path);
    }
  }
}

const extensionsByKeyword = /* @__PURE__ */ once(() => {
  const extensions = Object.keys(KEYWORDS) as Extension[];
  return new Map(extensions.flatMap((name) => KEYWORDS[name].split(/\s+/).map((keyword) => [keyword, name] as const)));
});
