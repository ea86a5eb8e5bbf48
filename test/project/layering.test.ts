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
  ["schema"],
  ["http"],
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
  const faults = imports.filter(({ folder, specifier, from }) => {
    if (!specifier.startsWith(".")) return false;
    const target = folderOf(resolve(from, specifier));
    return target !== folder && !(rankOf(target) !== -1 && rankOf(target) < rankOf(folder));
  });
  expect(imports.length).toBeGreaterThan(100);
  expect(faults.map(({ file, specifier }) => `${file} imports ${specifier}`)).toEqual([]);
});

test("only the command line uses Node's built-in modules", () => {
  const faults = imports.filter(({ folder, specifier }) => specifier.startsWith("node:") && folder !== "cli");
  expect(faults.map(({ file }) => file)).toEqual([]);
});
