// public-api.txt has a line for each export and each code, with its members and their literal values.
// `RECORD=1 npm test` adds what is new to it, and removes nothing.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { API, isStringLiteralType, isUnionType, SymbolFlags } from "typescript/sync";
import { expect, test } from "vitest";

const inRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const FILE = inRoot("test/compatibility/public-api.txt");
const ENTRIES = ["index", "phone", "suffix", "locales", "yaml", "toml", "rson", "csv", "schema", "http", "testing"];

const variantsOf = (type) => (isUnionType(type) ? type.getTypes() : [type]);
const literalsOf = (type) => variantsOf(type).flatMap((each) => (isStringLiteralType(each) ? [each.value] : []));

function factsOf(checker, type) {
  const isOurs = ({ name, declarations }) =>
    /^[\w~]/.test(name) && !name.startsWith("__") && !declarations.some(({ path }) => /\/lib\.\S+\.d\.ts$/.test(path));
  const members = variantsOf(type).flatMap((each) => checker.getPropertiesOfType(each).filter(isOurs));
  return [
    ...literalsOf(type).map((value) => `=${value}`),
    ...members.flatMap((member) => [
      member.name,
      ...literalsOf(checker.getTypeOfSymbol(member)).map((value) => `${member.name}=${value}`),
    ]),
  ];
}

function currentApi() {
  const api = new API({ cwd: inRoot("") });
  try {
    const [{ program, checker }] = api.createSnapshot({ openProjects: [inRoot("tsconfig.json")] }).getProjects();
    const lines = new Map();
    for (const entry of ENTRIES) {
      const module = checker.getSymbolAtLocation(program.getSourceFile(inRoot(`src/${entry}.ts`)));
      for (const exported of checker.getExportsOfModule(module)) {
        const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
        const type = symbol.flags & SymbolFlags.Type && checker.getDeclaredTypeOfSymbol(symbol);
        const isList = ["IssueParams", "Locale", "PartialLocale"].includes(exported.name);
        lines.set(`${entry} ${exported.name}`, type && !isList ? factsOf(checker, type) : []);
        for (const code of exported.name === "IssueParams" ? checker.getPropertiesOfType(type) : []) {
          lines.set(`code ${code.name}`, factsOf(checker, checker.getTypeOfSymbol(code)));
        }
      }
    }
    return lines;
  } finally {
    api.close();
  }
}

function recordedApi() {
  const rows = readFileSync(FILE, "utf8").match(/.+/g) ?? [];
  return new Map(rows.map((row) => row.split(" ")).map(([group, name, ...facts]) => [`${group} ${name}`, facts]));
}

function lacking(from, wanted) {
  return [...wanted].flatMap(([name, facts]) =>
    from.has(name) ? facts.filter((fact) => !from.get(name).includes(fact)).map((fact) => `${name} ${fact}`) : [name],
  );
}

test("the public API keeps all that was released, and all that is new is recorded", () => {
  const current = currentApi();
  const recorded = recordedApi();
  expect(lacking(current, recorded), "released, but gone").toEqual([]);
  if (process.env.RECORD) {
    const rows = [...current].map(([name, facts]) => [name, ...[...new Set(facts)].sort()].join(" "));
    writeFileSync(FILE, `${rows.sort().join("\n")}\n`);
  }
  expect(lacking(recordedApi(), current), "new, but not recorded").toEqual([]);
});
