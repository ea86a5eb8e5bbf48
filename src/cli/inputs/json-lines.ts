import { jsonLineBatches } from "../../formats/streams/json-lines.js";
import { MAX_COUNTED } from "../report/findings.js";
import type { Job } from "./job.js";
import { checkRows } from "./stream.js";

/** Checks a stream with one JSON value on each line. */
export function checkJsonLines(job: Job): Promise<void> {
  const { comments, duplicateKeys, encoding, maxBytes } = job.flags;
  const options = { comments, duplicateKeys, encoding, maxBytes, maxIssues: MAX_COUNTED };
  return checkRows(job, { read: (source) => jsonLineBatches(job.schema.type, source, options) });
}
