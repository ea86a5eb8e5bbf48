// The file of a schema document: its data, and the lines of what is wrong with it.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { unknown } from "../../compose/wrappers/unknown.js";
import { defineType } from "../../core/define-type.js";
import type { Issue } from "../../core/issue.js";
import { shownIssues } from "../../core/nearest.js";
import { failure } from "../../core/result.js";
import { decode } from "../../formats/decode.js";
import { CommandError } from "../command-error.js";
import { formatOf } from "../file-names.js";
import { bytesOf, nameOf } from "../files.js";
import { type Document, readDocument } from "../inputs/read-document.js";
import { inLineOrder } from "../report/findings.js";
import type { Host } from "../session.js";

/** The file of a schema document, and the data in it. */
export interface SchemaFile extends Document {
  /** Where it came from. */
  readonly uri: string;
  readonly data: unknown;
}

/** A schema that is not sound. As an error, it tells the first of its issues. */
export class BadSchema extends CommandError {
  readonly document: Document;
  readonly issues: readonly Issue[];

  constructor(document: Document, issues: readonly Issue[]) {
    const [first, ...others] = inLineOrder(shownIssues(issues)) as [Issue, ...Issue[]];
    const more = others.length > 0 ? `; "proofmark check" lists ${others.length} more` : "";
    super({ ...first, message: `${first.message} (bad schema${more})` }, nameOf(document.file));
    this.document = document;
    this.issues = issues;
  }
}

/** Reads a schema from a file, or from standard input. */
export async function readSchemaFile(file: string, host: Host): Promise<SchemaFile> {
  return parseSchemaFile(file, pathToFileURL(resolve(host.cwd(), file)).href, await bytesOf(file, host));
}

/** Reads a schema's bytes. Where its name shows no format, it is YAML unless it opens with a brace or is blank. */
export async function parseSchemaFile(file: string, uri: string, bytes: Uint8Array): Promise<SchemaFile> {
  const named = formatOf(file);
  const isNamed = named === "json" || named === "yaml" || named === "toml";
  const format = isNamed ? named : /^\s*(?:[{/]|$)/.test(decode(bytes).text) ? "json" : "yaml";
  const document: Document = { file, bytes, format, flags: { input: format } };
  const result = await readDocument(unknown(), document);
  if (!result.ok) throw new BadSchema(document, result.issues);
  return { ...document, uri, data: result.value };
}

/** Gives positions to some issues whose paths lead into a schema. */
export async function withPositions(issues: readonly Issue[], file: SchemaFile): Promise<readonly Issue[]> {
  // A reader gives a type's issues their lines, so the file is read again by a type that has just these.
  const rejecting = defineType({ kind: "schema", parse: () => failure(issues), encode: (value) => value });
  return (await readDocument(rejecting, file)).issues as readonly Issue[];
}
