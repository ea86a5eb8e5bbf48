import { CommandError } from "../command-error.js";
import { isSchemaName } from "../file-names.js";
import { demandOneStdin } from "../files.js";
import { sourceLinesOf } from "../inputs/read-document.js";
import { targetsOf } from "../operands.js";
import type { ReportFlags, SchemaFlags } from "../options.js";
import { Report } from "../report/report.js";
import { compile } from "../schemas/compile.js";
import { Library } from "../schemas/library.js";
import { loadModule, moduleReferenceOf } from "../schemas/load.js";
import { BAD_DEFINITION } from "../schemas/module.js";
import { BadSchema } from "../schemas/schema-file.js";
import type { Session } from "../session.js";

/** `proofmark check`. A problem in a schema, which keeps `validate` from running, is here the verdict. */
export async function check(
  session: Session,
  operands: readonly string[],
  flags: SchemaFlags & ReportFlags,
): Promise<number> {
  const { host } = session;
  const targets = await targetsOf(operands, host, isSchemaName);
  demandOneStdin([...targets, ...(flags.bundle ?? [])]);
  const library = await Library.open(flags, host);
  return new Report(session, flags).cover(targets, async (operand, findings) => {
    const reference = moduleReferenceOf(operand);
    try {
      const schema = await (reference
        ? loadModule(reference, host)
        : compile(await library.select(operand), library, false));
      for (const warning of schema.warnings ?? []) findings.warn(warning);
    } catch (thrown) {
      if (thrown instanceof BadSchema && `${operand}#`.startsWith(`${thrown.document.file}#`)) {
        await findings.add(thrown.issues, sourceLinesOf(thrown.document));
      } else if (reference && thrown instanceof CommandError && thrown.issue.code === BAD_DEFINITION) {
        await findings.add([thrown.issue]);
      } else throw thrown;
    }
  });
}
