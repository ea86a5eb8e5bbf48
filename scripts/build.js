// Compiles src/ to dist/, one module per file, so that bundlers can drop whole files, then bundles it for Node.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

rmSync(inRoot("dist"), { recursive: true, force: true });
try {
  execFileSync(process.execPath, [inRoot("node_modules/typescript/bin/tsc"), "-p", inRoot(".")], { stdio: "inherit" });
} catch {
  process.exit(1); // The compiler has printed its errors.
}
await import("./bundle.js");
