import { CommandError } from "../command-error.js";
import { formatOf } from "../file-names.js";
import { demandOneStdin } from "../files.js";
import { checkFile } from "../inputs/check-file.js";
import { targetsOf } from "../operands.js";
import type { InputFlags, ReportFlags, SchemaFlags } from "../options.js";
import { Report } from "../report/report.js";
import { loadModule, loadShape, moduleReferenceOf } from "../schemas/load.js";
import type { Schema } from "../schemas/schema.js";
import type { Host, Session } from "../session.js";

interface ValidateFlags extends SchemaFlags, InputFlags, ReportFlags {
  readonly schema?: string;
  readonly shape?: string;
}

/** `proofmark validate` */
export async function validate(session: Session, operands: readonly string[], flags: ValidateFlags): Promise<number> {
  const { host } = session;
  const files = await targetsOf(operands, host, (file) => formatOf(file) !== undefined);
  demandOneStdin([...files, flags.schema, ...(flags.bundle ?? [])]);
  const schema = await loadSchema(flags, host);
  return new Report(session, flags).cover(files, (file, findings) => {
    const format = flags.input ?? formatOf(file) ?? (schema.columns ? "columns" : "json");
    return checkFile({ file, format, schema, flags, host, findings });
  });
}

async function loadSchema(flags: ValidateFlags, host: Host): Promise<Schema> {
  if (flags.shape !== undefined) return loadShape(flags.shape);
  if (flags.schema === undefined) throw new CommandError("validate needs --schema <file> or --shape <shape>");
  const reference = moduleReferenceOf(flags.schema);
  if (reference) return loadModule(reference, host);
  const { compile, readBundle, readSchemaFile } = await import("../schemas/document.js");
  return compile(await readSchemaFile(flags.schema, host), await readBundle(flags, host), flags);
}
