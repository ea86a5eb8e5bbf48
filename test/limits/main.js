// Is every parser linear below its limits, and quick past them? npm run limits -- [--only PATTERN] [--scale N]
import { fork } from "node:child_process";
import { parseArgs } from "node:util";
import { causeOf } from "./verdict.js";

const NODE_FLAGS = ["--max-old-space-size=512", "--expose-gc", "--single-threaded-gc"];
const PATIENCE_MS = 120_000;

const { values } = parseArgs({
  options: { only: { type: "string", default: "" }, scale: { type: "string", default: "1" } },
});
const tally = { cases: 0, flagged: 0 };

printRow("case", "size", "ms", "time ×", "heap MB", "heap ×", "outcome");
for (let next = 0; next !== undefined; ) next = await runWorker(next);
console.log(`${tally.cases} cases, ${tally.flagged} flagged`);
process.exitCode = tally.flagged > 0 || tally.cases === 0 ? 1 : 0;

/** Runs the cases from an index on. If one of them kills the worker, it gives the index of the next. */
function runWorker(first) {
  const worker = fork(new URL("worker.js", import.meta.url), [first, values.only, values.scale], {
    execArgv: NODE_FLAGS,
    stdio: ["ignore", "inherit", "pipe", "ipc"],
  });
  let running;
  let errors = "";
  const watchdog = setTimeout(() => worker.kill(), PATIENCE_MS);
  worker.stderr.on("data", (chunk) => (errors += chunk));
  worker.on("message", (message) => {
    watchdog.refresh();
    running = message.large ? undefined : message;
    if (message.large) printMeasured(message);
  });
  return new Promise((resolve, reject) => {
    worker.on("close", (status) => {
      clearTimeout(watchdog);
      if (!running) return status === 0 ? resolve(undefined) : reject(new Error(errors));
      printCase(running.name, ["", "", "", "", ""], "", worker.killed ? "did not end" : "ran out of memory or crashed");
      resolve(running.index + 1);
    });
  });
}

function printMeasured(measured) {
  const { name, small, large, slowestRejection } = measured;
  const ratio = (key) => (small ? (large[key] / Math.max(small[key], 0.1)).toFixed(1) : "");
  const figures = [large.size, large.ms.toFixed(0), ratio("ms"), large.heap.toFixed(0), ratio("heap")];
  const beyond = slowestRejection ? `, then too_large within ${slowestRejection.toFixed(0)} ms` : "";
  printCase(name, figures, large.outcome + beyond, causeOf(measured));
}

function printCase(name, figures, outcome, cause) {
  tally.cases++;
  if (cause) tally.flagged++;
  printRow(name, ...figures, cause ? `${outcome} FLAGGED: ${cause}` : outcome);
}

function printRow(name, ...cells) {
  const outcome = cells.pop();
  console.log(`${name.padEnd(56)}${cells.map((cell) => String(cell).padStart(10)).join("")}  ${outcome}`);
}
