import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { install } from "./support/install.js";
import { REPORT } from "./support/job.js";
import { ROOT, run, tool } from "./support/shell.js";

const { scratch, repository, tarball, consumer } = inject("places");
const fromGit = join(scratch, "from-git");

beforeAll(() => install(fromGit, `git+${pathToFileURL(repository)}`));

describe.each([
  ["a tarball", consumer],
  ["a git URL", fromGit],
])("installed from %s", (_, folder) => {
  test.each(["import.js", "require.cjs"])("it runs %s", (script) => {
    expect(JSON.parse(run(folder, process.execPath, script))).toEqual(REPORT);
  });

  test("npx finds the command", () => {
    writeFileSync(join(folder, "booking.schema.json"), '{ "properties": { "seats": { "maximum": 8 } } }');
    writeFileSync(join(folder, "booking.yaml"), "seats: 3\n");
    const proofmark = (...args) => run(folder, "npx", "--no", "--", "proofmark", ...args);
    expect(proofmark("parse", "byteSize", "1024 KiB")).toContain("1 MiB");
    expect(JSON.parse(proofmark("validate", "-f", "json", "-s", "booking.schema.json", "booking.yaml"))).toMatchObject([
      { valid: true },
    ]);
  });

  test("it holds only what runs", () => {
    const files = readdirSync(join(folder, "node_modules/proofmark")).filter((name) => name !== "README.md");
    expect(files.sort()).toEqual(["LICENSE", "dist", "package.json"]);
  });
});

// The other entries ran from that folder above.
test("fast-check is not installed unasked, and only proofmark/testing needs it", () => {
  expect(() => run(fromGit, process.execPath, "testing.js")).toThrow("Cannot find package 'fast-check'");
});

test("publint finds nothing", () => {
  expect(run(scratch, process.execPath, tool("publint/src/cli.js"), "run", tarball, "--strict")).toContain("All good");
});

test("the types are right for an ESM package", () => {
  const command = [tool("@arethetypeswrong/cli/dist/index.js"), tarball, "--profile", "esm-only", "--format", "json"];
  const { analysis } = JSON.parse(run(scratch, process.execPath, ...command));
  expect(analysis.types).toEqual({ kind: "included" });
});

test("no lockfile names a registry's host", () => {
  const lockfiles = run(repository, "git", "ls-files", "*package-lock.json").trim().split("\n");
  expect(lockfiles).toContain("package-lock.json");
  expect(lockfiles.filter((file) => readFileSync(join(ROOT, file), "utf8").includes('"resolved": "http'))).toEqual([]);
});
