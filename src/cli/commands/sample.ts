import { array } from "../../compose/collections/array.js";
import type { Type } from "../../core/type.js";
import { toJson } from "../../formats/json/to-json.js";
import { CommandError, EXIT, messageOf } from "../command-error.js";
import { isSchemaName } from "../file-names.js";
import type { OutputFormat, SampleFlags } from "../options.js";
import { loadType } from "../schemas/load.js";
import type { Session } from "../session.js";

type Writer = (type: Type, values: unknown[]) => Promise<string>;

const lines = (texts: readonly string[]): string => texts.map((text) => `${text}\n`).join("");

const WRITERS: Readonly<Record<OutputFormat, Writer>> = {
  json: async (type, values) => lines([toJson(array(type), values, { indent: 2 })]),
  jsonl: async (type, values) => lines(values.map((value) => toJson(type, value))),
  async yaml(type, values) {
    const { toYaml } = await import("../../formats/yaml/to-yaml.js");
    return values.map((value) => toYaml(type, value)).join("---\n");
  },
  toml: async (type, [value]) => (await import("../../formats/toml/to-toml.js")).toToml(type, value),
  async rson(type, values) {
    const { toRson } = await import("../../formats/rson/to-rson.js");
    return lines([toRson(array(type), values, { indent: 2 })]);
  },
  csv: (type, values) => toTable(type, values, ","),
  tsv: (type, values) => toTable(type, values, "\t"),
  async query(type, values) {
    const { toQuery } = await import("../../formats/form/to-query.js");
    return lines(values.map((value) => toQuery(type, value)));
  },
};

/** `proofmark sample` */
export async function sample({ host, stdout }: Session, operand: string, flags: SampleFlags): Promise<number> {
  const { format, seed, count = format === "toml" ? 1 : undefined } = flags;
  if (format === "toml" && count !== 1) throw new CommandError("a TOML file holds one value, so --count must be 1");
  if (isSchemaName(operand))
    throw new CommandError("is a schema document; sample needs a shape or module.js#Export", operand);
  const testing = await import("../../testing/arbitrary.js").catch(explainAbsence);
  const { type } = await loadType(operand, host);
  const text = await WRITERS[format](type, testing.sample(type, { seed, count })).catch((thrown) => {
    // A writer's message starts with its name, which is not one that the command's user knows.
    throw new CommandError(messageOf(thrown).replace(/^to[A-Z]\w+:/, `--format ${format}:`));
  });
  await stdout.write(text);
  return EXIT.valid;
}

async function toTable(type: Type, rows: unknown[], separator: string): Promise<string> {
  return (await import("../../formats/csv/to-csv.js")).toCsv(type, rows, { separator });
}

function explainAbsence(thrown: unknown): never {
  const isAbsent = /^Cannot find .*'fast-check'/.test(messageOf(thrown));
  throw isAbsent ? new CommandError("sample needs the fast-check package: npm install --save-dev fast-check") : thrown;
}
