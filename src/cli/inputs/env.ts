import { parseAsync } from "../../compose/rules/parse-async.js";
import type { Issue } from "../../core/issue.js";
import { type DotenvReading, readDotenv } from "../../formats/env/from-dotenv.js";
import { variableOf } from "../../formats/env/variable.js";
import { CommandError } from "../command-error.js";
import { bytesOf } from "../files.js";
import { MAX_COUNTED } from "../report/findings.js";
import { textTypeOf } from "../schemas/load.js";
import type { Job } from "./job.js";
import { isUnreadable } from "./read-document.js";

type Read = (hash?: DotenvReading["hash"]) => Promise<readonly Issue[]>;

/** Checks a `.env` file. Its lines are never shown, since they tend to hold secrets. */
export async function checkEnv({ file, schema, host, flags, findings }: Job): Promise<void> {
  const { envPrefix: prefix, duplicateKeys, encoding, maxBytes } = flags;
  const options = { prefix, duplicateKeys, encoding, maxBytes, maxIssues: MAX_COUNTED };
  const bytes = await bytesOf(file, host, maxBytes);
  const type = schema.asyncType ?? (await textTypeOf(schema));
  const issues = await settled(async (hash) => {
    // A schema document describes the whole file, and a type only the variables of one program.
    const reading = { hash, isWhole: schema.source !== undefined };
    const result = await parseAsync(type, bytes, { from: (own) => readDotenv(own, bytes, options, reading) });
    if (!result.ok && isUnreadable(result.error, "env")) throw new CommandError(result.error);
    return result.issues ?? [];
  });
  if (issues.length === 0) return findings.pass?.(bytes);
  // A variable that is set twice is an issue with the file, and not with a field.
  return findings.add(issues.map((issue) => (issue.code === "duplicate_key" ? { ...issue, path: [] } : issue)));
}

// Some loaders end a value at an unquoted #. That matters only where it changes the verdict.
async function settled(read: Read): Promise<readonly Issue[]> {
  const issues = await read();
  const doubts = issues.filter(({ code }) => code === "ambiguous");
  if (doubts.length === 0) return issues;
  const [asText, asComment] = [await read("text"), await read("comment")];
  const [inText, inComment] = [new Set(asText.map(variableOf)), new Set(asComment.map(variableOf))];
  const differs = (issue: Issue): boolean => inText.has(variableOf(issue)) !== inComment.has(variableOf(issue));
  const decisive = doubts.filter(differs);
  if (decisive.length > 0) return [...decisive, ...asText.filter((issue) => !differs(issue))];
  // A rule over several fields may report the difference at another variable.
  return asText.length > 0 === asComment.length > 0 ? asText : doubts;
}
