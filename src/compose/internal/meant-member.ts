// Which of several forms the input was meant for, once all have rejected it. Unions and schema documents share this.
import { kindOf } from "../../core/inspect.js";
import type { Kind } from "../../core/kind.js";
import { MAX_ISSUES } from "../../core/limits.js";
import type { Literal } from "../../core/parser.js";
import { wrongType } from "../../core/primitive.js";
import { type Problem, problem } from "../../core/problem.js";
import type { PathProblem } from "../../core/run.js";
import { choiceWording } from "../alternatives/choice.js";
import { keyWording } from "./key-issues.js";
import { flattened } from "./no-match.js";
import { withSuggestion } from "./suggestion.js";

/** What a member asks of an object. */
export interface Outline {
  /** The fields that have one allowed value. */
  readonly tags: ReadonlyMap<string, Literal>;
  readonly required: readonly string[];
  /** All the keys that it names. */
  readonly known: readonly string[];
}

/** A member that rejected the input. */
export interface Candidate {
  /** Does it read input of this kind? */
  readonly fitsKind: boolean;
  /** One for each object that it may be. */
  readonly outlines: readonly Outline[];
  /** Its problems, with paths that start at the input. It is called only for members that are still in question. */
  readonly problems: () => readonly PathProblem[];
}

/** The input, and its fields if it is an object. A format that has only text gives a tag as text. */
export interface Given {
  readonly input: unknown;
  readonly fields: ReadonlyMap<string, unknown> | undefined;
}

type Problems = readonly PathProblem[];

/** The problems of the member that was meant, or none if no member is nearer than the others. */
export function nearestProblems(candidates: readonly Candidate[], { input, fields }: Given): Problems {
  const problemsOf = (some: readonly Candidate[]): Problems[] => some.map((each) => flattened(each.problems()));
  let fitting = candidates.filter(({ fitsKind }) => fitsKind);
  if (fitting.length === 0) return merged(problemsOf(candidates), input) ?? [];
  if (fields) {
    const wrongTag = unmatchedTag(fitting, fields);
    if (wrongTag) return [wrongTag];
    for (const score of SCORES) {
      fitting = best(fitting, ({ outlines }) =>
        Math.max(...(outlines.length > 0 ? outlines : [OPEN]).map((each) => score(each, fields))),
      );
    }
  }
  const lists = problemsOf(fitting);
  const unlisted = lists.filter((problems) => !isWrongValue(problems));
  // A literal yields to any other member of its kind. If there is none, the literals of every kind are listed.
  if (unlisted.length === 0) {
    const others = problemsOf(candidates.filter(({ fitsKind }) => !fitsKind)).filter(isWrongValue);
    return merged([...lists, ...others], input) ?? [];
  }
  const deepest = best(unlisted, ([first]) => first?.path.length ?? 0);
  const nearest = deepest.length === 1 ? deepest[0] : merged(deepest, input);
  return nearest?.slice(0, MAX_ISSUES) ?? (fields ? absentTag(fitting, fields) : []);
}

type Fields = NonNullable<Given["fields"]>;

const OPEN: Outline = { tags: new Map(), required: [], known: [] };

const isTag = (given: unknown, tag: Literal): boolean => given === tag || given === `${tag}`;
const present = (keys: readonly string[], fields: Fields): number => keys.filter((key) => fields.has(key)).length;

/** The signs of the member that was meant, strongest first. */
const SCORES: readonly ((outline: Outline, fields: Fields) => number)[] = [
  ({ tags }, fields) => {
    const given = [...tags].filter(([key]) => fields.has(key));
    const matches = given.filter(([key, tag]) => isTag(fields.get(key), tag)).length;
    // A wrong tag counts against a member, but one that matches outweighs it: the wrong one may be a mere constant.
    return matches > 0 ? matches - (given.length - matches) / given.length : -given.length;
  },
  ({ required }, fields) => present(required, fields),
  ({ known }, fields) => present(known, fields),
];

