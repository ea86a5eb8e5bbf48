import { toJsonSchema } from "../../schema/export/to-json-schema.js";
import { EXIT } from "../command-error.js";
import type { TargetFlags } from "../options.js";
import { jsonOf } from "../report/exact-json.js";
import { loadType } from "../schemas/load.js";
import type { Session } from "../session.js";

/** `proofmark schema` */
export async function schema({ host, stdout }: Session, operand: string, flags: TargetFlags): Promise<number> {
  const { type, asyncType } = await loadType(operand, host);
  const document = toJsonSchema(asyncType ?? type, flags);
  await stdout.write(`${jsonOf(document, 2)}\n`);
  return EXIT.valid;
}
