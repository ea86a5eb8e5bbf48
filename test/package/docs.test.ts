// Compiles and runs every TypeScript block of the manual against the built package. A line such as
// `expression; // => literal` is checked.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "vitest";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
// Inside the project, so that "proofmark" and the dev dependencies resolve.
const SCRATCH = join(ROOT, ".scratch/docs");
const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];
const COMPILER_OPTIONS = {
  strict: true,
  target: "es2022",
  module: "nodenext",
  types: ["node"],
  skipLibCheck: true,
  moduleDetection: "force",
  rootDir: ".",
};

const textOf = (page) => readFileSync(join(ROOT, page), "utf8");
const node = (...args) => spawnSync(process.execPath, args, { cwd: SCRATCH, encoding: "utf8", timeout: 100_000 });

function blocksOf(page) {
  const text = textOf(page);
  return [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(({ 1: code, index }) => ({
    name: `${page.replace("/", "-")}-line-${text.slice(0, index).split("\n").length}`,
    code,
  }));
}

function withAssertions(code) {
  const body = code.replace(/^(\s*)(.+);\s*\/\/ => (.+)$/gm, "$1assertShown($2, $3);");
  if (body.includes("// =>")) throw new Error(`A result follows no one-line expression:\n${code}`);
  return `import { deepStrictEqual } from "node:assert";
function assertShown(actual: unknown, shown: unknown): void { deepStrictEqual(actual, shown); }
${body}`;
}

let compilation = {};
beforeAll(() => {
  rmSync(SCRATCH, { recursive: true, force: true });
  mkdirSync(SCRATCH, { recursive: true });
  for (const { name, code } of PAGES.flatMap(blocksOf))
    writeFileSync(join(SCRATCH, `${name}.ts`), withAssertions(code));
  writeFileSync(join(SCRATCH, "tsconfig.json"), JSON.stringify({ compilerOptions: COMPILER_OPTIONS }));
  compilation = node(join(ROOT, "node_modules/typescript/bin/tsc"), "-p", ".");
  return () => rmSync(SCRATCH, { recursive: true });
}, 120_000);

test("every example compiles", () => {
  expect([compilation.stdout, compilation.status]).toEqual(["", 0]);
});

test.each(PAGES)("the examples of %s give the results that they show", (page) => {
  const imports = blocksOf(page).map(({ name }) => `await import("./${name}.js");`);
  const { stderr, status } = node("--input-type=module", "--eval", imports.join("\n"));
  expect(status, stderr).toBe(0);
});

test.each(PAGES)("the links of %s lead to files", (page) => {
  const prose = textOf(page).replace(/```.*?```|`.*?`/gs, "");
  const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

test("the README lists every page", () => {
  expect(PAGES.slice(1).filter((page) => !textOf("README.md").includes(`(${page})`))).toEqual([]);
});
