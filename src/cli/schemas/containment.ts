// A document decides which further files are read, so each must lie where the user allows it.
import { realpath } from "node:fs/promises";
import { isAbsolute, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** The path of a URI that names a file on this machine. */
export function pathOfUri(uri: string): string | undefined {
  try {
    return new URL(uri).host === "" ? fileURLToPath(uri) : undefined;
  } catch {
    return undefined;
  }
}

/** Does a path lead to a place in or below a folder, once symbolic links are followed? It need not exist. */
export async function liesIn(folder: string, path: string): Promise<boolean> {
  const real = await Promise.all([realpath(folder), realpath(path)]).catch(() => [folder, path] as const);
  const way = relative(real[0], real[1]);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}
