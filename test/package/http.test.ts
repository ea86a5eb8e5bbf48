import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

const PLATFORM = "TextDecoder TextEncoder Request Response Headers FormData File Blob ReadableStream URL setImmediate";

test("importing proofmark/http and defining a route touch no platform object", () => {
  const script = `
    for (const name of ${JSON.stringify(PLATFORM.split(" "))}) delete globalThis[name];
    const { object } = await import("proofmark");
    const { expressValidator, file } = await import("proofmark/http");
    const input = expressValidator({ body: object({ doc: file() }) }, { bodyTypes: ["multipart/form-data"] });
    console.log(typeof input.values);`;
  const cwd = new URL("../..", import.meta.url);
  expect(`${execFileSync(process.execPath, ["--input-type=module", "--eval", script], { cwd })}`).toBe("function\n");
});
