// Runs the command on a million rows of each stream format under a 128 MB heap, and prints its speed and peak memory.
// Usage: node benchmarks/streams.js [ROWS]
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROWS = Number(process.argv[2] ?? 1_000_000);
const BATCH = 10_000;
const COMMAND = fileURLToPath(new URL("../dist/node/cli.js", import.meta.url));
const NAMES = ["id", "mail", "nick", "score"];
const SHAPE = "id:integer mail:email nick:string|null score:float";
const SCHEMA = {
  type: "object",
  properties: {
    id: { type: "integer" },
    mail: { type: "string", format: "email" },
    nick: { type: ["string", "null"] },
    score: { type: "number" },
  },
  required: NAMES,
};
// Loaded before the command, this tells the process's own use of resources on a descriptor of its own.
const METER = `import { writeSync } from "node:fs";
process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

const valuesOf = (id) => [id, `user${id}@example.com`, id % 5 === 0 ? null : `nick${id}`, (id % 1000) / 8];
const separated = (separator) => ({ header: `${NAMES.join(separator)}\n`, write: (values) => values.join(separator) });

const FORMATS = {
  jsonl: { write: (values) => JSON.stringify(Object.fromEntries(NAMES.map((name, at) => [name, values[at]]))) },
  csv: separated(","),
  tsv: separated("\t"),
  columns: { write: (values) => values.map((value) => value ?? "_").join(" ") },
};

function writeRows(file, { header = "", write }) {
  writeFileSync(file, header);
  for (let start = 0; start < ROWS; start += BATCH) {
    const rows = Array.from({ length: Math.min(BATCH, ROWS - start) }, (_, at) => write(valuesOf(start + at)));
    appendFileSync(file, `${rows.join("\n")}\n`);
  }
}

function measure(args) {
  const node = ["--max-old-space-size=128", "--import", `data:text/javascript,${encodeURIComponent(METER)}`];
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, [...node, COMMAND, "validate", ...args], {
    stdio: ["ignore", "ignore", "inherit", "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`validate ${args.join(" ")} ended with ${status}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(output[3]);
  return {
    "rows/s": Math.round(ROWS / seconds),
    "rows/CPU s": Math.round(ROWS / ((userCPUTime + systemCPUTime) / 1e6)),
    "peak MB": Math.round(maxRSS / 1024),
  };
}

const folder = mkdtempSync(join(tmpdir(), "proofmark-streams-"));
try {
  const [schema, file] = [join(folder, "schema.json"), join(folder, "rows")];
  writeFileSync(schema, JSON.stringify(SCHEMA));
  const table = {};
  for (const [input, format] of Object.entries(FORMATS)) {
    writeRows(file, format);
    const size = { "file MB": Math.round(statSync(file).size / 2 ** 20) };
    table[`${input}, shape`] = { ...size, ...measure(["--shape", SHAPE, "--input", input, "--pass", file]) };
    table[`${input}, JSON Schema`] = { ...size, ...measure(["-s", schema, "--input", input, "--pass", file]) };
  }
  console.log(`${ROWS} rows, Node ${process.version}, ${cpus()[0]?.model}`);
  console.table(table);
} finally {
  rmSync(folder, { recursive: true });
}
