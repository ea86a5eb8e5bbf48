// Which format a file is in, and the code that checks it, which is loaded when the first such file comes.
import { basename, extname } from "node:path";
import { getOwn } from "../../core/inspect.js";
import type { InputFlags, InputFormat } from "../options.js";
import type { Findings } from "../report/report.js";
import type { Schema } from "../schemas/index.js";
import type { Host } from "../session.js";

/** The check of one file. */
export interface Job {
  readonly file: string;
  readonly format: InputFormat;
  readonly schema: Schema;
  readonly flags: InputFlags;
  readonly host: Host;
  readonly findings: Findings;
}

const BY_EXTENSION: Readonly<Record<string, InputFormat>> = {
  ".json": "json",
  ".jsonc": "json",
  ".jsonl": "jsonl",
  ".ndjson": "jsonl",
  ".yaml": "yaml",
  ".yml": "yaml",
  ".toml": "toml",
  ".csv": "csv",
  ".tsv": "tsv",
  ".tab": "tsv",
  ".env": "env",
};

/** The format that a file's name shows. */
export function formatOf(file: string): InputFormat | undefined {
  const name = basename(file).toLowerCase();
  return getOwn(BY_EXTENSION, extname(name)) ?? (/^\.env(?:\.|$)/.test(name) ? "env" : undefined);
}

/** Checks a file in its format. */
export async function checkFile(job: Job): Promise<void> {
  switch (job.format) {
    case "jsonl":
      return (await import("./json-lines.js")).checkJsonLines(job);
    case "columns":
      return (await import("./columns.js")).checkColumns(job);
    case "csv":
    case "tsv":
      return (await import("./csv.js")).checkCsv(job);
    case "env":
      return (await import("./env.js")).checkEnv(job);
    default:
      return (await import("./document.js")).checkDocument(job, job.format);
  }
}
