// The whole jobs. Each gives, for one library, a function that does the job once, or nothing if the library cannot.
import { dump, load } from "js-yaml";
import Papa from "papaparse";
import { event, inputsOf, nested, record, tree } from "./inputs.js";

const isOurs = (name) => name === "proofmark";

/** Throws unless the library accepted the input, so that no job is timed on its way to an error. */
function checked({ messageOf }, job) {
  const message = messageOf([job()].flat()[0]);
  if (message !== undefined) throw new Error(message);
  return job;
}

// Each loop is made from its own source, where that is allowed, so that it has a call site of its own.
function loopOver(run, inputs) {
  const results = inputs.map(String);
  const loop = () => {
    for (let index = 0; index < inputs.length; index++) results[index] = run(inputs[index]);
    return results;
  };
  try {
    return new Function("run, inputs, results", `return ${loop} // ${Math.random()}`)(run, inputs, results);
  } catch {
    return loop;
  }
}

const each = (type, make) => (library) =>
  checked(library, loopOver(library.parse(library.types[type]()), inputsOf(make)));

function records(count) {
  const text = JSON.stringify(inputsOf(record));
  return Array.from({ length: count / 1000 }, () => JSON.parse(text)).flat();
}

const arrayOf = (count) => (library) => {
  const [run, input] = [library.parse(library.listOf(library.types.record())), records(count)];
  return checked(library, () => run(input));
};

/** A document of records, read by our reader or else by a parser and then the peer. */
const reading = (write, entry, reader, parse) => async (library, name) => {
  const [type, text] = [library.listOf(library.types.record()), write()];
  const run = isOurs(name) ? (await import(entry))[reader].bind(undefined, type) : library.parse(type);
  return checked(library, isOurs(name) ? () => run(text) : () => run(parse(text)));
};

// The tags of a record are columns of their own. Papa Parse makes numbers and booleans, and a few lines make the list.
async function csv(library, name) {
  const row = ({ tags, ...fields }) => ({ ...fields, "tags.0": tags[0], "tags.1": tags[1] });
  const text = Papa.unparse(records(20_000).map(row));
  if (isOurs(name)) {
    const [{ fromCsv }, type] = [await import("../dist/node/csv.js"), library.types.record()];
    return checked(library, () => fromCsv(type, text));
  }
  const run = library.parse(library.listOf(library.types.record()));
  return checked(library, () => {
    const { data } = Papa.parse(text, { header: true, dynamicTyping: { age: true, isActive: true } });
    for (const fields of data) fields.tags = [fields["tags.0"], fields["tags.1"]].filter(Boolean);
    return run(data);
  });
}

// Counting the bytes makes the engine join the pieces of the text, as sending it would.
async function writing(library, name) {
  const input = records(1000);
  if (name === "JSON.stringify") return () => Buffer.byteLength(JSON.stringify(input));
  const type = library.listOf(library.types.record());
  const value = library.outputOf(library.parse(type)(input));
  const write = isOurs(name)
    ? (await import("../dist/node/index.js")).toJson.bind(undefined, type)
    : library.writer?.(type);
  return write && (() => Buffer.byteLength(write(value)));
}

const PEERS = ["zod", "zod-compiled", "valibot", "sury"];
const NO_CODE = { flags: ["--disallow-code-generation-from-strings"], peers: ["zod", "valibot"] };

/** `count` is the number of values in one run of the job. */
export const JOBS = [
  { name: "a tagged union of eight small objects", count: 1000, prepare: each("event", event) },
  // zod cannot compile a type that holds itself.
  { name: "a recursive tree", count: 1000, prepare: each("tree", tree), peers: ["zod", "valibot", "sury"] },
  { name: "a plain nested object", count: 1000, prepare: each("nested", nested) },
  { name: "the record", count: 1000, prepare: each("record", record) },
  { name: "an array of 10,000 records", count: 10_000, prepare: arrayOf(10_000) },
  { name: "an array of 100,000 records", count: 100_000, prepare: arrayOf(100_000) },
  { name: "the nested object, without generated code", count: 1000, prepare: each("nested", nested), ...NO_CODE },
  { name: "the record, without generated code", count: 1000, prepare: each("record", record), ...NO_CODE },
  {
    name: "`fromJson`, 1,000 records",
    count: 1000,
    prepare: reading(() => JSON.stringify(records(1000)), "../dist/node/index.js", "fromJson", JSON.parse),
  },
  { name: "`toJson`, 1,000 records", count: 1000, prepare: writing, peers: ["sury", "JSON.stringify"] },
  { name: "`fromCsv`, 20,000 records", count: 20_000, prepare: csv },
  {
    name: "`fromYaml`, 1,000 records",
    count: 1000,
    prepare: reading(() => dump(records(1000)), "../dist/node/yaml.js", "fromYaml", load),
  },
].map((job) => ({ flags: [], peers: PEERS, ...job }));
