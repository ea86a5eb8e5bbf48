import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

/** The whole suite runs twice: with generated code for objects, as on servers, and without, as in browsers. */
function project(name, compiler, excluded) {
  const alias = [
    { find: /^#late\/(.*)$/, replacement: source("platform/late/$1.ts") },
    { find: "#idna", replacement: source("platform/idna.ts") },
    { find: "#compiler", replacement: source(compiler) },
  ];
  // These need more than Node, and have scripts of their own.
  const exclude = ["test/runtimes/**", "test/stack/**", ...excluded];
  const test = { name, include: ["test/**/*.test.ts"], exclude, isolate: false, testTimeout: 120_000 };
  return { resolve: { alias }, test };
}

export default defineConfig({
  test: {
    // Node's twins of the late loaders and the command's entry run only in other processes, under test/package/.
    coverage: {
      include: ["src/**/*.ts"],
      exclude: ["src/cli/main.ts"],
      reporter: [["text", { skipFull: true }], "text-summary"],
      thresholds: { lines: 95, branches: 95 },
    },
    projects: [
      project("generated", "compose/generated/compiler.ts", []),
      // test/package/ runs the built package in other processes, where this switch has no effect.
      project("closures", "compose/generated/compiler.browser.ts", ["test/package/**"]),
    ],
  },
});
