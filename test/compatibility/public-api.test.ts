// public-api.txt has a line for each export and each code, with its members and their literal values.
// `RECORD=1 npm test` adds what is new to it, and removes nothing.
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inRoot, literalsOf, variantsOf, withExports } from "../support/public-api.js";

const FILE = inRoot("test/compatibility/public-api.txt");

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
  return withExports((exports, checker) => {
    const lines = new Map();
    for (const { entry, name, type } of exports) {
      const isList = ["IssueParams", "Locale", "PartialLocale"].includes(name);
      lines.set(`${entry} ${name}`, type && !isList ? factsOf(checker, type) : []);
      for (const code of name === "IssueParams" ? checker.getPropertiesOfType(type) : []) {
        lines.set(`code ${code.name}`, factsOf(checker, checker.getTypeOfSymbol(code)));
      }
    }
    return lines;
  });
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
