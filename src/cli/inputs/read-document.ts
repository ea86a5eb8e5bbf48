// Reads the formats whose files are held whole. Bad syntax is thrown, since it leaves no verdict.
import type { Issue } from "../../core/issue.js";
import { failure, ok, type Result } from "../../core/result.js";
import type { Type } from "../../core/type.js";
import type { TextReaderOptions } from "../../formats/reader.js";
import { linesOf } from "../../formats/terminal/format-issues.js";
import { CommandError } from "../command-error.js";
import { allowsComments, formatOf } from "../file-names.js";
import { nameOf } from "../files.js";
import type { InputFlags, InputFormat } from "../options.js";
import { type Findings, MAX_COUNTED, type SourceLines } from "../report/findings.js";
import { withinItem } from "./paths.js";

const DOCUMENT_FORMATS = ["json", "yaml", "toml", "rson"] as const;

/** A format whose files are read whole. */
export type DocumentFormat = (typeof DOCUMENT_FORMATS)[number];

/** A file's content, and how to read it. */
export interface Document {
  readonly file: string;
  readonly bytes: Uint8Array;
  readonly format: DocumentFormat;
  readonly flags: InputFlags;
  readonly onWarning?: Findings["warn"];
}

/** Are the files of this format read whole? */
export function isDocumentFormat(format: InputFormat): format is DocumentFormat {
  return DOCUMENT_FORMATS.includes(format as DocumentFormat);
}

/** Reads a file's one document by a type. */
export async function readDocument(type: Type, document: Document): Promise<Result<unknown>> {
  return demandSyntax(await read(type, document), document);
}

/** Reads each document of a file by a type. Only YAML can have several, and there empty ones beside others are skipped. */
export async function readDocuments(type: Type, document: Document): Promise<Result<unknown[]>> {
  // A file without a value must not pass for having no invalid one.
  for (const empty of document.format === "yaml" ? (["skip", "keep"] as const) : []) {
    const { fromYamlAll } = await import("../../formats/yaml/from-yaml.js");
    const all = fromYamlAll(type, document.bytes, { ...optionsOf(document), tags: document.flags.yamlTags, empty });
    if (!all.ok) return demandSyntax(failure(withinItem(all.issues)), document);
    if (all.value.length > 0) return all;
  }
  const only = await readDocument(type, document);
  return only.ok ? ok([only.value]) : only;
}

/** Finds the lines of a document that issues point at. */
export function sourceLinesOf({ bytes, flags }: Document): SourceLines {
  return (issues) => linesOf(bytes, flags.encoding, new Set(issues.map(({ line }) => line)));
}

async function read(type: Type, document: Document): Promise<Result<unknown>> {
  const { file, bytes, format, flags } = document;
  const options = optionsOf(document);
  const { duplicateKeys, yamlTags: tags } = flags;
  if (format === "yaml")
    return (await import("../../formats/yaml/from-yaml.js")).fromYaml(type, bytes, { ...options, tags });
  if (format === "rson")
    return (await import("../../formats/rson/from-rson.js")).fromRson(type, bytes, { ...options, duplicateKeys });
  if (format === "toml") return (await import("../../formats/toml/from-toml.js")).fromToml(type, bytes, options);
  const { fromJson } = await import("../../formats/json/from-json.js");
  const comments = flags.comments ?? allowsComments(file);
  return fromJson(type, bytes, { ...options, comments, duplicateKeys });
}

function optionsOf({ flags: { encoding, maxBytes }, onWarning }: Document): TextReaderOptions {
  return { encoding, maxBytes, onWarning, maxIssues: MAX_COUNTED };
}

function demandSyntax<Value>(result: Result<Value>, { file, format, flags }: Document): Result<Value> {
  if (result.ok || !isUnreadable(result.error, format)) return result;
  const isExplained = isTooLarge(result.error) || result.error.params.hint === "json_lines";
  const isAssumed = !isExplained && flags.input === undefined && formatOf(file) === undefined;
  const hint = isAssumed ? "; for another format, set --input" : "";
  throw new CommandError({ ...result.error, message: result.error.message + hint }, nameOf(file));
}

/** Does this issue say that a whole document or row was not read for its size? */
export function isTooLarge({ code, path }: Issue): boolean {
  return code === "too_large" && path.length === 0;
}

/** Does this issue say that a file could not be read at all: for its syntax, or for its size? */
export function isUnreadable(issue: Issue, format: InputFormat): boolean {
  const { code, path, params } = issue;
  if (isTooLarge(issue)) return true;
  // Inside a document, `invalid_json` is about one value: a number out of range, or a string that should hold JSON.
  return code === `invalid_${format}` && params.reason !== "number_range" && (format !== "json" || path.length === 0);
}
