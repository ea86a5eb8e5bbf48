// Jest has a module loader of its own, and under jsdom lacks some of the platform's objects.
import { cpSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, inject, test } from "vitest";
import { REPORT } from "../runtimes/support/job.js";
import { run } from "../runtimes/support/shell.js";

const { consumer } = inject("places");
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

test.each(["node", "jsdom"])("the tests for the %s environment pass", (name) => {
  const project = mkdtempSync(join(consumer, "jest-"));
  for (const file of ["job.js", "entries.js"]) cpSync(join(consumer, file), join(project, file));
  cpSync(here(`jest/${name}.test.js`), join(project, "main.test.js"));
  writeFileSync(join(project, "report.json"), JSON.stringify(REPORT));
  const config = { transform: {}, testEnvironment: here(`node_modules/jest-environment-${name}`) };
  const jest = [here("node_modules/jest/bin/jest.js"), "--json", `--config=${JSON.stringify(config)}`];
  const result = JSON.parse(run(project, process.execPath, "--experimental-vm-modules", ...jest));
  expect(result).toMatchObject({ success: true, numPassedTestSuites: 1 });
});
