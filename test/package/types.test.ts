import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

test.each(["true", "false"])("the type tests hold with exactOptionalPropertyTypes %s", (setting) => {
  const command = ["node_modules/typescript/bin/tsc", "-p", "test", "--exactOptionalPropertyTypes", setting];
  const { stdout, status } = spawnSync(process.execPath, command, {
    cwd: new URL("../..", import.meta.url),
    encoding: "utf8",
  });
  expect([stdout, status]).toEqual(["", 0]);
});
