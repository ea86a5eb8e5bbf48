// Times schema documents beside ajv: loading one and validating a first input, and then validating many.
// Usage: node benchmarks/schemas.js [FOLDER], where FOLDER holds another build of proofmark to time as well.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import Ajv from "ajv/dist/2020.js";
import AjvJtd from "ajv/dist/jtd.js";
import * as current from "../dist/node/schema.js";
import { figure, printTable } from "./report.js";

const ROUNDS = 15;
const ROUND_MILLISECONDS = 15;

const listOf = (length, itemAt) => Array.from({ length }, (_, index) => itemAt(index));
const named = (count, partAt) => Object.fromEntries(listOf(count, (index) => [`option${index}`, partAt(index)]));
const ref = (name) => ({ $ref: `#/$defs/${name}` });
const closed = (properties, required) => ({ type: "object", properties, required, additionalProperties: false });
const [text, flag] = [{ type: "string" }, { type: "boolean" }];

const USER = closed(
  {
    id: { type: "integer", minimum: 1 },
    name: { type: "string", minLength: 1, maxLength: 80 },
    handle: { type: "string", pattern: "^[a-z0-9_]+$" },
    role: { enum: ["reader", "editor", "owner"] },
    active: flag,
    tags: { type: "array", items: text, maxItems: 8 },
  },
  ["id", "name", "role"],
);
const JTD_USER = {
  properties: { id: { type: "uint32" }, name: text, role: { enum: ["reader", "editor", "owner"] } },
  optionalProperties: { handle: text, active: flag, tags: { elements: text } },
};
const user = (id) => ({ id: id + 1, name: `User ${id}`, handle: `u${id}`, role: "editor", active: true, tags: ["a"] });

const PIPELINE = {
  ...closed({ name: text, jobs: { type: "object", additionalProperties: ref("job") } }, ["jobs"]),
  $defs: {
    job: { oneOf: [ref("scripted"), closed({ calls: text, needs: ref("names") }, ["calls"])] },
    scripted: closed({ host: text, needs: ref("names"), steps: { type: "array", items: ref("step") } }, ["host"]),
    step: {
      ...closed({ name: text, run: text, uses: text, env: { additionalProperties: ref("scalar") } }, []),
      oneOf: [{ required: ["run"] }, { required: ["uses"] }],
    },
    names: { anyOf: [text, { type: "array", items: text, uniqueItems: true }] },
    scalar: { anyOf: [text, { type: "number" }, flag] },
  },
};
const steps = listOf(6, (at) => ({ name: `Step ${at}`, run: "make", env: { LEVEL: at, QUIET: true } }));
const pipeline = { name: "Build", jobs: named(8, () => ({ host: "linux", needs: ["lint", "test"], steps })) };

const OPTIONS = [flag, { enum: ["on", "off"] }, { type: "array", items: text }, { type: "integer", minimum: 0 }];
const SETTINGS = closed(
  named(600, (at) => ({ description: `The setting number ${at}.`, ...OPTIONS[at % 4] })),
  [],
);
const settings = named(30, (at) => [true, "on", ["a", "b"], 3][at % 4]);

const TREE = closed({ label: text, children: { type: "array", items: { $ref: "#" } } }, ["label"]);
const tree = (depth) => ({ label: "node", children: depth === 0 ? [] : listOf(3, () => tree(depth - 1)) });

// A name, a language, a schema, and data for it.
const CASES = [
  ["one record", "jsonSchema", USER, user(0)],
  ["100 records", "jsonSchema", { type: "array", items: USER }, listOf(100, user)],
  ["a pipeline, with references and `oneOf`", "jsonSchema", PIPELINE, pipeline],
  ["30 of 600 settings", "jsonSchema", SETTINGS, settings],
  ["a tree", "jsonSchema", TREE, tree(4)],
  ["100 records, JTD", "jtd", { elements: JTD_USER }, listOf(100, user)],
];

// Each gives a function from a schema to its test. One instance of ajv compiles its meta-schema only once.
const byAjv = (ajv) => (schema) => {
  const validate = ajv.compile(schema);
  ajv.removeSchema(schema);
  return validate;
};
const byProofmark = ({ fromJsonSchema, fromJtd }) => ({
  jsonSchema: (schema) => fromJsonSchema(schema).accepts,
  jtd: (schema) => fromJtd(schema).accepts,
});
const LIBRARIES = {
  proofmark: byProofmark(current),
  ajv: { jsonSchema: byAjv(new Ajv({ strict: false })), jtd: byAjv(new AjvJtd()) },
};
const [other] = process.argv.slice(2);
if (other) LIBRARIES[other] = byProofmark(await import(pathToFileURL(resolve(other, "dist/node/schema.js"))));

function microseconds(isValid) {
  const [start, before] = [performance.now(), process.cpuUsage()];
  let times = 0;
  for (let batch = 1; performance.now() - start < ROUND_MILLISECONDS; batch *= 2) {
    for (let count = 0; count < batch; count++) if (!isValid()) throw new Error("valid data was rejected");
    times += batch;
  }
  const { user, system } = process.cpuUsage(before);
  return (user + system) / times;
}

// The libraries take turns, and a busy machine only ever adds time, so the lower quartile of the rounds counts.
function timeRow([name, language, schema, data], workOf) {
  const input = JSON.parse(JSON.stringify(data));
  const works = Object.values(LIBRARIES).map((library) => workOf(library[language], schema, input));
  const rounds = listOf(ROUNDS, () => works.map(microseconds));
  const quartile = (at) => rounds.map((round) => round[at]).sort((a, b) => a - b)[ROUNDS >> 2];
  return [name, ...works.map((_, at) => figure(quartile(at)))];
}

const TABLES = {
  "Loading a schema document and validating one input": (load, schema, input) => () => load(schema)(input),
  "Validating by a schema document": (load, schema, input) => {
    const isValid = load(schema);
    return () => isValid(input);
  },
};
for (const [heading, workOf] of Object.entries(TABLES)) {
  const rows = CASES.map((row) => timeRow(row, workOf));
  printTable(`${heading}, in microseconds`, ["row", ...Object.keys(LIBRARIES)], rows);
}
