// consumer/types/ exports a value of every factory and combinator. Emitting its declarations needs a name for each type.
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, inject, test } from "vitest";
import { ROOT, run, tool } from "./support/shell.js";

const { consumer } = inject("places");
const FILES = readdirSync(join(consumer, "types"));
const NEWEST = join(ROOT, "node_modules/typescript/bin/tsc");
const NODE_TYPES = { types: ["node"], typeRoots: [join(ROOT, "node_modules/@types")] };
const BROWSER = { lib: ["es2022", "dom", "dom.iterable"], types: [] };
const NODE = { lib: ["es2022"], ...NODE_TYPES };
const NODENEXT = { module: "nodenext" };
const BUNDLER = { module: "esnext", moduleResolution: "bundler" };

/** Compiles some of the files, without skipLibCheck, and gives the declarations that come out. */
function declarationsOf(compiler, files, options) {
  const folder = mkdtempSync(join(consumer, "compiled-"));
  const compilerOptions = {
    strict: true,
    target: "es2022",
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: "../types",
    outDir: ".",
    ...options,
  };
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ compilerOptions, files: files.map((name) => `../types/${name}`) }),
  );
  run(folder, process.execPath, compiler, "-p", ".");
  return files.map((name) => readFileSync(join(folder, name.replace(/ts$/, "d.ts")), "utf8")).join("");
}

// A type that a compiler gives up on is "any", and one that it names by a file's path breaks with the next release.
const UNSOUND = /.*(\bany\b|node_modules|proofmark\/dist).*/g;

describe.each([
  ["TypeScript 5.4", tool("typescript-oldest/bin/tsc")],
  ["the newest TypeScript", NEWEST],
])("%s", (_, compiler) => {
  test.each([
    ["nodenext and Node's types alone", { ...NODENEXT, ...NODE }],
    ["nodenext and the DOM alone", { ...NODENEXT, ...BROWSER }],
    ["bundler and the DOM alone", { ...BUNDLER, ...BROWSER, exactOptionalPropertyTypes: true }],
    ["bundler and both", { ...BUNDLER, ...BROWSER, ...NODE_TYPES }],
  ])("compiles every entry with %s", (_, options) => {
    expect(declarationsOf(compiler, FILES, options).match(UNSOUND)).toBeNull();
  });
});

test.each(FILES)("%s compiles without the other files' imports", (name) => {
  expect(declarationsOf(NEWEST, [name], { ...NODENEXT, ...BROWSER }).match(UNSOUND)).toBeNull();
});

test("the files call every function of every entry", () => {
  const script = `
    import manifest from "proofmark/package.json" with { type: "json" };
    for (const entry of Object.keys(manifest.exports).filter((name) => !name.endsWith(".json"))) {
      const exported = Object.entries(await import("proofmark" + entry.slice(1)));
      for (const [name, value] of exported) if (typeof value === "function") console.log(name);
    }`;
  const names = run(consumer, process.execPath, "--input-type=module", "--eval", script).trim().split("\n");
  const source = FILES.map((name) => readFileSync(join(consumer, "types", name), "utf8")).join("");
  expect(names.filter((name) => !new RegExp(`\\b${name}[(<]`).test(source))).toEqual([]);
});
