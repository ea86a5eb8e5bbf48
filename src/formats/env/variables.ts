// From named variables to a type's value, for the environment and for env files.
import { snakeCase } from "../../compose/objects/rename.js";
import type { Path } from "../../core/issue.js";
import { mapIssues } from "../../core/nearest.js";
import { NEVER, parserOf } from "../../core/parser.js";
import { readersOf } from "../../core/readers.js";
import { type Failure, failure, type Result } from "../../core/result.js";
import type { Type } from "../../core/type.js";
import { spend, spenderOf } from "../budget.js";
import { Branch, insert, isBlank } from "../fields/branch.js";
import { type Naming, namedParts, type Target, targetFinder } from "../fields/naming.js";
import { type FieldFormat, readFields } from "../fields/source.js";
import { isLargerThan, type Limits, tooLarge } from "../reader.js";

/** A variable that the type reads, and where. */
export interface Variable {
  readonly name: string;
  readonly value: unknown;
  readonly path: readonly string[];
  readonly isAsWritten?: boolean | undefined;
}

/** The heap for a variable that the type reads, without its branches. */
const VARIABLE_COST = 200;

const spendOnItems = /* @__PURE__ */ spenderOf({ ",": 64 });

const ENVIRONMENT: FieldFormat = {
  isFalse: false,
  isEmptyList: false,
  split(text) {
    spendOnItems(text);
    return text.split(",").map((item) => item.trim());
  },
};

const NAMING: Naming = {
  split: (name) => name.split("_"),
  joiner: "_",
  fold: (word) => word,
  wordsOf: (wireName) => inVariableCase(wireName).split("_"),
  opensLeaves: false,
  readsAsWritten: true,
};

/** What every variable starts with, its `_` included. */
export function prefixOf({ prefix }: { readonly prefix?: string | undefined }): string {
  return prefix?.replace(/_?$/, "_").replace(/^_$/, "") ?? "";
}

/** The variables that a type has a place for. With `isWhole`, none is taken for another program's. */
export function variablesFor(
  type: Type,
  entries: readonly (readonly [string, unknown])[],
  prefix: string,
  isWhole = false,
): Variable[] {
  const targetsOf = targetFinder(type, NAMING);
  const top = readersOf([type]);
  // Without a prefix, an unknown key at the top is no typo but somebody else's variable.
  const skipsUnknown = prefix === "" && !isWhole && top.some(({ definition }) => definition.fields);
  const hasRest = top.some(({ definition }) => definition.rest);
  const known = new Set(top.flatMap(namedParts).map(([name]) => name));
  function isRelated({ path, shapes }: Target, value: unknown): boolean {
    if (skipsUnknown && hasRest && !known.has(path[0] as string)) return false;
    return shapes.length === 0 ? !skipsUnknown || path.length > 1 : isBlank(value) || shapes.some(readsText);
  }
  const variables = entries.flatMap(([name, value]) => {
    const targets = value !== undefined && name.startsWith(prefix) ? targetsOf(name.slice(prefix.length)) : [];
    const related = targets.filter((target) => isRelated(target, value));
    for (const { path } of related) spend(VARIABLE_COST + 32 * path.length);
    return related.map(({ path, isAsWritten }) => ({ name, value, path, isAsWritten }));
  });
  return variables.some(({ isAsWritten }) => isAsWritten) ? withoutOutdone(variables) : variables;
}

/** Reads variables by a type. Each issue names its variable. */
export function readVariables(
  type: Type,
  variables: readonly Variable[],
  prefix: string,
  limits: Limits,
): Result<unknown> {
  const result = read(type, variables, limits);
  return result.ok ? result : withVariables(result, variables, prefix);
}

/** Gives each issue the name of its variable. */
export function withVariables({ issues }: Failure, variables: readonly Variable[], prefix: string): Failure {
  return failure(
    mapIssues(issues, (issue) => ({
      ...issue,
      params: { ...issue.params, variable: nameAt(issue.path, variables, prefix) },
    })),
  );
}

// An object does not, so `user: object(...)` has nothing to do with the shell's USER.
function readsText(shape: Type): boolean {
  const { role, fit } = parserOf(shape, "fromEnv");
  return role !== "container" || fit("array") !== NEVER;
}

// Of `HTTP_PROXY` and `http_proxy`, the upper-case one counts unless it is blank.
function withoutOutdone(variables: readonly Variable[]): Variable[] {
  const placeOf = ({ path }: Variable): string => JSON.stringify(path);
  const filled = variables.filter(({ value }) => !isBlank(value));
  const upper = new Set(filled.filter(({ isAsWritten }) => !isAsWritten).map(placeOf));
  const taken = new Set(filled.map(placeOf));
  return variables.filter((variable) => {
    const place = placeOf(variable);
    if (!isBlank(variable.value)) return !variable.isAsWritten || !upper.has(place);
    // One blank is enough for a place, and none is needed beside a value.
    return !taken.has(place) && taken.add(place);
  });
}

function read(type: Type, variables: readonly Variable[], limits: Limits): Result<unknown> {
  const values = variables.map(({ value }) => (typeof value === "string" ? value : ""));
  const most = 3 * values.reduce((sum, { length }) => sum + length, 0);
  if (most > limits.maxBytes && isLargerThan(values.join(""), limits.maxBytes)) {
    return tooLarge(limits.maxBytes, "maxBytes");
  }
  const root = new Branch();
  for (const { path, value } of variables) spend(insert(root, path, value));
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
