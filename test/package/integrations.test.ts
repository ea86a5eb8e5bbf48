import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";

test.each([
  ["express", '201 {"team":7,"mailHost":"example.com"}', /^422 .*"pointer":"\/contact","code":"invalid_email"/],
  ["fastify", '200 {"caption":"Harbour at dawn","name":"harbour.png","bytes":2048}', /^422 .*"wrong_media_type"/],
  ["hono", '200 {"dryRun":true,"bytes":1500000000}', /^422 .*"pointer":"\/quota","code":"too_big"/],
  ["trpc", "example.com", /^BAD_REQUEST invalid_email$/],
  ["hono-standard-validator", '200 {"major":2}', /^400 .*"invalid_semver"/],
  ["react-hook-form", "example.com 5", /^guests: must be at most 8$/],
  ["zod-field", "1500000000n", /quota: \[ 'must be at most 1 TB' \]/],
])("the %s example takes one input and rejects another", async (name, taken, rejected) => {
  const main = fileURLToPath(new URL(`../../examples/${name}/main.js`, import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [main], { env: { ...process.env, FORCE_COLOR: "0" } });
  expect(stdout.trimEnd().split("\n")).toEqual([taken, expect.stringMatching(rejected)]);
});
