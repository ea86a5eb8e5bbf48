import { kindOf } from "../../core/inspect.js";
import type { Source } from "../../core/run.js";

/** For text that can be nothing else, such as a record's key. A type reads it by spelling, whatever its `fromText` says. */
export const TEXT_SOURCE: Source = {
  read: (parser, node, run) =>
    typeof node === "string" && parser.readSpelling ? parser.readSpelling(node, run) : parser.read(node, run),
  kindOf,
};
