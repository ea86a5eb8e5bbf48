// An `@example` may use any export without importing it.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compiling, running } from "../support/examples.js";
import { inRoot, withExports } from "../support/public-api.js";

const EXPORTS = withExports((all) =>
  all.filter((each, index) => all.findIndex(({ name }) => name === each.name) === index),
);

function withImports(code) {
  const own = [...code.matchAll(/\b(?:const|function|interface|type|class) (\w+)|^import \{? ?([\w, ]+?) ?\}? from/gm)];
  const declared = own.flatMap(([, name, names]) => name ?? names.split(", "));
  const used = EXPORTS.filter(({ name }) => !declared.includes(name) && new RegExp(`\\b${name}\\b`).test(code));
  return `${used.map(({ name, specifier }) => `import { ${name} } from "${specifier}";`).join("")}\n${code}`;
}

const EXAMPLES = readdirSync(inRoot("src"), { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .flatMap((file) => {
    const text = readFileSync(inRoot(`src/${file}`), "utf8");
    return [...text.matchAll(/@example\n(.*?)^ *\*(?:\/| @)/gms)].map(({ 1: lines, index }) => ({
      name: `${file.slice(0, -3)}-line-${text.slice(0, index).split("\n").length}.ts`,
      code: lines.replace(/^ *\* ?/gm, ""),
    }));
  });

const { node } = compiling(
  "doc-comments",
  EXAMPLES.map(({ name, code }) => ({ name, code: withImports(code) })),
);

test("every example gives the results that it shows", () => {
  const { stderr, status } = node(...running(EXAMPLES));
  expect(EXAMPLES.length).toBeGreaterThan(100);
  expect(status, stderr).toBe(0);
});

test("a result is shown only after =>, where it is checked", () => {
  const unchecked = /^(?!const |type | ).*; *\/\/ (?!=>)/m;
  expect(EXAMPLES.filter(({ code }) => unchecked.test(code)).map(({ name }) => name)).toEqual([]);
});