function best<Item>(items: readonly Item[], scoreOf: (item: Item) => number): Item[] {
  const scores = items.map(scoreOf);
  const highest = scores.reduce((most, score) => Math.max(most, score));
  return items.filter((_, index) => scores[index] === highest);
}

/** The keys that are a tag of every candidate, each with the values that tell them apart. */
function sharedTags(candidates: readonly Candidate[]): [key: string, values: Literal[]][] {
  const outlines = candidates.flatMap((each) => (each.outlines.length > 0 ? each.outlines : [OPEN]));
  return [...(outlines[0]?.tags.keys() ?? [])]
    .filter((key) => outlines.every(({ tags }) => tags.has(key)))
    .map((key): [string, Literal[]] => [key, [...new Set(outlines.map(({ tags }) => tags.get(key) as Literal))]])
    .filter(([, values]) => values.length > 1);
}

function unmatchedTag(candidates: readonly Candidate[], fields: Fields): PathProblem | undefined {
  const given = sharedTags(candidates).filter(([key]) => fields.has(key));
  const [first] = given;
  if (!first || given.some(([key, values]) => values.some((tag) => isTag(fields.get(key), tag)))) return undefined;
  return { problem: wrongValue(first[1], fields.get(first[0])), path: [first[0]], messages: undefined };
}

function absentTag(candidates: readonly Candidate[], fields: Fields): Problems {
  const [key] = sharedTags(candidates).find(([name]) => !fields.has(name)) ?? [];
  return key === undefined ? [] : [{ problem: problem(keyWording, "missing"), path: [key], messages: undefined }];
}

function isWrongValue([first, second]: Problems): boolean {
  return first?.problem.code === "wrong_value" && first.path.length === 0 && !second;
}

function wrongValue(values: readonly Literal[], given: unknown): Problem {
  return withSuggestion(problem(choiceWording, "wrong_value", { expected: [...new Set(values)] }), given);
}

/** One list for members that fail in the same places, and differ at most in the values or kinds that they allow there. */
function merged(lists: readonly Problems[], input: unknown): Problems | undefined {
  const [first = []] = lists;
  const placesOf = (problems: Problems): string => JSON.stringify(problems.map(({ path }) => path));
  const places = placesOf(first);
  if (lists.some((problems) => placesOf(problems) !== places)) return undefined;
  const problems = first.map((each, index): PathProblem | undefined => {
    const causes = lists.map((problems) => (problems[index] as PathProblem).problem);
    if (causes.every((cause) => isSame(cause, each.problem))) return each;
    const cause = allowing(causes, each.path.length === 0 ? input : each.problem.input);
    return cause && { problem: cause, path: each.path, messages: undefined };
  });
  return problems.every((each) => each !== undefined) ? problems : undefined;
}

function isSame(one: Problem, other: Problem): boolean {
  const [ours, theirs] = [one, other].map(({ params }) => Object.entries(params).join());
  return one.code === other.code && one.code !== "no_match" && one.code !== "custom" && ours === theirs;
}

function allowing(causes: readonly Problem[], given: unknown): Problem | undefined {
  const expectedOf = ({ params }: Problem): unknown[] | undefined => (params as { expected?: unknown[] }).expected;
  const lists = (cause: Problem): boolean => cause.code === "wrong_value" || cause.code === "unknown_tag";
  if (!causes.every((cause) => (lists(cause) || cause.code === "wrong_type") && expectedOf(cause))) return undefined;
  if (causes.every(lists)) return wrongValue(causes.flatMap(expectedOf) as Literal[], given);
  const kinds = causes.flatMap((cause) => (lists(cause) ? expectedOf(cause)?.map(kindOf) : expectedOf(cause)));
  // Where a listed value is of the right kind, "must be text" would be false.
  const isOfKind =
    given !== undefined &&
    causes.some((cause) => lists(cause) && expectedOf(cause)?.map(kindOf).includes(kindOf(given)));
  return isOfKind ? allowing(causes.filter(lists), given) : wrongType(...new Set(kinds as Kind[]));
}
