import { unknown } from "../../compose/wrappers/unknown.js";
import { CommandError } from "../command-error.js";
import { formatOf } from "../file-names.js";
import { bytesOf, demandOneStdin } from "../files.js";
import { checkFile } from "../inputs/check-file.js";
import { isDocumentFormat, readDocuments, sourceLinesOf } from "../inputs/read-document.js";
import { targetsOf } from "../operands.js";
import type { InputFlags, ReportFlags, SchemaFlags } from "../options.js";
import type { Findings } from "../report/findings.js";
import { type Check, Report } from "../report/report.js";
import { loadFile, loadShape } from "../schemas/load.js";
import type { Schema } from "../schemas/schema.js";
import type { Host, Session } from "../session.js";

interface ValidateFlags extends SchemaFlags, InputFlags, ReportFlags {
  readonly schema?: string;
  readonly shape?: string;
}

/** Checks a file by a schema. `bytes` is its content, if that has been read. */
type CheckBy = (schema: Schema, file: string, findings: Findings, bytes?: Uint8Array) => Promise<void>;

/** `proofmark validate` */
export async function validate(session: Session, operands: readonly string[], flags: ValidateFlags): Promise<number> {
  const { host } = session;
  const targets = await targetsOf(operands, host, (file) => formatOf(file) !== undefined);
  demandOneStdin([...targets, flags.schema, ...(flags.bundle ?? [])]);
  const given = await givenSchema(flags, host);
  if (!given && operands.length === 0 && host.stdin.isTTY) throw new CommandError("validate needs a file to check");

  const used = new Set<Schema>();
  const checkBy: CheckBy = async (schema, file, findings, bytes) => {
    // A schema's warnings are told once, with the first file that it checks.
    if (!used.has(schema)) for (const warning of schema.warnings ?? []) findings.warn(warning);
    used.add(schema);
    const format = flags.input ?? formatOf(file) ?? (schema.columns ? "columns" : "json");
    await checkFile({ file, bytes, format, schema, flags, host, findings });
  };
  const check: Check = given
    ? (file, findings) => checkBy(given, file, findings)
    : await byOwnSchema(checkBy, flags, host);
  return new Report(session, flags).cover(targets, check);
}

async function givenSchema(flags: ValidateFlags, host: Host): Promise<Schema | undefined> {
  if (flags.shape !== undefined) return loadShape(flags.shape);
  return flags.schema === undefined ? undefined : loadFile(flags.schema, flags, host);
}

async function byOwnSchema(checkBy: CheckBy, flags: ValidateFlags, host: Host): Promise<Check> {
  const { DeclaredSchemas, noSchema } = await import("../schemas/declared.js");
  const { Library } = await import("../schemas/library.js");
  const schemas = new DeclaredSchemas(await Library.open(flags, host), host);
  return async (file, findings) => {
    const format = flags.input ?? formatOf(file) ?? "json";
    if (!isDocumentFormat(format)) throw noSchema();
    const document = { file, format, flags, bytes: await bytesOf(file, host, flags.maxBytes) };
    const data = await readDocuments(unknown(), document);
    if (!data.ok) return findings.add(data.issues, sourceLinesOf(document));
    return checkBy(await schemas.of(document, data.value), file, findings, document.bytes);
  };
}
