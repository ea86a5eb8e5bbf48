// `accepts` and `parse` against the peers, in interleaved rounds. Name some peers as arguments to run only those.
import { fork } from "node:child_process";
import { once } from "node:events";
import { ROWS } from "./inputs.js";
import { figure, geometricMean, median, printTable } from "./report.js";

const ALL_PEERS = "zod zod-compiled valibot sury arktype typebox ajv ata validator bytes".split(" ");
const PEERS = process.argv.length > 2 ? process.argv.slice(2) : ALL_PEERS;
const LIBRARIES = ["proofmark", ...PEERS];

// Noise only adds time, so a process counts by its best round. How the engine compiles a library varies from process
// to process, so a figure is the median of several.
const PROCESSES = Number(process.env.BENCH_PROCESSES ?? 3);
const ROUNDS = 7;

const KEYS = ["accepts", "parse"].flatMap((operation) => ROWS.map(({ name }) => `${operation} ${name}`));
const samples = new Map(KEYS.flatMap((key) => LIBRARIES.map((library) => [`${library} ${key}`, []])));

async function start(library) {
  const worker = fork(new URL("worker.js", import.meta.url), [library], { execArgv: [] });
  worker.on("exit", (code) => code === 0 || process.exit(1)); // The worker has printed its error.
  await once(worker, "message");
  return worker;
}

async function measure() {
  const workers = new Map();
  for (const library of LIBRARIES) workers.set(library, await start(library));
  const best = new Map();
  for (const key of Array.from({ length: ROUNDS }, () => KEYS).flat()) {
    for (const [library, worker] of workers) {
      worker.send(key);
      const [nanoseconds] = await once(worker, "message");
      const cell = `${library} ${key}`;
      if (nanoseconds !== null) best.set(cell, Math.min(nanoseconds, best.get(cell) ?? Infinity));
    }
  }
  for (const [cell, nanoseconds] of best) samples.get(cell).push(nanoseconds);
  for (const worker of workers.values()) worker.disconnect();
}

const timeOf = (library, operation, row) => median(samples.get(`${library} ${operation} ${row.name}`) ?? []);

/** How many times as fast we are as the fastest of some peers, on each row that one of them has. */
function ratios(operation, rows, peers) {
  const best = (row) => Math.min(...peers.map((peer) => timeOf(peer, operation, row) ?? Infinity));
  return rows.map((row) => best(row) / timeOf("proofmark", operation, row)).filter(Number.isFinite);
}

function printTimes(operation) {
  const libraries = LIBRARIES.filter((library) => ROWS.some((row) => timeOf(library, operation, row)));
  const lines = ROWS.map((row) => {
    const times = libraries.map((library) => timeOf(library, operation, row));
    const best = Math.min(...times.filter(Boolean));
    const cells = times.map((time) => (time === best ? `**${figure(time)}**` : figure(time)));
    return [row.name, figure(ratios(operation, [row], PEERS)[0]), ...cells];
  });
  printTable(
    `\`${operation}\`, in nanoseconds per input`,
    ["row", "speed against the fastest peer", ...libraries],
    lines,
  );
}

function printSummary() {
  const valid = ROWS.filter((row) => !row.isRejected);
  const rejected = ROWS.filter((row) => row.isRejected);
  const lines = [
    ["`accepts`, against the fastest peer of each row", ratios("accepts", ROWS, PEERS)],
    ["`parse` of valid input, against the fastest peer of each row", ratios("parse", valid, PEERS)],
    ["`parse` of valid input, against zod", ratios("parse", valid, ["zod"])],
    ["`parse` of valid input, against valibot", ratios("parse", valid, ["valibot"])],
    ["`parse` of rejected input, against zod", ratios("parse", rejected, ["zod"])],
  ]
    .filter(([, values]) => values.length > 0)
    .map(([what, values]) => [what, figure(geometricMean(values))]);
  printTable("Single values: our speed as a multiple of theirs", ["what", "geometric mean"], lines);
}

for (let count = 0; count < PROCESSES; count++) await measure();
printSummary();
printTimes("accepts");
printTimes("parse");
