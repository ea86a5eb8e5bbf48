// Times one library on one job, and answers each message with the nanoseconds per value of one more round.
import { JOBS } from "./job-list.js";

const WARM_UP_MS = 400;
const ROUND_MS = 60;

const [name, index] = process.argv.slice(2);
const { prepare, count } = JOBS[index];
const library = name === "JSON.stringify" ? undefined : await import(`./libraries/${name}.js`);

// As in a real program, the library's shared code has seen other types first.
for (const other of library
  ? JOBS.slice(0, 4).filter(({ peers }) => name === "proofmark" || peers.includes(name))
  : []) {
  const job = other.prepare(library);
  for (let pass = 0; pass < 5; pass++) job();
}

const job = await prepare(library, name);

// A round is long enough to hold its share of garbage collection.
function time(milliseconds) {
  const start = performance.now();
  let runs = 0;
  for (; runs < 2 || performance.now() - start < milliseconds; runs++) job();
  return ((performance.now() - start) * 1e6) / (runs * count);
}

time(WARM_UP_MS);
process.on("message", () => process.send(time(ROUND_MS)));
process.send("ready");
