import { array } from "../../compose/collections/array.js";
import { resolveOptions } from "../../core/options.js";
import { type Parser, parserOf } from "../../core/parser.js";
import type { Result } from "../../core/result.js";
import { finish, startRun, step } from "../../core/run.js";
import { guardSecrets } from "../../core/secrets.js";
import type { Infer, InferCode, Type } from "../../core/type.js";
import { locate, type Place, rejectText } from "../places.js";
import { withLineFeeds } from "../position.js";
import {
  type Limits,
  READER_DEFAULTS,
  readText,
  TEXT_READER_RULES,
  type TextReaderOptions,
  type TextSource,
} from "../reader.js";
import { treeSource } from "../tree.js";
import type { Built } from "./build.js";
import { parseYaml } from "./parse.js";
import { invalidYaml, type YamlCode } from "./wording.js";

const SOURCE = /* @__PURE__ */ treeSource(/* @__PURE__ */ invalidYaml("number_range"));

/**
 * Reads one YAML document. A scalar reaches a type that reads only strings as it is written, so `1.10` and `01234`
 * need no quotes. Each issue has its `line` and `column`.
 * @example
 * fromYaml(object({ version: string() }), "version: 1.10"); // { version: "1.10" }
 */
export function fromYaml<T extends Type>(
  type: T,
  source: TextSource,
  options?: TextReaderOptions,
): Result<Infer<T>, InferCode<T> | YamlCode>;
export function fromYaml(type: Type, source: TextSource, given?: TextReaderOptions): Result<unknown> {
  const options = resolveOptions("fromYaml", given, TEXT_READER_RULES, READER_DEFAULTS);
  return guardSecrets(parserOf(type, "fromYaml"), read(parserOf(type, "fromYaml"), source, options, false));
}

/**
 * Reads a file of several YAML documents, each by the same type. An issue's path starts with its document's index.
 * @example
 * fromYamlAll(object({ name: line() }), "name: a\n---\nname: b\n"); // [{ name: "a" }, { name: "b" }]
 */
export function fromYamlAll<T extends Type>(
  type: T,
  source: TextSource,
  options?: TextReaderOptions,
): Result<Infer<T>[], InferCode<T> | YamlCode>;
export function fromYamlAll(type: Type, source: TextSource, given?: TextReaderOptions): Result<unknown> {
  parserOf(type, "fromYamlAll");
  const options = resolveOptions("fromYamlAll", given, TEXT_READER_RULES, READER_DEFAULTS);
  return read(parserOf(array(type), "fromYamlAll"), source, options, true);
}

function read(
  parser: Parser,
  source: TextSource,
  options: TextReaderOptions & Limits,
  isStream: boolean,
): Result<unknown> {
  const given = readText(source, options, invalidYaml);
  if (typeof given !== "string") return given;
  const text = withLineFeeds(given);
  const parsed = parseYaml(text, options, isStream);
  if (parsed.problems) return rejectText(parsed.problems, text);
  const { tree, place } = isStream
    ? listOf(parsed.documents)
    : (parsed.documents[0] ?? { tree: null, place: { start: 0 } });
  const run = startRun(options.maxDepth, options.maxIssues, SOURCE);
  // The list of documents is no level of any of them.
  if (isStream) run.room++;
  const result = finish(run, step(parser, tree, run));
  return result.ok ? result : locate(result.issues, text, place);
}

function listOf(documents: readonly Built[]): { readonly tree: unknown; readonly place: Place } {
  const parts = new Map(documents.map(({ place }, index) => [String(index), place]));
  return { tree: documents.map(({ tree }) => tree), place: { start: 0, parts } };
}
