// Bundle size, cold import, the time to make a type, and memory.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { gzippedSize, SAMPLES } from "./bundles.js";
import { figure, median, printTable } from "./report.js";

const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: new URL("..", import.meta.url), encoding: "utf8" });

function printBundles() {
  const rows = [
    ["`uuid`", SAMPLES.uuid],
    ["an object of `uuid`, `email`, `line` and `integer`", SAMPLES.object],
  ].map(([what, { proofmark, zod }]) => [what, gzippedSize(proofmark), gzippedSize(zod)]);
  printTable("Browser bundle, minified and gzipped, in bytes", ["what", "proofmark", "zod/mini"], rows);
}

function printImports() {
  const names = ["proofmark", "zod"];
  const script = (name) =>
    `const start = performance.now(); await import("${name}"); console.log(performance.now() - start);`;
  const timeOf = (name) => Number(node("--input-type=module", "--eval", script(name)));
  const rounds = Array.from({ length: 15 }, () => names.map(timeOf));
  const times = names.map((_, index) => figure(median(rounds.map((round) => round[index]))));
  printTable("Cold import, in milliseconds", ["what", ...names], [["median of 15 processes", ...times]]);
}

function printOthers() {
  const libraries = ["proofmark", "zod", "valibot", "sury"];
  const worker = fileURLToPath(new URL("cost-worker.js", import.meta.url));
  const costs = libraries.map((library) => JSON.parse(node("--expose-gc", worker, library)));
  const rows = Object.keys(costs[0]).map((what) => [what, ...costs.map((each) => figure(each[what]))]);
  printTable("Making types, and memory", ["what", ...libraries], rows);
}

printBundles();
printImports();
printOthers();
