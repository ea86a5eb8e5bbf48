// JSON, YAML and TOML, which are read whole.
import type { Issue } from "../../core/issue.js";
import { failure, type Result } from "../../core/result.js";
import type { Type } from "../../core/type.js";
import type { TextReaderOptions } from "../../formats/reader.js";
import { linesOf } from "../../formats/terminal/format-issues.js";
import { CommandError } from "../command-error.js";
import { allowsComments, formatOf } from "../file-names.js";
import { bytesOf, nameOf } from "../files.js";
import type { InputFlags } from "../options.js";
import { MAX_COUNTED, type SourceLines } from "../report/findings.js";
import type { Job } from "./job.js";
import { withinItem } from "./paths.js";

/** A format whose files are read whole. */
export type DocumentFormat = "json" | "yaml" | "toml";

/** A file's content, and how to read it. */
export interface Document {
  readonly file: string;
  readonly bytes: Uint8Array;
  readonly format: DocumentFormat;
  readonly flags: InputFlags;
}

/** Checks a file that is read whole. In YAML, each of its documents must be valid. */
export async function checkDocument(job: Job, format: DocumentFormat): Promise<void> {
  const { file, schema, flags, host, findings } = job;
  const document = { file, format, flags, bytes: job.bytes ?? (await bytesOf(file, host, flags.maxBytes)) };
  const { issues } = await (format === "yaml" ? readEachYaml : readDocument)(schema.type, document);
  await (issues ? findings.add(issues, sourceLinesOf(document)) : findings.pass?.(document.bytes));
}

/**
 * Reads one document by a type.
 * @throws CommandError, for bad syntax.
 */
export async function readDocument(type: Type, document: Document): Promise<Result<unknown>> {
  return demandSyntax(await read(type, document), document);
}

/** Finds the lines of a document that issues point at. */
export function sourceLinesOf({ bytes, flags }: Document): SourceLines {
  return (issues) => linesOf(bytes, flags.encoding, new Set(issues.map(({ line }) => line)));
}

async function read(type: Type, { file, bytes, format, flags }: Document): Promise<Result<unknown>> {
  const options = optionsOf(flags);
  if (format === "yaml") return (await import("../../formats/yaml/from-yaml.js")).fromYaml(type, bytes, options);
  if (format === "toml") return (await import("../../formats/toml/from-toml.js")).fromToml(type, bytes, options);
  const { fromJson } = await import("../../formats/json/from-json.js");
  const comments = flags.comments ?? allowsComments(file);
  return fromJson(type, bytes, { ...options, comments, duplicateKeys: flags.duplicateKeys });
}

async function readEachYaml(type: Type, document: Document): Promise<Result<unknown>> {
  const { fromYamlAll } = await import("../../formats/yaml/from-yaml.js");
  const result = fromYamlAll(type, document.bytes, optionsOf(document.flags));
  // A file without a document must not pass for having no invalid one.
  if (result.ok) return result.value.length > 0 ? result : readDocument(type, document);
  return demandSyntax(failure(withinItem(result.issues)), document);
}

function optionsOf({ encoding, maxBytes }: InputFlags): TextReaderOptions {
  return { encoding, maxBytes, maxIssues: MAX_COUNTED };
}

function demandSyntax(result: Result<unknown>, { file, format, flags }: Document): Result<unknown> {
  if (result.ok || !isSyntaxIssue(result.error, format)) return result;
  const isAssumed = flags.input === undefined && formatOf(file) === undefined;
  const hint = isAssumed ? "; for another format, set --input" : "";
  throw new CommandError({ ...result.error, message: result.error.message + hint }, nameOf(file));
}

// Inside a document, `invalid_json` is about one value: a number out of range, or a string that should hold JSON.
function isSyntaxIssue({ code, path, params }: Issue, format: DocumentFormat): boolean {
  return code === `invalid_${format}` && params.reason !== "number_range" && (format !== "json" || path.length === 0);
}
