import { CommandError } from "../command-error.js";
import { demandOneStdin, filesOf } from "../files.js";
import { checkFile, formatOf } from "../inputs/index.js";
import type { InputFlags, ReportFlags, SchemaFlags } from "../options.js";
import { reportOn } from "../report/report.js";
import { loadModule, loadShape, moduleReferenceOf, type Schema } from "../schemas/index.js";
import type { Host, Session } from "../session.js";

interface ValidateFlags extends SchemaFlags, InputFlags, ReportFlags {
  readonly schema?: string;
  readonly shape?: string;
}

/** `proofmark validate` */
export async function validate(session: Session, operands: readonly string[], flags: ValidateFlags): Promise<number> {
  const { host } = session;
  const files = filesOf(operands);
  demandOneStdin([...files, flags.schema, ...(flags.bundle ?? [])]);
  const schema = await loadSchema(flags, host);
  return reportOn(files, session, flags, (file, findings) => {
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
