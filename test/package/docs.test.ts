import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { compiling, running } from "../support/examples.js";
import { inRoot } from "../support/public-api.js";

const MANUAL = readdirSync(inRoot("docs")).map((name) => `docs/${name}`);
const PAGES = ["README.md", "CONTRIBUTING.md", "SECURITY.md", ...MANUAL];
// Its blocks are the files of one program, which tutorial.test.ts runs.
const WITH_EXAMPLES = PAGES.filter((page) => page !== "docs/tutorial.md");

const textOf = (page) => readFileSync(inRoot(page), "utf8");

function blocksOf(page) {
  const text = textOf(page);
  return [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(({ 1: code, index }) => ({
    name: `${page.replace("/", "-")}-line-${text.slice(0, index).split("\n").length}.ts`,
    code,
  }));
}

// As GitHub makes them.
function anchorsOf(page) {
  const headings = textOf(page)
    .replace(/```.*?```/gs, "")
    .matchAll(/^#+ (.*)/gm);
  return Array.from(headings, ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

const { node } = compiling("docs", WITH_EXAMPLES.flatMap(blocksOf));

test.each(WITH_EXAMPLES)("the examples of %s give the results that they show", (page) => {
  const { stderr, status } = node(...running(blocksOf(page)));
  expect(status, stderr).toBe(0);
});

test.each(PAGES)("the links of %s lead to files and headings", (page) => {
  const prose = textOf(page).replace(/```.*?```|`.*?`/gs, "");
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(inRoot(target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README lists every page", () => {
  expect(MANUAL.filter((page) => !textOf("README.md").includes(`(${page})`))).toEqual([]);
});
