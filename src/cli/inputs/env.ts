import type { Issue } from "../../core/issue.js";
import { decode, decodeReasons } from "../../formats/decode.js";
import { duplicateKeyWording } from "../../formats/document-issues.js";
import { fromEnv } from "../../formats/env/from-env.js";
import { variableOf } from "../../formats/env/variable.js";
import { positionAt, positionsAt } from "../../formats/position.js";
import { CommandError, wholeIssue } from "../command-error.js";
import { bytesOf } from "../files.js";
import { MAX_COUNTED } from "../report/findings.js";
import { textTypeOf } from "../schemas/load.js";
import { type Assignment, parseDotenv } from "./dotenv.js";
import type { Job } from "./job.js";

/** An issue, and its offset in the file unless its variable is absent. */
type Placed = readonly [Issue, number | undefined];

// `fromEnv` takes an unknown variable without a prefix for another program's. A schema document describes the whole
// file, so there each name is lent a prefix.
const LENT_PREFIX = "FILE_";

/** Checks a `.env` file. Its lines are never shown, since they tend to hold secrets. */
export async function checkEnv(job: Job): Promise<void> {
  const { file, host, flags, findings } = job;
  const bytes = await bytesOf(file, host, flags.maxBytes);
  const { text, cause } = decode(bytes, flags);
  if (cause)
    throw new CommandError({ ...wholeIssue("invalid_env", decodeReasons[cause]), ...positionAt(text, text.length) });
  const assignments = parseDotenv(text);
  const repeats = flags.duplicateKeys === "last" ? [] : repeatsOf(assignments);
  const found = [...repeats, ...(await issuesOf(assignments, job))];
  if (found.length === 0) return findings.pass?.(bytes);
  const offsets = found.map(([, offset]) => offset ?? 0);
  const positions = positionsAt(text, offsets);
  return findings.add(
    found.map(([issue, offset], at) => (offset === undefined ? issue : { ...issue, ...positions[at] })),
  );
}

function repeatsOf(assignments: readonly Assignment[]): Placed[] {
  const issue = wholeIssue("duplicate_key", duplicateKeyWording.duplicate_key as string);
  const names = new Set<string>();
  const repeats: Placed[] = [];
  for (const { name, nameStart } of assignments) {
    if (names.has(name)) repeats.push([{ ...issue, params: { variable: name } }, nameStart]);
    names.add(name);
  }
  return repeats;
}

async function issuesOf(assignments: readonly Assignment[], { schema, flags }: Job): Promise<Placed[]> {
  const lent = schema.source && !flags.envPrefix ? LENT_PREFIX : "";
  const byName = new Map(assignments.map((assignment) => [assignment.name, assignment]));
  const env = Object.fromEntries(assignments.map(({ name, value }) => [lent + name, value]));
  const options = { prefix: lent || flags.envPrefix, maxBytes: flags.maxBytes, maxIssues: MAX_COUNTED };
  const { issues = [] } = fromEnv(await textTypeOf(schema), env, options);
  return issues.map((issue) => {
    const variable = variableOf(issue)?.slice(lent.length) ?? "";
    const offset = byName.get(variable)?.[issue.code === "unknown_key" ? "nameStart" : "valueStart"];
    return [{ ...issue, params: { ...issue.params, variable } }, offset];
  });
}
