import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, inject, test } from "vitest";
import { REPORT } from "./support/job.js";
import { ROOT, run, tool } from "./support/shell.js";

const { scratch, consumer } = inject("places");
const LATE = "xn--bcher-kva.example true true\n";

test("the job imports every entry", () => {
  const entries = Object.keys(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).exports);
  const specifiers = entries
    .filter((entry) => entry !== "./package.json")
    .map((entry) => `"proofmark${entry.slice(1)}"`);
  expect(
    readFileSync(join(consumer, "entries.js"), "utf8")
      .match(/"proofmark.*"/g)
      .sort(),
  ).toEqual(specifiers.sort());
});

describe.each([
  ["this Node", process.execPath, []],
  ["Node 20.19.0", tool("node-oldest/bin/node"), []],
  ["Node 24", tool("node-24/bin/node"), []],
  ["Node 24 without eval", tool("node-24/bin/node"), ["--disallow-code-generation-from-strings"]],
  ["Bun", tool("bun/bin/bun.exe"), ["--no-install"]],
  // The yaml package looks at these two variables, and Deno reads a CommonJS program as files.
  ["Deno", tool("deno/deno"), ["run", "--allow-env=LOG_TOKENS,LOG_STREAM", "--allow-read"]],
])("%s", (_, program, flags) => {
  test.each(["import.js", "require.cjs"])("runs %s", (script) => {
    expect(JSON.parse(run(consumer, program, ...flags, script))).toEqual(REPORT);
  });
});

// Some serverless hosts turn it off, whatever their version of Node.
test.each([
  ["this Node", process.execPath],
  ["Node 24", tool("node-24/bin/node")],
])("%s runs import.js without require of ES modules", (_, node) => {
  expect(JSON.parse(run(consumer, node, "--no-experimental-require-module", "import.js"))).toEqual(REPORT);
});

test("the main entry needs no permission in Deno", () => {
  expect(run(consumer, tool("deno/deno"), "run", "--no-prompt", "late.js")).toBe(LATE);
});

describe("a bundle runs away from node_modules", () => {
  function runBundled(script, options) {
    const folder = mkdtempSync(join(scratch, "bundle-"));
    const outfile = join(folder, options.format === "cjs" ? "main.cjs" : "main.mjs");
    const entryPoints = [join(consumer, script)];
    expect(buildSync({ entryPoints, outfile, bundle: true, platform: "node", ...options }).warnings).toEqual([]);
    return run(folder, process.execPath, outfile);
  }

  test.each(["esm", "cjs"])("with the main entry, for Node in %s", (format) => {
    expect(runBundled("late.js", { format })).toBe(LATE);
  });

  // On Node, the yaml package is CommonJS that requires built-in modules.
  const banner = { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' };

  test.each([
    ["Node in esm", { format: "esm", banner }],
    ["Node in cjs", { format: "cjs" }],
    ["no particular platform", { format: "esm", platform: "neutral", mainFields: ["module", "main"] }],
  ])("with every entry, for %s", (_, options) => {
    expect(JSON.parse(runBundled("import.js", options))).toEqual(REPORT);
  });
});
