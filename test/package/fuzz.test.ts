import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const SCRIPT = fileURLToPath(new URL("../fuzz/main.js", import.meta.url));
const fuzz = (...args: string[]) => spawnSync(process.execPath, [SCRIPT, ...args], { encoding: "utf8" });

test("a short seeded run breaks no law", () => {
  const { status, stdout, stderr } = fuzz("--seed", "1", "--rounds", "1");
  expect(stdout + stderr).toMatch(/Seed 1: \d{4,} inputs, 0 of \d+ targets failed/);
  expect(status).toBe(0);
});

test("an unknown target is an error that lists the known ones", () => {
  expect(fuzz("--target", "nothing")).toMatchObject({ status: 2, stderr: expect.stringContaining("url, httpUrl") });
});
