// Builds the tutorial's service from its blocks, each of which names its file in the line before it.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compiling } from "../support/examples.js";
import { inRoot } from "../support/public-api.js";

const PAGE = readFileSync(inRoot("docs/tutorial.md"), "utf8");
const FILES = [...PAGE.matchAll(/`([\w.-]+)`:\n\n```(?:ts|yaml)\n(.*?)^```/gms)].map(([, name, code]) => ({
  name,
  code,
}));

const { node } = compiling("tutorial", FILES);

test("every block of code is a file", () => {
  expect(FILES).toHaveLength(PAGE.match(/^```(?:ts|yaml)$/gm).length);
});

test("the first steps give the results that they show", () => {
  expect(node("first.js")).toMatchObject({ status: 0, stderr: "" });
});

test("the service passes its own tests", () => {
  const { stdout, status } = node("--test-reporter=tap", "app.test.js");
  expect(stdout).toContain("# pass 3");
  expect(status).toBe(0);
});

test("a broken configuration is reported as the page shows", () => {
  const { stderr, status } = node(
    "--input-type=module",
    "--eval",
    '(await import("./config.js")).loadConfig("broken.yaml")',
  );
  expect(PAGE).toContain(`\`\`\`text\n${stderr}\`\`\``);
  expect(status).toBe(1);
});
