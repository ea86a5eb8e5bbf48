import type { Issue } from "../../core/issue.js";
import { MAX_ISSUES } from "../../core/limits.js";
import { fromJson } from "../../formats/json/from-json.js";
import { MAX_COUNTED } from "../report/findings.js";
import type { Job } from "./job.js";
import { checkRows, lineReader } from "./stream.js";

/** Checks a stream with one JSON value on each line. */
export function checkJsonLines(job: Job): Promise<void> {
  const { type } = job.schema;
  const { comments, duplicateKeys, maxBytes } = job.flags;
  const options = { comments, duplicateKeys, maxBytes, maxIssues: MAX_COUNTED };
  const needsOptions = Boolean(comments ?? duplicateKeys ?? maxBytes);

  // Checking the options costs as much as reading a short line, so they are left out until they matter.
  function validate(text: string): readonly Issue[] | undefined {
    const { issues } = fromJson(type, text, needsOptions ? options : undefined);
    return issues?.length === MAX_ISSUES ? fromJson(type, text, options).issues : issues;
  }

  return checkRows(job, lineReader("invalid_json", validate));
}
