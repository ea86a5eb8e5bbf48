import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

const folder = new URL("../../examples/service-config/", import.meta.url);
const start = (...args) =>
  spawnSync(process.execPath, ["main.js", ...args], { cwd: folder, env: {}, encoding: "utf8" });

test("without a file, it shows the values, the round trip and the errors", () => {
  const { status, stdout } = start();
  expect(status).toBe(0);
  expect(stdout).toContain("512 MiB = 536870912 bytes");
  expect(stdout).toContain('"lastEventId": "9007199254740993"');
  expect(stdout).toContain("exactly the same value");
  expect(stdout).toContain("broken.json:8:15: database: must include a port (port_required)");
});

test.each([
  ["service.json", 0],
  ["broken.json", 1],
  ["main.js", 1],
  ["absent.json", 2],
])("given %s, it exits with %i", (file, status) => {
  expect(start(file).status).toBe(status);
});
