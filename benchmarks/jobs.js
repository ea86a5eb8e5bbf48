// Whole jobs against the peers that also build a value, under Node's default flags. An argument picks jobs by name.
import { fork } from "node:child_process";
import { once } from "node:events";
import { JOBS } from "./job-list.js";
import { figure, median, printTable } from "./report.js";

// How the engine compiles a library varies: valibot's nested object takes twice as long in some processes as in others.
const PROCESSES = Number(process.env.BENCH_PROCESSES ?? 5);
const ROUNDS = 11;
const wanted = new RegExp(process.argv[2] ?? "", "i");

/** The rounds of each library, in one new process each. */
async function measure(job, libraries) {
  const workers = [];
  for (const library of libraries) {
    const worker = fork(new URL("job-worker.js", import.meta.url), [library, JOBS.indexOf(job)], {
      execArgv: job.flags,
    });
    worker.on("exit", (code) => code === 0 || process.exit(1)); // The worker has printed its error.
    await once(worker, "message");
    workers.push(worker);
  }
  const rounds = workers.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, worker] of workers.entries()) {
      worker.send("time");
      rounds[index].push((await once(worker, "message"))[0]);
    }
  }
  for (const worker of workers) worker.disconnect();
  return rounds;
}

const rows = [];
for (const job of JOBS.filter(({ name }) => wanted.test(name))) {
  const libraries = ["proofmark", ...job.peers];
  const samples = [];
  for (let count = 0; count < PROCESSES; count++) samples.push(await measure(job, libraries));
  const [ours, ...theirs] = libraries.map((_, index) => samples.flatMap((rounds) => rounds[index]));
  // A shared machine changes speed by the second, so each round is compared with its neighbour in time.
  const ratios = theirs.map((times) => median(times.map((time, round) => time / ours[round])));
  const least = Math.min(...ratios);
  rows.push([job.name, figure(least), job.peers[ratios.indexOf(least)], figure(median(ours))]);
}
printTable("Whole jobs", ["job", "our speed over the fastest peer's", "which is", "our nanoseconds per value"], rows);
