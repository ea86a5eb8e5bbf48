// Compiles and runs examples against the built package. A line such as `expression; // => literal` is checked.
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { inRoot } from "./public-api.js";

const COMPILER_OPTIONS = {
  strict: true,
  target: "es2022",
  module: "nodenext",
  types: ["node"],
  skipLibCheck: true,
  moduleDetection: "force",
  rewriteRelativeImportExtensions: true,
  rootDir: ".",
};

function withAssertions(code) {
  const body = code.replace(/^(\s*)(.+);\s*\/\/ => (.+)$/gm, "$1assertShown($2, $3);");
  if (body.includes("// =>")) throw new Error(`A result follows no one-line expression:\n${code}`);
  return `import { deepStrictEqual } from "node:assert";
function assertShown(actual: unknown, shown: unknown): void { deepStrictEqual(actual, shown); }
${body}`;
}

/** Writes files, each `{ name, code }`, and declares the test that they compile. It gives a way to run Node among them. */
export function compiling(folder, files) {
  // Inside the project, so that "proofmark" and the dev dependencies resolve.
  const scratch = inRoot(`.scratch/${folder}`);
  const node = (...args) => spawnSync(process.execPath, args, { cwd: scratch, encoding: "utf8", timeout: 100_000 });
  let compilation = {};

  beforeAll(() => {
    rmSync(scratch, { recursive: true, force: true });
    for (const { name, code } of files) {
      mkdirSync(dirname(join(scratch, name)), { recursive: true });
      writeFileSync(join(scratch, name), name.endsWith(".ts") ? withAssertions(code) : code);
    }
    writeFileSync(join(scratch, "tsconfig.json"), JSON.stringify({ compilerOptions: COMPILER_OPTIONS }));
    compilation = node(inRoot("node_modules/typescript/bin/tsc"), "-p", ".");
    return () => rmSync(scratch, { recursive: true });
  }, 120_000);

  test("every example compiles", () => {
    expect([compilation.stdout, compilation.status]).toEqual(["", 0]);
  });
  return { scratch, node };
}

/** The arguments with which Node runs compiled examples, and prints the failure of each. */
export function running(files) {
  const names = files.map(({ name }) => `./${name.replace(/\.ts$/, ".js")}`);
  const script = `for (const name of ${JSON.stringify(names)}) {
    await import(name).catch((error) => { console.error(name, error.message); process.exitCode = 1; });
  }`;
  return ["--input-type=module", "--eval", script];
}
