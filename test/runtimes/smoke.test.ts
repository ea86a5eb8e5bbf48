import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, inject, test } from "vitest";
import { REPORT } from "./support/job.js";
import { ROOT, run, tool } from "./support/shell.js";

const { scratch, consumer } = inject("places");
const TESTING = "valid and invalid\n";
const LATE = "xn--bcher-kva.example true true\n";

test("the job imports every entry that needs no peer", () => {
  const entries = Object.keys(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).exports);
  const specifiers = entries
    .filter((entry) => entry !== "./package.json" && entry !== "./testing")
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
  // Deno reads a CommonJS program as files.
  ["Deno", tool("deno/deno"), ["run", "--no-prompt", "--allow-read"]],
])("%s", (_, program, flags) => {
  test.each(["import.js", "require.cjs"])("runs %s", (script) => {
    expect(JSON.parse(run(consumer, program, ...flags, script))).toEqual(REPORT);
  });

  test("runs testing.js", () => {
    expect(run(consumer, program, ...flags, "testing.js")).toBe(TESTING);
  });
});

test.each([
  // Some serverless hosts turn it off, whatever their version of Node.
  ["this Node without require of ES modules", process.execPath, ["--no-experimental-require-module"]],
  ["Node 24 without require of ES modules", tool("node-24/bin/node"), ["--no-experimental-require-module"]],
  ["Deno without any permission", tool("deno/deno"), ["run", "--no-prompt"]],
])("every entry runs in %s", (_, program, flags) => {
  expect(JSON.parse(run(consumer, program, ...flags, "import.js"))).toEqual(REPORT);
  expect(run(consumer, program, ...flags, "late.js")).toBe(LATE);
  expect(run(consumer, program, ...flags, "testing.js")).toBe(TESTING);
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

  test.each([
    ["Node in esm", { format: "esm" }],
    ["Node in cjs", { format: "cjs" }],
    ["no particular platform", { format: "esm", platform: "neutral", mainFields: ["module", "main"] }],
  ])("with every entry, for %s", (_, options) => {
    expect(JSON.parse(runBundled("import.js", options))).toEqual(REPORT);
  });
});
