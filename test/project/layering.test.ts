import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const SOURCE = fileURLToPath(new URL("../../src", import.meta.url));
const LAYERS = [
  ["platform"],
  ["core"],
  ["types", "compose"],
  ["issues"],
  ["formats"],
  ["integrations"],
  ["schema"],
  ["http"],
  ["testing"],
  ["cli", "locales"],
];

const folderOf = (file) => relative(SOURCE, file).split(sep)[0];
const rankOf = (folder) => LAYERS.findIndex((layer) => layer.includes(folder));

const imports = readdirSync(SOURCE, { recursive: true })
  .filter((name) => /\.c?ts$/.test(name) && name.includes(sep))
  .map((name) => join(SOURCE, name))
  .flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(/^(?! \*).*?(?:from |import\(|import |require\()"([^"]+)"/gm)].map(
      ([, specifier]) => ({ file: relative(SOURCE, file), folder: folderOf(file), specifier, from: dirname(file) }),
    ),
  );

test("every folder of src/ has a layer", () => {
  expect([...new Set(imports.map(({ folder }) => folder))].filter((folder) => rankOf(folder) === -1)).toEqual([]);
});

test("a file imports only from its own folder or an earlier layer, and never from an entry", () => {
  const problems = imports.filter(({ folder, specifier, from }) => {
    if (!specifier.startsWith(".")) return false;
    const target = folderOf(resolve(from, specifier));
    return target !== folder && !(rankOf(target) !== -1 && rankOf(target) < rankOf(folder));
  });
  expect(imports.length).toBeGreaterThan(100);
  expect(problems.map(({ file, specifier }) => `${file} imports ${specifier}`)).toEqual([]);
});

test("only the command line uses Node's built-in modules", () => {
  const problems = imports.filter(({ folder, specifier }) => specifier.startsWith("node:") && folder !== "cli");
  expect(problems.map(({ file }) => file)).toEqual([]);
});

// Whatever needs to know about a composite asks its parser. Only an exporter, which must spell each kind, may look,
// and the adapter for types of version 0.1, which cannot be asked.
test("nothing outside the exporters branches on the kind of a composite", () => {
  const files = readdirSync(SOURCE, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const textOf = (name) => readFileSync(join(SOURCE, name), "utf8");
  const wrappers = files.flatMap((name) =>
    [...textOf(name).matchAll(/\bwrapper(?:<\w+>)?\(\s*"(\w+)"/g)].map(([, kind]) => kind),
  );
  const others = [
    "optional",
    "nullable",
    "lazy",
    "json",
    "union",
    "tagged",
    "record",
    "tuple",
    "set",
    "literal",
    "choice",
  ];
  const kinds = [...wrappers, ...others].join("|");
  // "array" and "object" are also kinds of input, so those count only where they come from a definition.
  const branch = new RegExp(
    `kind [!=]== "(?:${kinds})"|definition\\.kind [!=]== "(?:array|object)"|"(?:${kinds})".*\\.includes\\([\\w.]*kind\\)`,
  );
  const exporters = [join("schema", "export"), "testing", join("compose", "internal", "first-release")];
  expect(wrappers).toContain("withDefault");
  expect(
    files.filter((name) => !exporters.some((folder) => name.startsWith(folder)) && branch.test(textOf(name))),
  ).toEqual([]);
});
