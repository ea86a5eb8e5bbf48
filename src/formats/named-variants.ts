// How a `tagged` reads a value that is written with a name, as `Move(x: 1)` is in RSON.
import { duplicateKeyWording } from "../compose/internal/key-issues.js";
import { messagesOf, type Parser, parserOf } from "../core/parser.js";
import { problem } from "../core/problem.js";
import { readersOf } from "../core/readers.js";
import { type Run, report } from "../core/run.js";
import { isCollection, type Named, shallowValueOf, unnamed } from "./nodes.js";

/** The input in the type's own style. */
export function taggedInput({ name, content, untagged }: Named, tagging: NonNullable<Parser["tagging"]>): unknown {
  const input = tagging(name, content);
  if (content === undefined || Object.values(input as object).includes(content)) return input;
  // A tag that stands among its fields has room for no other content, which is then left for the type to reject.
  const fields = unnamed(content);
  return isCollection(fields) && !Array.isArray(fields) ? tagging(name, fields) : untagged;
}

/**
 * Reports a field that would replace the tag which the name gives, and tells whether there is one. A name that is no
 * variant's is only that of a struct, so there the field is the one tag.
 */
export function reportsSecondTag(node: Named, parser: Parser, run: Run): boolean {
  const { tagging } = parser;
  if (!tagging || node.content === undefined) return false;
  const [key, value] = Object.entries(tagging(node.name, {}) as object)[0] as [string, unknown];
  const input = taggedInput(node, tagging);
  const hasOtherTag = isCollection(input) && Object.hasOwn(input, key) && shallowValueOf(input[key]) !== node.name;
  if (value !== node.name || !hasOtherTag || !tagsOf(parser, key).includes(node.name)) return false;
  report(run, problem(duplicateKeyWording, "duplicate_key"), messagesOf(parser.definition), key);
  return true;
}

function tagsOf({ delegates }: Parser, key: string): unknown[] {
  const fields = readersOf(delegates()).flatMap(({ definition }) => definition.fields ?? []);
  const types = fields.filter(({ wireName }) => wireName === key).map(({ type }) => type);
  return readersOf(types).flatMap((type) => parserOf(type, "tagged").values ?? []);
}
