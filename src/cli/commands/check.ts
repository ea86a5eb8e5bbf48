import { CommandError } from "../command-error.js";
import { isSchemaName } from "../file-names.js";
import { demandOneStdin } from "../files.js";
import { sourceLinesOf } from "../inputs/document.js";
import { targetsOf } from "../operands.js";
import type { ReportFlags, SchemaFlags } from "../options.js";
import { Report } from "../report/report.js";
import { BadSchema, readBundle, readSchemaFile, verify } from "../schemas/document.js";
import { loadModule, moduleReferenceOf } from "../schemas/load.js";
import { BAD_DEFINITION } from "../schemas/module.js";
import type { Session } from "../session.js";

/** `proofmark check`. A problem in a schema, which keeps `validate` from running, is here the verdict. */
export async function check(
  session: Session,
  operands: readonly string[],
  flags: SchemaFlags & ReportFlags,
): Promise<number> {
  const { host } = session;
  const files = await targetsOf(operands, host, isSchemaName);
  demandOneStdin([...files, ...(flags.bundle ?? [])]);
  const bundle = await readBundle(flags, host);
  return new Report(session, flags).cover(files, async (file, findings) => {
    const reference = moduleReferenceOf(file);
    try {
      await (reference ? loadModule(reference, host) : verify(await readSchemaFile(file, host), bundle, flags));
    } catch (thrown) {
      if (thrown instanceof BadSchema && thrown.document.file === file) {
        await findings.add(thrown.issues, sourceLinesOf(thrown.document));
      } else if (reference && thrown instanceof CommandError && thrown.issue.code === BAD_DEFINITION) {
        await findings.add([thrown.issue]);
      } else throw thrown;
    }
  });
}
