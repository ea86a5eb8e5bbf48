// The three ways to name a type on the command line: a schema document, a module's export, and a shape.
import { DefinitionError } from "../../core/errors.js";
import type { Type } from "../../core/type.js";
import { CommandError } from "../command-error.js";
import type { SchemaLanguage } from "../options.js";
import type { Host } from "../session.js";

/** What files are checked against. */
export interface Schema {
  readonly type: Type;
  /** The names of a column shape's fields, in order. */
  readonly columns?: readonly string[] | undefined;
  /** Where the type was made from a document. */
  readonly source?: SchemaSource;
}

/** A schema document as data. */
export interface SchemaSource {
  readonly root: unknown;
  readonly dialect: SchemaLanguage;
  /** The URI of its file. */
  readonly uri: string;
  /** The documents that it may refer to, by each URI that leads to them. */
  readonly documents: Readonly<Record<string, unknown>>;
}

/** A module's file, and the name of one of its exports. */
export interface ModuleReference {
  readonly file: string;
  readonly name: string;
}

const MODULE = /^(.+\.[cm]?[jt]s)(?:#([^#/\\]+))?$/s;

/** Splits `module.js#Export`. Without a name, it is the default export. */
export function moduleReferenceOf(operand: string): ModuleReference | undefined {
  const [, file, name = "default"] = MODULE.exec(operand) ?? [];
  return file === undefined ? undefined : { file, name };
}

/** The schema of a module's export. */
export async function loadModule(reference: ModuleReference, host: Host): Promise<Schema> {
  const { importType } = await import("./module.js");
  return { type: await importType(reference, host) };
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

/** The type of an operand that is either a module's export or a shape. */
export async function loadType(operand: string, host: Host): Promise<Type> {
  const reference = moduleReferenceOf(operand);
  return (await (reference ? loadModule(reference, host) : loadShape(operand))).type;
}

/** The type by which a format that has only text is read. */
export async function textTypeOf({ type, source }: Schema): Promise<Type> {
  return source ? (await import("./text-reading.js")).readingText(type, source) : type;
}
