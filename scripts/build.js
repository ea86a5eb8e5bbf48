// Compiles src/ to dist/, one module per file, so that bundlers can drop whole files.
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

rmSync(inRoot("dist"), { recursive: true, force: true });
try {
  execFileSync(process.execPath, [inRoot("node_modules/typescript/bin/tsc"), "-p", inRoot(".")], { stdio: "inherit" });
} catch {
  process.exit(1); // The compiler has printed its errors.
}
if (existsSync(inRoot("dist/cli/main.js"))) chmodSync(inRoot("dist/cli/main.js"), 0o755);
