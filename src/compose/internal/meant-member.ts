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
import { flattened, ownMessageOf } from "./no-match.js";
import { nearestWords, withSuggestion } from "./suggestion.js";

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
    for (const score of SCORES) fitting = bestBy(score, fitting, fields);
  }
  const rivals = fitting.map((each) => ({ outlines: each.outlines, problems: flattened(each.problems()) }));
  const literals = rivals.map(({ problems }) => problems).filter(isWrongValue);
  const unlisted = rivals.filter(({ problems }) => !isWrongValue(problems));
  const listed = (): Problems => {
    const others = problemsOf(candidates.filter(({ fitsKind }) => !fitsKind)).filter(isWrongValue);
    return merged([...literals, ...others], input) ?? [];
  };
  // A literal yields to any other member of its kind. If there is none, the literals of every kind are listed.
  if (unlisted.length === 0) return listed();
  const deepest = best(unlisted, ({ problems: [first] }) => first?.path.length ?? 0);
  const lists = deepest.map(({ problems }) => problems);
  const nearest = lists.length === 1 ? lists[0] : merged(lists, input);
  if (nearest) return nearest.slice(0, MAX_ISSUES);

  // On a tie, what is a slip away decides: a listed value, or a key.
  if (!fields) {
    const values = literals.flatMap(([first]) => expectedOf((first as PathProblem).problem) ?? []);
    return nearestWords(input, values).length > 0 ? listed() : [];
  }
  const [meant, other] = bestBy(misspeltKeys, deepest, fields);
  return absentTag(fitting, fields) ?? (meant && !other ? meant.problems.slice(0, MAX_ISSUES) : []);
}

type Fields = NonNullable<Given["fields"]>;

type Score = (outline: Outline, fields: Fields) => number;

const OPEN: Outline = { tags: new Map(), required: [], known: [] };

const isTag = (given: unknown, tag: Literal): boolean => given === tag || given === `${tag}`;
const present = (keys: readonly string[], fields: Fields): number => keys.filter((key) => fields.has(key)).length;

/** The signs of the member that was meant, strongest first. */
const SCORES: readonly Score[] = [
  ({ tags }, fields) => {
    const given = [...tags].filter(([key]) => fields.has(key));
    const matches = given.filter(([key, tag]) => isTag(fields.get(key), tag)).length;
    // A wrong tag counts against a member, but one that matches outweighs it: the wrong one may be a mere constant.
    return matches > 0 ? matches - (given.length - matches) / given.length : -given.length;
  },
  ({ required }, fields) => present(required, fields),
  ({ known }, fields) => present(known, fields),
];

// A slip costs far more to seek than a key, and the input may have any number of keys.
const MAX_SLIPS_SOUGHT = 32;

const misspeltKeys: Score = ({ required, known }, fields) => {
  const named = new Set([...required, ...known]);
  const absent = [...named].filter((key) => !fields.has(key));
  const unknown = [...fields.keys()].filter((key) => !named.has(key)).slice(0, MAX_SLIPS_SOUGHT);
  return unknown.filter((key) => nearestWords(key, absent).length > 0).length;
};

function outlinesOf({ outlines }: Pick<Candidate, "outlines">): readonly Outline[] {
  return outlines.length > 0 ? outlines : [OPEN];
}

function bestBy<Item extends Pick<Candidate, "outlines">>(
  score: Score,
  items: readonly Item[],
  fields: Fields,
): Item[] {
  return best(items, (item) => Math.max(...outlinesOf(item).map((each) => score(each, fields))));
}

function best<Item>(items: readonly Item[], scoreOf: (item: Item) => number): Item[] {
  const scores = items.map(scoreOf);
  const highest = scores.reduce((most, score) => Math.max(most, score));
  return items.filter((_, index) => scores[index] === highest);
}

/** The keys that are a tag of every candidate, each with the values that tell them apart. */
function sharedTags(candidates: readonly Candidate[]): [key: string, values: Literal[]][] {
  const outlines = candidates.flatMap(outlinesOf);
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

function absentTag(candidates: readonly Candidate[], fields: Fields): Problems | undefined {
  const isRequired = (name: string): boolean =>
    candidates.flatMap(outlinesOf).every(({ required }) => required.includes(name));
  const [key] = sharedTags(candidates).find(([name]) => !fields.has(name) && isRequired(name)) ?? [];
  return key === undefined
    ? undefined
    : [{ problem: problem(keyWording, "missing"), path: [key], messages: undefined }];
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
    const alike = lists.map((problems) => problems[index] as PathProblem);
    const causes = alike.map(({ problem: cause }) => cause);
    if (causes.every((cause) => isSame(cause, each.problem))) return alike.find(ownMessageOf) ?? each;
    const cause = allowing(causes, each.path.length === 0 ? input : each.problem.input);
    // The user's message for one member need not be true of the others.
    const messages = alike.every((one) => ownMessageOf(one) === ownMessageOf(each)) ? each.messages : undefined;
    return cause && { problem: cause, path: each.path, messages };
  });
  return problems.every((each) => each !== undefined) ? problems : undefined;
}

function isSame(one: Problem, other: Problem): boolean {
  const [ours, theirs] = [one, other].map(({ params }) => Object.entries(params).join());
  return one.code === other.code && one.code !== "no_match" && one.code !== "custom" && ours === theirs;
}

function expectedOf({ params }: Problem): unknown[] | undefined {
  return (params as { expected?: unknown[] }).expected;
}

function allowing(causes: readonly Problem[], given: unknown): Problem | undefined {
  const lists = (cause: Problem): boolean => cause.code === "wrong_value" || cause.code === "unknown_tag";
  if (!causes.every((cause) => (lists(cause) || cause.code === "wrong_type") && expectedOf(cause))) return undefined;
  // A secret's problem seeks no suggestion, so neither may this one.
  const maySuggest = causes.every(({ explain }) => explain);
  if (causes.every(lists)) return wrongValue(causes.flatMap(expectedOf) as Literal[], maySuggest ? given : undefined);
  const kinds = causes.flatMap((cause) => (lists(cause) ? expectedOf(cause)?.map(kindOf) : expectedOf(cause)));
  // Where a listed value is of the right kind, "must be text" would be false.
  const isOfKind =
    given !== undefined &&
    causes.some((cause) => lists(cause) && expectedOf(cause)?.map(kindOf).includes(kindOf(given)));
  return isOfKind ? allowing(causes.filter(lists), given) : wrongType(...new Set(kinds as Kind[]));
}
