import { parserOf } from "../../core/parser.js";
import type { Infer, Type } from "../../core/type.js";
import { indentOf, type ToJsonOptions, writeJson } from "../json/to-json.js";

/**
 * Writes a value as RSON that `fromRson` reads back as an equal one. It uses only maps, lists and JSON's scalars,
 * since a type does not know the names of Rust's structs.
 * @throws TypeError for what JSON cannot hold.
 * @example
 * toRson(object({ open: boolean() }), { open: true }); // => '{"open":true}'
 */
export function toRson<T extends Type>(type: T, value: Infer<T>, options?: ToJsonOptions): string {
  const { encode } = parserOf(type, "toRson");
  const indent = indentOf("toRson", options);
  return writeJson("toRson", encode(value), indent);
}
