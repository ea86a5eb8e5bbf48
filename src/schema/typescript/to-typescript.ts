import { isRecord } from "../../core/inspect.js";
import { keyOfToken } from "../../core/pointer.js";
import { DRAFTS, dialectDeclaredBy, standardDialect } from "../json-schema/dialect.js";
import { splitFragment } from "../json-schema/reference.js";
import { type Context, commentOf, type Describe } from "./context.js";
import { describeJsonSchema } from "./json-schema.js";
import { describeStructure } from "./json-structure.js";
import { describeJtd } from "./jtd.js";
import { References } from "./references.js";
import { declarationOf, NEVER, UNKNOWN, word } from "./syntax.js";

/** A sound schema, with the documents that it refers to. */
export interface SchemaSource {
  /** A draft of JSON Schema, for documents that name none, or `"jtd"` or `"json-structure"`. */
  readonly language: string;
  /** The URI of the schema. It has a fragment if the schema is a part of a document. */
  readonly uri: string;
  /** Its document and the others, by each URI that leads to them. */
  readonly documents: Readonly<Record<string, unknown>>;
}

const DESCRIBERS: Readonly<Record<string, Describe>> = { jtd: describeJtd, "json-structure": describeStructure };

/**
 * TypeScript that declares the type of a schema's valid data, and one for each schema that it refers to. By default the
 * first is named after the schema's `name`, or else its file or part.
 */
export function toTypeScript({ language, uri, documents }: SchemaSource, rootName?: string): string {
  const references = new References(documents);
  const describe = DESCRIBERS[language] ?? describeJsonSchema;
  const root = references.follow(uri);
  const names = new Map([[root, rootName ?? nameFor(root, uri)]]);
  const taken = new Set(names.values());

  function declare(schema: unknown, wanted: string): string {
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
    taken.add(name);
    names.set(schema, name);
    return name;
  }

  const context: Context = {
    references,
    // As in validation, a document that names no dialect has that of the first.
    dialect:
      dialectDeclaredBy(documents[splitFragment(uri)[0]]) ??
      standardDialect(DRAFTS.find((draft) => draft === language) ?? "draft-2020-12"),
    refer(reference, from) {
      const target = references.follow(reference, from);
      if (!isRecord(target)) return target === false ? NEVER : UNKNOWN;
      return word(names.get(target) ?? declare(target, nameFor(target, reference)));
    },
  };
  // Describing one type adds those that it refers to.
  return Array.from(names, ([schema, name]) => declarationOf(name, describe(schema, context), commentOf(schema))).join(
    "\n",
  );
}

// A capital keeps the name apart from every keyword.
function nameFor(schema: unknown, reference: string): string {
  const [address, fragment] = splitFragment(reference);
  const file = splitFragment(`#${address.split("/").at(-1)}`)[1].replace(/\..*/s, "");
  const own = isRecord(schema) && typeof schema.name === "string" ? schema.name : undefined;
  const words = (own ?? (keyOfToken(fragment.split("/").at(-1) as string) || file)).match(/[A-Za-z\d]+/g) ?? [];
  const name = words.map((each) => each.charAt(0).toUpperCase() + each.slice(1)).join("");
  return /^[A-Z]/.test(name) ? name : `Schema${name}`;
}
