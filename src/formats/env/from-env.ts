import { snakeCase } from "../../compose/objects/rename.js";
import { isRecord } from "../../core/inspect.js";
import type { Issue, Path } from "../../core/issue.js";
import { mapIssues } from "../../core/nearest.js";
import { resolveOptions, STRING } from "../../core/options.js";
import { NEVER, parserOf } from "../../core/parser.js";
import { wrongType } from "../../core/primitive.js";
import { readersOf } from "../../core/readers.js";
import { failure, type Result, type Success } from "../../core/result.js";
import type { Infer, InferCode, Type } from "../../core/type.js";
import { Branch, insert, isBlank } from "../fields/branch.js";
import { type Naming, type Target, targetFinder } from "../fields/naming.js";
import { type FieldFormat, readFields } from "../fields/source.js";
import {
  isLargerThan,
  type Limits,
  READER_DEFAULTS,
  READER_RULES,
  type ReaderCode,
  type ReaderOptions,
  rejection,
  tooLarge,
} from "../reader.js";

/** The options of `fromEnv`. `maxBytes` counts the values that the type reads. */
export interface FromEnvOptions extends ReaderOptions {
  /** What every variable starts with, with or without the `_` that follows it. */
  readonly prefix?: string | undefined;
}

/** The codes of `fromEnv`, beside those of the type. */
export type EnvCode = ReaderCode | "invalid_key" | "duplicate_key" | "missing";

/** An issue whose `params.variable` names the variable at fault. */
export type EnvIssue<Code extends string = string> = Issue<Code> & { readonly params: { readonly variable: string } };

/** A `Result` whose issues name their variables. */
export type EnvResult<Value, Code extends string = string> =
  Success<Value> | { readonly ok: false; readonly error: EnvIssue<Code>; readonly issues: readonly EnvIssue<Code>[] };

/** A variable that the type reads, and where. */
interface Variable {
  readonly name: string;
  readonly value: unknown;
  readonly path: readonly string[];
}

const ENVIRONMENT: FieldFormat = {
  isFalse: false,
  isEmptyList: false,
  split: (text) => text.split(",").map((item) => item.trim()),
};

const NAMING: Naming = {
  split: (name) => name.split("_"),
  joiner: "_",
  fold: (word) => word,
  wordsOf: (wireName) => inVariableCase(wireName).split("_"),
  opensLeaves: false,
};

/**
 * Reads environment variables: `database.maxSize` is `DATABASE_MAX_SIZE`. Commas separate the items of a list, a blank
 * variable is absent, and variables that the type has no place for are ignored.
 * @example
 * fromEnv(object({ port: withDefault(integer(), 3000) }), process.env, { prefix: "APP" }); // reads APP_PORT
 */
export function fromEnv<T extends Type>(
  type: T,
  env: Readonly<Record<string, string | undefined>>,
  options?: FromEnvOptions,
): EnvResult<Infer<T>, InferCode<T> | EnvCode>;
export function fromEnv(type: Type, env: Readonly<Record<string, unknown>>, given?: FromEnvOptions): Result<unknown> {
  parserOf(type, "fromEnv");
  const options = resolveOptions("fromEnv", given, { ...READER_RULES, prefix: STRING }, READER_DEFAULTS);
  const prefix = options.prefix?.replace(/_?$/, "_").replace(/^_$/, "") ?? "";
  const variables = isRecord(env) ? variablesFor(type, env, prefix) : [];
  const result = isRecord(env) ? read(type, variables, options) : rejection(wrongType("object"));
  if (result.ok) return result;
  return failure(
    mapIssues(result.issues, (issue) => ({
      ...issue,
      params: { ...issue.params, variable: nameAt(issue.path, variables, prefix) },
    })),
  );
}

function variablesFor(type: Type, env: Readonly<Record<string, unknown>>, prefix: string): Variable[] {
  const targetsOf = targetFinder(type, NAMING);
  // Without a prefix, an unknown key at the top is no typo but somebody else's variable.
  const skipsUnknown = prefix === "" && readersOf([type]).some(({ definition }) => definition.fields);
  const isRelated = ({ path, shapes }: Target, value: unknown): boolean =>
    shapes.length === 0 ? !skipsUnknown || path.length > 1 : isBlank(value) || shapes.some(readsText);
  return Object.entries(env).flatMap(([name, value]) => {
    const targets = value !== undefined && name.startsWith(prefix) ? targetsOf(name.slice(prefix.length)) : [];
    return targets.filter((target) => isRelated(target, value)).map(({ path }) => ({ name, value, path }));
  });
}

// An object does not, so `user: object(...)` has nothing to do with the shell's USER.
function readsText(shape: Type): boolean {
  const { role, fit } = parserOf(shape, "fromEnv");
  return role !== "container" || fit("array") !== NEVER;
}

function read(type: Type, variables: readonly Variable[], limits: Limits): Result<unknown> {
  const values = variables.map(({ value }) => (typeof value === "string" ? value : ""));
  if (isLargerThan(values.join(""), limits.maxBytes)) return tooLarge(limits.maxBytes);
  const root = new Branch();
  for (const { path, value } of variables) insert(root, path, value);
  return readFields(parserOf(type, "fromEnv"), { root, keyCount: variables.length }, ENVIRONMENT, limits);
}

// The variable that holds the value at a path, or else the one that would.
function nameAt(path: Path, variables: readonly Variable[], prefix: string): string {
  const holder = variables.find(
    (variable) => !isBlank(variable.value) && variable.path.every((key, depth) => key === path[depth]?.toString()),
  );
  return holder?.name ?? (prefix + path.map((key) => inVariableCase(String(key))).join("_")).replace(/_$/, "");
}

function inVariableCase(wireName: string): string {
  return snakeCase(wireName)
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, "_");
}
