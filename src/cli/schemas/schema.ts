import type { Type } from "../../core/type.js";
import type { SchemaLanguage } from "../options.js";

/** What files are checked against. */
export interface Schema {
  readonly type: Type;
  /** The names of a column shape's fields, in order. */
  readonly columns?: readonly string[] | undefined;
  /** Where the type was made from a document. */
  readonly source?: SchemaSource;
}

/** A schema document as data. */
export interface SchemaSource {
  readonly root: unknown;
  readonly language: SchemaLanguage;
  /** The URI of its file. */
  readonly uri: string;
  /** The documents that it may refer to, by each URI that leads to them. */
  readonly documents: Readonly<Record<string, unknown>>;
}
