// `npm run bench`: installs the peers if need be, then prints the tables of docs/performance.md as Markdown.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { cpus } from "node:os";

if (!existsSync(new URL("node_modules/.package-lock.json", import.meta.url))) {
  execSync("npm ci --ignore-scripts", { cwd: new URL(".", import.meta.url), stdio: ["ignore", "ignore", "inherit"] });
}

console.log(`Node ${process.versions.node} on ${process.platform}, ${cpus().length} cores of ${cpus()[0].model}.\n`);
await import("./speed.js");
await import("./jobs.js");
await import("./costs.js");
await import("./schemas.js");
await import("./type-check.js");
