import { EVENT_ID, SCALAR_STYLE } from "js-yaml";
import { array } from "../../compose/collections/array.js";
import type { Issue } from "../../core/issue.js";
import { type OptionRules, resolveOptions } from "../../core/options.js";
import { type Parser, parserOf } from "../../core/parser.js";
import type { Result } from "../../core/result.js";
import { finish, startRun, step } from "../../core/run.js";
import { isStackOverflow } from "../../core/stack.js";
import type { Infer, InferCode, Type } from "../../core/type.js";
import { spend, spendOnReplacing } from "../budget.js";
import { causeHints } from "../causes.js";
import { normalized, readDocument } from "../document.js";
import { nestedTooDeep } from "../document-issues.js";
import { locate, ProblemFound, rejectText, type TextProblem } from "../places.js";
import { type Limits, READER_DEFAULTS, TEXT_READER_RULES, type TextReaderOptions, type TextSource } from "../reader.js";
import { replaced } from "../replace.js";
import { treeSource } from "../tree.js";
import { Builder, type Built, type YamlRules } from "./build.js";
import { hasOddSyntax } from "./diagnose.js";
import { eventsOf } from "./events.js";
import { isEmptyNode, type Layout, type NodePlace } from "./layout.js";
import { invalidYaml, type YamlCode, yamlHints } from "./wording.js";

/** The options of `fromYaml`. */
export interface FromYamlOptions extends TextReaderOptions {
  /** Whether an unknown tag, such as `!Ref`, is an issue (`"reject"`, the default) or its value is read without it. */
  readonly tags?: "reject" | "ignore" | undefined;
}

/** The options of `fromYamlAll`. */
export interface FromYamlAllOptions extends FromYamlOptions {
  /** Whether a document with nothing in it is read as null (`"keep"`, the default) or left out. */
  readonly empty?: "keep" | "skip" | undefined;
}

type Parsed =
  | { readonly documents: readonly Built[]; readonly layout: Layout; readonly problems?: undefined }
  | { readonly problems: readonly TextProblem[] };

const RULES: OptionRules<FromYamlOptions> = /* @__PURE__ */ Object.assign(
  { tags: ["reject", "ignore"] },
  TEXT_READER_RULES,
);
const ALL_RULES: OptionRules<FromYamlAllOptions> = /* @__PURE__ */ Object.assign({ empty: ["keep", "skip"] }, RULES);

/** The heap for the part of the tree that one event makes, at least. */
const NODE_COST = 24;

// Joining files leaves the mark of each at the start of a line, where it would become part of a key.
const LEADING_MARKS = /(?<=^|\n)\ufeff+/g;

/**
 * Reads one YAML document. A scalar reaches a type that reads only strings as it is written, so `1.10` and `01234`
 * need no quotes. Each issue has its `line` and `column`.
 * @example
 * fromYaml(object({ version: string() }), "version: 1.10"); // => { ok: true, value: { version: "1.10" } }
 */
export function fromYaml<T extends Type>(
  type: T,
  source: TextSource,
  options?: FromYamlOptions,
): Result<Infer<T>, InferCode<T> | YamlCode>;
export function fromYaml(type: Type, source: TextSource, given?: FromYamlOptions): Result<unknown> {
  const parser = parserOf(type, "fromYaml");
  const options = resolveOptions("fromYaml", given, RULES, READER_DEFAULTS);
  return read(parser, source, { ...options, isStream: false });
}

/**
 * Reads a file of several YAML documents, each by the same type. An issue's path starts with its document's index.
 * @example
 * fromYamlAll(integer(), "1\n---\n2\n---\n", { empty: "skip" }); // => { ok: true, value: [1, 2] }
 */
export function fromYamlAll<T extends Type>(
  type: T,
  source: TextSource,
  options?: FromYamlAllOptions,
): Result<Infer<T>[], InferCode<T> | YamlCode>;
export function fromYamlAll(type: Type, source: TextSource, given?: FromYamlAllOptions): Result<unknown> {
  parserOf(type, "fromYamlAll");
  const options = resolveOptions("fromYamlAll", given, ALL_RULES, READER_DEFAULTS);
  return read(parserOf(array(type), "fromYamlAll"), source, { ...options, isStream: true });
}

function read(parser: Parser, source: TextSource, options: TextReaderOptions & Limits & YamlRules): Result<unknown> {
  return readDocument(parser, source, options, invalidYaml, (written) => {
    const text = withoutMarks(normalized(written));
    const parsed = parse(text, options);
    if (parsed.problems) return rejectText(parsed.problems, text);
    const { isStream } = options;
    const { documents, layout } = parsed;
    const trees = documents.map(({ tree }) => tree);
    const run = startRun(options.maxDepth, options.maxIssues, treeSource(invalidYaml("number_range")));
    // The list of documents is no level of any of them.
    if (isStream) run.room++;
    const result = finish(run, step(parser, isStream ? trees : (trees[0] ?? null), run));
    if (result.ok) return result;
    const get = (key: string): NodePlace => {
      const document = documents[Number(key)];
      return document ? layout.placeOf(document.index) : { start: 0 };
    };
    const root = isStream ? { start: 0, parts: { get } } : get("0");
    return locate(result.issues, text, root, (issue, place) => explained(issue, place, text, isStream));
  });
}

function withoutMarks(text: string): string {
  if (!text.includes("\ufeff")) return text;
  spendOnReplacing(text);
  return replaced(text, LEADING_MARKS, () => "");
}

function parse(text: string, rules: YamlRules): Parsed {
  try {
    const events = eventsOf(text, rules.maxDepth);
    spend(NODE_COST * events.length);
    const builder = new Builder(text, events, rules);
    const documents = builder.documents();
    return builder.repeatedKeys.length > 0 ? { problems: builder.repeatedKeys } : { documents, layout: builder.layout };
  } catch (error) {
    if (error instanceof ProblemFound) return { problems: [error.textProblem] };
    if (isStackOverflow(error)) return { problems: [nestedTooDeep(rules.maxDepth, 0, [])] };
    throw error;
  }
}

// A value of the wrong kind is often one that its writer did not mean: nothing at all, or a key that became text.
function explained(issue: Issue, { event }: NodePlace, text: string, isStream: boolean): Issue {
  if ((issue.code !== "wrong_type" && issue.code !== "wrong_value") || issue.custom) return issue;
  const hints = { ...causeHints, ...yamlHints };
  const because = (hint: keyof typeof hints): Issue => ({
    ...issue,
    message: hints[hint] as string,
    params: { ...issue.params, hint },
  });
  if (!event || isEmptyNode(event))
    return because(issue.path.length > Number(isStream) ? "empty_value" : "empty_document");
  const isPlain = event.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN;
  return isPlain && hasOddSyntax(text.slice(event.valueStart, event.valueEnd)) ? because("no_break_space") : issue;
}
