// The package's exports, as the compiler sees them.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { API, isStringLiteralType, isUnionType, SymbolFlags } from "typescript/sync";

export const inRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The name of each entry's file in src/, by its specifier. */
export const ENTRIES = Object.keys(JSON.parse(readFileSync(inRoot("package.json"), "utf8")).exports)
  .filter((subpath) => subpath !== "./package.json")
  .map((subpath) => ({ specifier: `proofmark${subpath.slice(1)}`, entry: subpath.slice(2) || "index" }));

export const variantsOf = (type) => (isUnionType(type) ? type.getTypes() : [type]);
export const literalsOf = (type) => variantsOf(type).flatMap((each) => (isStringLiteralType(each) ? [each.value] : []));

/** Calls `use(exports, checker)`. An export has `specifier`, `entry`, `name`, `isValue`, `file`, `symbol` and `type`. */
export function withExports(use) {
  const api = new API({ cwd: inRoot("") });
  try {
    const [{ program, checker }] = api.createSnapshot({ openProjects: [inRoot("tsconfig.json")] }).getProjects();
    const exports = ENTRIES.flatMap(({ specifier, entry }) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(inRoot(`src/${entry}.ts`)));
      return checker.getExportsOfModule(module).map((exported) => {
        const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
        const type = symbol.flags & SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol) : undefined;
        const file = relative(inRoot(""), symbol.declarations[0].path).replaceAll("\\", "/");
        return {
          specifier,
          entry,
          name: exported.name,
          isValue: !!(symbol.flags & SymbolFlags.Value),
          file,
          symbol,
          type,
        };
      });
    });
    return use(exports, checker);
  } finally {
    api.close();
  }
}
