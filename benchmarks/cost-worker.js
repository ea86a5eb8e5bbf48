// Measures one library's costs other than speed per input, and prints them as JSON. It needs --expose-gc.
import { inputsOf, ROWS } from "./inputs.js";
import { median } from "./report.js";

const { types, parse, outputOf } = await import(`./libraries/${process.argv[2]}.js`);
const inputsFor = (name) => inputsOf(ROWS.find((row) => row.name === name).make);

/** The microseconds of each task. They take turns, so that the engine is as warm for one as for another. */
function medianTimes(tasks) {
  function timeOf(task) {
    const start = performance.now();
    task();
    return 1000 * (performance.now() - start);
  }
  const rounds = Array.from({ length: 301 }, () => Object.values(tasks).map(timeOf));
  return Object.fromEntries(
    Object.keys(tasks).map((name, index) => [name, median(rounds.map((times) => times[index]))]),
  );
}

/** The megabytes that a million distinct values hold, their text included, once nothing else does. */
function heldBy(type, vary) {
  const run = parse(type);
  gc();
  const before = process.memoryUsage().heapUsed;
  const values = Array.from({ length: 1e6 }, (_, index) => outputOf(run(JSON.parse(`"${vary(index)}"`))));
  gc();
  return (process.memoryUsage().heapUsed - before) / values.length;
}

const [emails, uuids, records] = ["email", "UUID", "record"].map(inputsFor);

const costs = {
  ...medianTimes({
    "make an email type (µs)": types.email,
    "make the record type (µs)": types.record,
    "make it and parse one record (µs)": () => parse(types.record())(records[0]),
  }),
  "a million parsed emails (MB)": heldBy(
    types.email(),
    (index) => `${Math.floor(index / 1000)}${emails[index % 1000]}`,
  ),
  "a million parsed UUIDs (MB)": heldBy(types.uuid(), (index) => `${1e7 + index}${uuids[index % 1000].slice(8)}`),
};
console.log(JSON.stringify(costs));
