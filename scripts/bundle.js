// Joins the modules of dist/ into a few files in dist/node/, which Node loads several times as fast.
// The entries and the command share chunks, and so classes. Packages and late loaders stay outside.
import { chmodSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const { exports, bin } = JSON.parse(readFileSync(inRoot("package.json"), "utf8"));
const main = inRoot(exports["."].default);

const settings = {
  absWorkingDir: inRoot("."),
  bundle: true,
  format: "esm",
  platform: "node",
  packages: "external",
  external: ["#late/*"],
  ignoreAnnotations: true, // Else an import that binds no name is dropped.
};

const { metafile } = await build({ ...settings, entryPoints: [main], write: false, metafile: true });
const mainModules = new Set(Object.keys(metafile.inputs).map(inRoot));

// esbuild makes a chunk for each set of entries that use a module, which would cut the main entry into sixty files.
// It stays whole if every other module uses all of it.
const keepMainWhole = {
  name: "keep-main-whole",
  setup({ onLoad }) {
    onLoad({ filter: /\.js$/ }, ({ path }) =>
      mainModules.has(path)
        ? undefined
        : { contents: `${readFileSync(path, "utf8")}\nimport ${JSON.stringify(main)};` },
    );
  },
};

const entries = [...Object.values(exports), { default: "dist/cli/main.js", node: bin.proofmark }];
await build({
  ...settings,
  entryPoints: entries.flatMap((entry) => (entry.node ? { in: entry.default, out: basename(entry.node, ".js") } : [])),
  outdir: "dist/node",
  splitting: true,
  plugins: [keepMainWhole],
});
chmodSync(inRoot(bin.proofmark), 0o755);
