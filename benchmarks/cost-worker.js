// Measures one library's costs other than speed per input, and prints them as JSON. It needs --expose-gc.
import { inputsOf, ROWS } from "./inputs.js";
import { median } from "./report.js";

const { types, parse, outputOf, listOf } = await import(`./libraries/${process.argv[2]}.js`);
const inputsFor = (name) => inputsOf(ROWS.find((row) => row.name === name).make);

function medianMilliseconds(count, work) {
  const times = Array.from({ length: count }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return median(times);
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
const parseRecords = parse(listOf(types.record()));
const [shorter, longer] = [10, 100].map((times) => Array(times).fill(records).flat());

const costs = {
  "make an email type (µs)": 1000 * medianMilliseconds(301, types.email),
  "make the record type (µs)": 1000 * medianMilliseconds(301, types.record),
  "make it and parse one record (µs)": 1000 * medianMilliseconds(301, () => parse(types.record())(records[0])),
  "parse an array of 10,000 records (ms)": medianMilliseconds(31, () => parseRecords(shorter)),
  "parse an array of 100,000 records (ms)": medianMilliseconds(7, () => parseRecords(longer)),
  "a million parsed emails (MB)": heldBy(
    types.email(),
    (index) => `${Math.floor(index / 1000)}${emails[index % 1000]}`,
  ),
  "a million parsed UUIDs (MB)": heldBy(types.uuid(), (index) => `${1e7 + index}${uuids[index % 1000].slice(8)}`),
};
console.log(JSON.stringify(costs));
