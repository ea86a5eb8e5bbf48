import { duplicateKeyWording } from "../../compose/internal/key-issues.js";
import type { Issue } from "../../core/issue.js";
import { allIssues, mapIssues } from "../../core/nearest.js";
import { type OptionRules, resolveOptions, STRING } from "../../core/options.js";
import { parserOf } from "../../core/parser.js";
import { type Problem, problem, toIssue } from "../../core/problem.js";
import { failure, type Result } from "../../core/result.js";
import type { Infer, InferCode, Type } from "../../core/type.js";
import { readDocument } from "../document.js";
import { rejectText } from "../places.js";
import { positionsAt } from "../position.js";
import { type Limits, READER_DEFAULTS, TEXT_READER_RULES, type TextReaderOptions, type TextSource } from "../reader.js";
import { type Assignment, parseDotenv } from "./assignments.js";
import type { EnvCode, FromEnvOptions } from "./from-env.js";
import { prefixOf, readVariables, type Variable, variablesFor } from "./variables.js";
import { invalidEnv, unquotedHash } from "./wording.js";

/** The options of `fromDotenv`. */
export interface FromDotenvOptions extends FromEnvOptions, TextReaderOptions {
  /** Whether a variable that is set twice is `duplicate_key` (`"reject"`, the default) or the `"last"` wins. */
  readonly duplicateKeys?: "reject" | "last" | undefined;
}

/** The codes of `fromDotenv`, beside those of the type. */
export type DotenvCode = EnvCode | "invalid_env" | "ambiguous";

/** What the command may settle about an env file, and `fromDotenv` does not. */
export interface DotenvReading {
  /** What an unquoted `#` with no space before it is. By default it is `ambiguous`. */
  readonly hash?: "text" | "comment" | undefined;
  /** The type describes the whole file, so an unknown variable is an unknown key even without a prefix. */
  readonly isWhole?: boolean | undefined;
}

type Settings = FromDotenvOptions & DotenvReading & Limits;

const RULES: OptionRules<FromDotenvOptions> = /* @__PURE__ */ Object.assign(
  { prefix: STRING, duplicateKeys: ["reject", "last"] },
  TEXT_READER_RULES,
);

/**
 * Reads an env file as `fromEnv` reads variables. An issue names its variable in `params.variable` and, if that is
 * set, has its `line` and `column`. Nothing is expanded.
 * @example
 * fromDotenv(object({ port: integer() }), "# web\nexport PORT=80\n"); // => { ok: true, value: { port: 80 } }
 */
export function fromDotenv<T extends Type>(
  type: T,
  source: TextSource,
  options?: FromDotenvOptions,
): Result<Infer<T>, InferCode<T> | DotenvCode>;
export function fromDotenv(type: Type, source: TextSource, options?: FromDotenvOptions): Result<unknown> {
  return readDotenv(type, source, options, {});
}

/** `fromDotenv`, under one reading of the file. */
export function readDotenv(
  type: Type,
  source: TextSource,
  given: FromDotenvOptions | undefined,
  reading: DotenvReading,
): Result<unknown> {
  const parser = parserOf(type, "fromDotenv");
  const settings = { ...resolveOptions("fromDotenv", given, RULES, READER_DEFAULTS), ...reading };
  return readDocument(parser, source, settings, invalidEnv, (text) => {
    const parsed = parseDotenv(text);
    return parsed.problems ? rejectText(parsed.problems, text) : read(type, parsed.assignments, text, settings);
  });
}

function read(type: Type, assignments: readonly Assignment[], text: string, settings: Settings): Result<unknown> {
  const { hash, maxIssues } = settings;
  const prefix = prefixOf(settings);
  const byName = new Map<string, Assignment>();
  const repeats: Assignment[] = [];
  for (const assignment of assignments) {
    if (byName.has(assignment.name) && settings.duplicateKeys !== "last") repeats.push(assignment);
    byName.set(assignment.name, assignment);
  }
  const entries = [...byName.values()].map(
    ({ name, value, hashAt }) => [name, hash === "comment" && hashAt !== -1 ? value.slice(0, hashAt) : value] as const,
  );
  const variables = variablesFor(type, entries, prefix, settings.isWhole);
  const result = readVariables(type, variables, prefix, settings);

  // What the type says of one reading of an ambiguous value may be false of the other.
  const inDoubt = new Map(
    variables.filter(({ name }) => !hash && byName.get(name)?.hashAt !== -1).map((each) => [each.name, each]),
  );
  const issues = [
    ...[...inDoubt.values()].slice(0, maxIssues).map((variable) => issueAbout(variable, unquotedHash())),
    ...(result.issues ?? []).filter(({ params }) => !inDoubt.has(params.variable as string)),
  ];
  if (repeats.length === 0 && issues.length === 0) return result;
  const all = [...repeatIssues(repeats.slice(0, maxIssues), variables, text), ...placed(issues, byName, text)];
  return failure(all.slice(0, maxIssues));
}

function issueAbout({ name, path }: Pick<Variable, "name" | "path">, cause: Problem): Issue {
  const issue = toIssue(cause, [...path]);
  return { ...issue, params: { ...issue.params, variable: name } };
}

function repeatIssues(repeats: readonly Assignment[], variables: readonly Variable[], text: string): Issue[] {
  const paths = new Map(variables.map(({ name, path }) => [name, path]));
  const offsets = repeats.map(({ nameStart }) => nameStart);
  const positions = positionsAt(text, offsets);
  return repeats.map(({ name }, index) => ({
    ...issueAbout({ name, path: paths.get(name) ?? [] }, problem(duplicateKeyWording, "duplicate_key")),
    ...positions[index],
  }));
}

// An issue about a variable that is not set has no position.
function placed(issues: readonly Issue[], byName: ReadonlyMap<string, Assignment>, text: string): Issue[] {
  const offsetOf = ({ code, params }: Issue): number | undefined =>
    byName.get(params.variable as string)?.[code === "unknown_key" ? "nameStart" : "valueStart"];
  const offsets = allIssues(issues).flatMap((issue) => offsetOf(issue) ?? []);
  const positions = new Map<unknown, object>(positionsAt(text, offsets).map((each, index) => [offsets[index], each]));
  return mapIssues(issues, (issue) => ({ ...issue, ...positions.get(offsetOf(issue)) }));
}
