import { stat } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type AsyncType, asyncPartsOf } from "../../compose/internal/async-type.js";
import { adoptFirstRelease } from "../../compose/internal/first-release.js";
import { isType } from "../../core/parser.js";
import { CommandError, messageOf, wholeIssue } from "../command-error.js";
import { unreadable } from "../files.js";
import type { Host } from "../session.js";
import type { Schema } from "./schema.js";

/** A module's file, and the name of one of its exports. */
export interface ModuleReference {
  readonly file: string;
  readonly name: string;
}

type Exports = Readonly<Record<string, unknown>>;

/** The code of the error for a module that makes a type from bad options or a bad document. */
export const BAD_DEFINITION = "invalid_schema";

/** Runs a user's module and gives one of its types, which may come from another copy of this package. */
export async function importSchema({ file, name }: ModuleReference, host: Host): Promise<Schema> {
  const namespace = await importFile(file, host);
  // Node sees only some of a CommonJS module's exports by name. The default export has them all.
  const exports: Exports = { ...(namespace.default as Exports), ...namespace };
  const found = exports[name];
  const parts = asyncPartsOf(found);
  if (parts) return { type: parts.type, asyncType: found as AsyncType };
  if (isType(found)) {
    adoptFirstRelease(found);
    return { type: found };
  }
  const names = Object.keys(exports).filter((key) => isType(exports[key]) || asyncPartsOf(exports[key]));
  const choice = names.length > 0 ? `its types are ${names.map((key) => `#${key}`).join(", ")}` : "it exports no types";
  const cause =
    found === undefined ? `has no export "${name}"` : `has an export "${name}" that is not a proofmark type`;
  throw new CommandError(`${cause}; ${choice}`, file);
}

async function importFile(file: string, host: Host): Promise<Exports> {
  const path = resolve(host.cwd(), file);
  const stats = await stat(path).catch((error) => Promise.reject(unreadable(error, file)));
  if (stats.isDirectory()) throw unreadable({ code: "EISDIR" }, file);
  try {
    return await import(pathToFileURL(path).href);
  } catch (thrown) {
    // By name, since the class may be another copy's.
    const { name, code } = Object(thrown) as NodeJS.ErrnoException;
    const hint = code === "ERR_UNKNOWN_FILE_EXTENSION" ? "; compile it first, or use Node 22.18 or later" : "";
    const cause = `could not be loaded: ${messageOf(thrown)}${hint}`;
    throw new CommandError(name === "DefinitionError" ? wholeIssue(BAD_DEFINITION, messageOf(thrown)) : cause, file);
  }
}
