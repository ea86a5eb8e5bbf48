import type { AsyncType } from "../../compose/internal/async-type.js";
import type { Type } from "../../core/type.js";
import type { SchemaSource } from "../../schema/typescript/to-typescript.js";
import type { Finding } from "../command-error.js";

/** What files are checked against. */
export interface Schema {
  readonly type: Type;
  /** The same type with its asynchronous rules, if it has any. Input must then be read by this. */
  readonly asyncType?: AsyncType;
  /** The names of a column shape's fields, in order. */
  readonly columns?: readonly string[] | undefined;
  /** Where the type was made from a document. */
  readonly source?: SchemaSource;
  /** What has no effect in that document, or in one that it refers to. */
  readonly warnings?: readonly Finding[];
}
