// Lets `npm start` and `npm test` be the first command in a fresh clone.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const root = new URL("..", import.meta.url);
if (!existsSync(new URL("node_modules/.package-lock.json", root))) {
  // pre-commit installs the repository with `npm install -g`, and npm hands that setting on to scripts.
  execSync("npm ci --ignore-scripts --include=dev --global=false", { cwd: root, stdio: "inherit" });
}
await import("./build.js");
