import { parseAsync } from "../../compose/rules/parse-async.js";
import { unknown } from "../../compose/wrappers/unknown.js";
import { ok, type Result } from "../../core/result.js";
import type { Type } from "../../core/type.js";
import { CommandError } from "../command-error.js";
import { bytesOf } from "../files.js";
import type { Schema } from "../schemas/schema.js";
import type { Job } from "./job.js";
import { type Document, type DocumentFormat, readDocuments, sourceLinesOf } from "./read-document.js";

/** Checks a file that is read whole. In YAML, each of its documents must be valid. */
export async function checkDocument(job: Job, format: DocumentFormat): Promise<void> {
  const { file, schema, flags, host, findings } = job;
  const bytes = job.bytes ?? (await bytesOf(file, host, flags.maxBytes));
  const document = { file, format, flags, bytes, onWarning: findings.warn };
  const { issues } = await read(schema, document);
  await (issues ? findings.add(issues, sourceLinesOf(document)) : findings.pass?.(bytes));
}

async function read({ type, asyncType }: Schema, document: Document): Promise<Result<unknown>> {
  if (!asyncType) return readDocuments(type, document);
  const all = document.format === "yaml" ? await readDocuments(unknown(), document) : undefined;
  if (all?.ok && all.value.length > 1) {
    throw new CommandError("has several documents, and a type with asynchronous rules can check only one");
  }
  return parseAsync(asyncType, document, { from: readOnly });
}

async function readOnly(type: Type, document: Document): Promise<Result<unknown>> {
  const all = await readDocuments(type, document);
  return all.ok ? ok(all.value[0]) : all;
}
