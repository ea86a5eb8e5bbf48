// What must hold for any input. Each function throws a BrokenLaw if it does not.
import { inspect, isDeepStrictEqual } from "node:util";
import { DefinitionError, drfErrors, flattenIssues, formatIssues, fromJson, localize, toJson } from "proofmark";
import { ar, en, es, zh } from "proofmark/locales";
import { CANARIES } from "./mutate.js";

export class BrokenLaw extends Error {}

const show = (value) => inspect(value, { breakLength: Infinity, depth: 6, maxStringLength: 200 }).slice(0, 400);

export function must(holds, law, ...evidence) {
  if (!holds) throw new BrokenLaw(`${law}: ${evidence.map(show).join(" against ")}`);
}

export function same(ours, expected, law) {
  must(isDeepStrictEqual(ours, expected), law, ours, expected);
}

/** What a function gives, or `undefined` if it throws an error of this class. */
export function unless(errorClass, make) {
  try {
    return make();
  } catch (error) {
    if (error instanceof errorClass) return undefined;
    throw error;
  }
}

/** The type, or `undefined` where nothing could satisfy its options. */
export const definable = (make) => unless(DefinitionError, make);

/** What a reference gives, or `undefined` if it rejects. */
export const tried = (read) => unless(Error, read);

/** Parses input, and holds the laws of every type. */
export function checkType(type, input) {
  const result = type.parse(input);
  same(type.accepts(input), result.ok, "accepts agrees with parse");
  if (result.ok) checkValue(type, result.value);
  else checkIssues(result);
  return result;
}

export function checkValue(type, value) {
  must(type.is(value), "a parsed value is one", value);
  same(type.parse(type.encode(value)), { ok: true, value }, "the encoding reads back");
  same(fromJson(type, toJson(type, value)), { ok: true, value }, "the JSON reads back");
}

export function checkIssues({ error, issues }) {
  must(error === issues[0] && issues.length <= 100, "there are 1 to 100 issues", issues);
  same(JSON.parse(JSON.stringify(issues)), issues, "issues survive JSON");
  same(localize(issues, en), issues, "the English locale has the same words");
  const all = [issues, ...[ar, es, zh].map((locale) => localize(issues, locale))].flat();
  // The message of a `no_match` names the path of its nearest issue, so that issue is judged in its place.
  for (const { message, params } of all.flatMap((issue) => issue.params.nearest ?? [issue])) {
    must(/\S/.test(message) && !/undefined|\[object/.test(message), "a message is whole", message);
    // A variable's name is a key, as a path is.
    const told = message + JSON.stringify({ ...params, variable: undefined, schemaPath: undefined });
    must(!CANARIES.some((canary) => told.includes(canary)), "an issue does not repeat the input", told);
  }
  JSON.stringify([flattenIssues(issues), drfErrors(issues)]);
  must(!/[^\P{Cc}\n]/u.test(formatIssues(issues)), "a terminal gets no control characters", issues);
  same([Object.keys(Object.prototype), Object.keys(Array.prototype)], [[], []], "prototypes are untouched");
}
