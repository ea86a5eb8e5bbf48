// From the operands of a call, which may be folders and globs, to its files.
import { readdir, stat } from "node:fs/promises";
import { join, resolve } from "node:path";
import { CommandError, wholeIssue } from "./command-error.js";
import { STDIN, unreadable } from "./files.js";
import type { Host } from "./session.js";

/** A file, or why an operand gives none. */
export type Target = string | CommandError;

const SKIPPED_FOLDERS = ["node_modules", ".git"];
const GLOB = /[*?[{(]/;

/** The files that some operands stand for. No operand means standard input. `isWanted` picks from a folder. */
export async function targetsOf(
  operands: readonly string[],
  host: Host,
  isWanted: (file: string) => boolean,
): Promise<Target[]> {
  if (operands.length === 0) return [STDIN];
  const targets: Target[] = [];
  const seen = new Set(operands.map((operand) => resolve(host.cwd(), operand)));
  for (const operand of operands) {
    const found = await expand(operand, host, isWanted);
    if (!found) targets.push(operand);
    for (const target of found ?? []) {
      const path = typeof target === "string" ? resolve(host.cwd(), target) : undefined;
      if (path === undefined || !seen.has(path)) targets.push(target);
      if (path !== undefined) seen.add(path);
    }
  }
  return targets;
}

/** The wanted files in and below a folder, by name. A link to a folder is not followed, since it may lead in a circle. */
export async function filesIn(folder: string, host: Host, isWanted: (file: string) => boolean): Promise<Target[]> {
  const entries = await readdir(resolve(host.cwd(), folder), { withFileTypes: true }).catch((error) =>
    unreadable(error, folder),
  );
  if (entries instanceof CommandError) return [entries];
  const found: Target[][] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (SKIPPED_FOLDERS.includes(entry.name)) continue;
    if (entry.isDirectory()) found.push(await filesIn(path, host, isWanted));
    else if ((entry.isFile() || entry.isSymbolicLink()) && isWanted(path)) found.push([path]);
  }
  return found.flat();
}

/** What is at a path, if anything. */
export async function entryAt(path: string, host: Host): Promise<"file" | "folder" | "other" | undefined> {
  const stats = await stat(resolve(host.cwd(), path)).catch(() => undefined);
  return stats && (stats.isFile() ? "file" : stats.isDirectory() ? "folder" : "other");
}

// Gives nothing for an operand that stands for itself.
async function expand(operand: string, host: Host, isWanted: (file: string) => boolean): Promise<Target[] | undefined> {
  if (operand === STDIN || operand === "") return undefined;
  const entry = await entryAt(operand, host);
  const orElse = (found: Target[], cause: string): Target[] =>
    found.length > 0 ? found : [new CommandError(wholeIssue("unreadable", cause), operand)];
  if (entry === "folder") return orElse(await filesIn(operand, host, isWanted), "has no file of a known format");
  // What follows a # names a part of a schema, and may hold any character.
  if (entry || !GLOB.test(operand.replace(/#\/.*/s, ""))) return undefined;
  return orElse(await matchesOf(operand, host), "does not exist, and matches no file");
}

async function matchesOf(pattern: string, host: Host): Promise<string[]> {
  const { glob } = await import("tinyglobby");
  const named = pattern.split("/");
  const ignore = SKIPPED_FOLDERS.filter((name) => !named.includes(name)).map((name) => `**/${name}/**`);
  const files = await glob(pattern, { cwd: host.cwd(), dot: true, expandDirectories: false, ignore });
  return files.sort().map((file) => (file === STDIN ? `./${file}` : file));
}
