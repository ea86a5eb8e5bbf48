// Lets `npm start` and `npm test` be the first command in a fresh clone.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const root = new URL("..", import.meta.url);
if (!existsSync(new URL("node_modules/.package-lock.json", root))) {
  execSync("npm ci --ignore-scripts --include=dev", { cwd: root, stdio: "inherit" });
}
await import("./build.js");
