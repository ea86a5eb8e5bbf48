import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** The checkout. */
export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** The path of a file among this folder's own packages. */
export function tool(path) {
  return fileURLToPath(new URL(`../node_modules/${path}`, import.meta.url));
}

/** Runs a program as a user's shell would, and gives what it printed. Throws with all its output if it fails. */
export function run(cwd, program, ...args) {
  // `npm run` passes on variables that would point a nested npm at the checkout.
  const own = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
  );
  const env = { ...Object.fromEntries(own), NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, env, encoding: "utf8", timeout: 280_000 });
  if (status !== 0) throw new Error(`${[program, ...args].join(" ")} failed\n${error ?? stdout + stderr}`);
  return stdout;
}
