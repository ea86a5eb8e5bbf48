import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const built = (entry) => fileURLToPath(new URL(`../../dist/node/${entry}.js`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^proofmark$/, replacement: built("index") },
      { find: /^proofmark\/(\w+)$/, replacement: built("$1") },
    ],
  },
  test: {
    include: ["*.test.ts"],
    // Jest and Next.js get the packed library, installed as a user's project has it.
    globalSetup: "../runtimes/support/install.ts",
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
