// Times the compiler on 100 object types of 20 fields each, with their inferred types in use, here and in zod.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { figure, median, printTable } from "./report.js";

const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** A field in proofmark, the same in zod, and the type that its value is assigned to. */
const FIELDS = [
  ["p.string()", "z.string()", "string"],
  ["p.string({ min: 1, max: 80 })", "z.string().min(1).max(80)", "string"],
  ["p.integer({ min: 0 })", "z.int().min(0)", "number"],
  ["p.boolean()", "z.boolean()", "boolean"],
  ["p.uuid()", "z.uuid()", "string"],
  ["p.email()", "z.email()", "{ toString(): string }"],
  ["p.optional(p.number())", "z.number().optional()", "number | undefined"],
  ["p.nullable(p.string())", "z.string().nullable()", "string | null"],
  ["p.array(p.string())", "z.array(z.string())", "string[]"],
  ['p.choice(["a", "b"])', 'z.enum(["a", "b"])', '"a" | "b"'],
];

const LIBRARIES = {
  proofmark: { namespace: "p", infer: "Infer", column: 0, folder: inRoot(".") },
  zod: { namespace: "z", infer: "infer", column: 1, folder: inRoot("benchmarks/node_modules/zod") },
};

function sourceOf(name, { namespace, infer, column }) {
  const objects = Array.from({ length: 100 }, (_, object) => {
    const fields = Array.from({ length: 20 }, (_, index) => [
      `f${object}_${index}`,
      FIELDS[(object + index) % FIELDS.length],
    ]);
    return `export const T${object} = ${namespace}.object({ ${fields.map(([key, field]) => `${key}: ${field[column]}`)} });
      export type T${object} = ${namespace}.${infer}<typeof T${object}>;
      export function use${object}(value: T${object}): [${fields.map(([, field]) => field[2])}] {
        return [${fields.map(([key]) => `value.${key}`)}];
      }
      export const parsed${object}: T${object} = T${object}.${column === 0 ? "parseOrThrow" : "parse"}({});`;
  });
  return `import * as ${namespace} from "${name}";\n${objects.join("\n")}\n`;
}

function compile(folder, name) {
  const flags =
    "--noEmit --strict --skipLibCheck --module nodenext --target es2022 --singleThreaded --extendedDiagnostics";
  const command = [inRoot("node_modules/typescript/bin/tsc"), ...flags.split(" "), `${name}.mts`];
  const output = execFileSync(process.execPath, command, { cwd: folder, encoding: "utf8" });
  const read = (label) => Number(new RegExp(`^${label}: +([\\d.]+)`, "m").exec(output)[1]);
  return { check: 1000 * read("Check time"), total: 1000 * read("Total time"), instantiations: read("Instantiations") };
}

const folder = mkdtempSync(join(tmpdir(), "type-check-"));
try {
  mkdirSync(join(folder, "node_modules"));
  for (const [name, library] of Object.entries(LIBRARIES)) {
    symlinkSync(library.folder, join(folder, "node_modules", name), "junction");
    writeFileSync(join(folder, `${name}.mts`), sourceOf(name, library));
  }
  const names = Object.keys(LIBRARIES);
  const rounds = Array.from({ length: 9 }, () => names.map((name) => compile(folder, name)));
  const labels = { check: "checking (ms)", total: "in all (ms)", instantiations: "instantiations" };
  const rows = Object.entries(labels).map(([key, label]) => [
    label,
    ...names.map((_, index) => figure(median(rounds.map((round) => round[index][key])))),
  ]);
  printTable("Type-checking 100 object types of 20 fields", ["median of 9 runs", ...names], rows);
} finally {
  rmSync(folder, { recursive: true });
}
