import { parserOf } from "../../core/parser.js";
import { holdsSecret } from "../../core/secrets.js";
import { CommandError } from "../command-error.js";
import type { Job } from "./job.js";
import { isDocumentFormat } from "./read-document.js";

/** Checks a file in its format. No line of it is shown if its type holds a secret. */
export function checkFile(job: Job): Promise<void> {
  const { schema, findings } = job;
  if (!holdsSecret(parserOf(schema.type, "validate"))) return checkInFormat(job);
  return checkInFormat({ ...job, findings: { ...findings, add: (issues) => findings.add(issues) } });
}

// The code for a format is loaded when the first such file comes.
async function checkInFormat(job: Job): Promise<void> {
  if (isDocumentFormat(job.format)) return (await import("./document.js")).checkDocument(job, job.format);
  if (job.format === "env") return (await import("./env.js")).checkEnv(job);
  if (job.schema.asyncType) throw new CommandError("has rows, and a type with asynchronous rules cannot check those");
  switch (job.format) {
    case "jsonl":
      return (await import("./json-lines.js")).checkJsonLines(job);
    case "columns":
      return (await import("./columns.js")).checkColumns(job);
    case "csv":
    case "tsv":
      return (await import("./csv.js")).checkCsv(job);
  }
}
