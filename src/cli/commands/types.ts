import { toJsonSchema } from "../../schema/export/to-json-schema.js";
import { type SchemaSource, toTypeScript } from "../../schema/typescript/to-typescript.js";
import { EXIT, warningLineOf } from "../command-error.js";
import { isSchemaName } from "../file-names.js";
import { STDIN } from "../files.js";
import { entryAt } from "../operands.js";
import type { SchemaFlags } from "../options.js";
import { loadFile, loadType, moduleReferenceOf } from "../schemas/load.js";
import type { Schema } from "../schemas/schema.js";
import type { Host, Session } from "../session.js";

interface TypesFlags extends SchemaFlags {
  readonly name?: string;
}

const URI = "proofmark:/Root";

/** `proofmark types` */
export async function types({ host, stdout, stderr }: Session, operand: string, flags: TypesFlags): Promise<number> {
  const schema = await ((await isFile(operand, host)) ? loadFile(operand, flags, host) : loadType(operand, host));
  for (const warning of schema.warnings ?? []) await stderr.write(warningLineOf(warning));
  const exported = moduleReferenceOf(operand)?.name.match(/^[A-Z]\w*$/)?.[0];
  await stdout.write(toTypeScript(schema.source ?? sourceOf(schema), flags.name ?? exported));
  return EXIT.valid;
}

// A file that is not there should be called missing, and not a bad shape.
async function isFile(operand: string, host: Host): Promise<boolean> {
  if (operand === STDIN || /^https?:\/\//i.test(operand)) return true;
  const address = operand.replace(/#.*/s, "");
  return isSchemaName(address) || ["file", "other"].includes(String(await entryAt(address, host)));
}

function sourceOf({ type }: Schema): SchemaSource {
  return { language: "draft-2020-12", uri: URI, documents: { [URI]: toJsonSchema(type, { io: "input" }) } };
}
