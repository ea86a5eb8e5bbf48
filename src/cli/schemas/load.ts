// The three ways to name a type on the command line: a schema document, a module's export, and a shape.
import { DefinitionError } from "../../core/errors.js";
import type { Type } from "../../core/type.js";
import { CommandError } from "../command-error.js";
import type { SchemaFlags } from "../options.js";
import type { Host } from "../session.js";
import type { ModuleReference } from "./module.js";
import type { Schema } from "./schema.js";

const MODULE = /^(?!https?:\/\/)(.+\.[cm]?[jt]s)(?:#([^#/\\]+))?$/s;

/** Splits `module.js#Export`. Without a name, it is the default export. */
export function moduleReferenceOf(operand: string): ModuleReference | undefined {
  const [, file, name = "default"] = MODULE.exec(operand) ?? [];
  return file === undefined ? undefined : { file, name };
}

/** The schema of a module's export. */
export async function loadModule(reference: ModuleReference, host: Host): Promise<Schema> {
  return (await import("./module.js")).importSchema(reference, host);
}

/** The schema of an operand that is a module's export or a schema document. */
export async function loadFile(operand: string, flags: SchemaFlags, host: Host): Promise<Schema> {
  const reference = moduleReferenceOf(operand);
  if (reference) return loadModule(reference, host);
  const [{ Library }, { compile }] = await Promise.all([import("./library.js"), import("./compile.js")]);
  const library = await Library.open(flags, host);
  return compile(await library.select(operand), library);
}

/** The schema of a shape. */
export async function loadShape(text: string): Promise<Schema> {
  const { parseShape } = await import("../../schema/shape/index.js");
  try {
    return parseShape(text);
  } catch (error) {
    const issue = error instanceof DefinitionError ? error.issues[0] : undefined;
    throw issue ? new CommandError(issue, "<shape>") : error;
  }
}

/** The schema of an operand that is a module's export or a shape. */
export function loadType(operand: string, host: Host): Promise<Schema> {
  const reference = moduleReferenceOf(operand);
  return reference ? loadModule(reference, host) : loadShape(operand);
}

/** The type by which a format that has only text is read. */
export async function textTypeOf({ type, source }: Schema, { isCsv } = { isCsv: false }): Promise<Type> {
  return source ? (await import("./text-reading.js")).readingText(type, source, isCsv) : type;
}
