import { allIssues } from "../../core/nearest.js";
import { FLAG, type OptionRules, resolveOptions } from "../../core/options.js";
import { type Parser, parserOf } from "../../core/parser.js";
import type { Result } from "../../core/result.js";
import { finish, startRun, step } from "../../core/run.js";
import type { Infer, InferCode, Type } from "../../core/type.js";
import { readDocument } from "../document.js";
import { locate, rejectText } from "../places.js";
import { type Limits, READER_DEFAULTS, TEXT_READER_RULES, type TextReaderOptions, type TextSource } from "../reader.js";
import { withoutComments } from "./comments.js";
import { placesOf } from "./diagnose.js";
import { needOf } from "./need.js";
import { type JsonRules, parseJson } from "./parse.js";
import { invalidJson, type JsonCode } from "./wording.js";

/** The options of `fromJson`. */
export interface FromJsonOptions extends TextReaderOptions {
  /** Whether a key that its object already has is `duplicate_key` (`"reject"`, the default) or the `"last"` wins. */
  readonly duplicateKeys?: "reject" | "last" | undefined;
  /** Reads JSONC, which has comments and trailing commas. Default `false`. */
  readonly comments?: boolean | undefined;
}

const RULES: OptionRules<FromJsonOptions> = /* @__PURE__ */ Object.assign(
  { duplicateKeys: ["reject", "last"], comments: FLAG },
  TEXT_READER_RULES,
);
const DEFAULTS = /* @__PURE__ */ Object.assign({ duplicateKeys: "reject" } as const, READER_DEFAULTS);

/**
 * Reads JSON without loss: a bare number reaches `bigInteger`, `decimal` and sizes with every digit. Each issue has
 * its `line` and `column`.
 * @example
 * fromJson(object({ id: bigInteger() }), '{"id": 9007199254740993}'); // => { ok: true, value: { id: 9007199254740993n } }
 */
export function fromJson<T extends Type>(
  type: T,
  source: TextSource,
  options?: FromJsonOptions,
): Result<Infer<T>, InferCode<T> | JsonCode>;
export function fromJson(type: Type, source: TextSource, given?: FromJsonOptions): Result<unknown> {
  return jsonReader("fromJson", type, given)(source);
}

/** Checks the arguments of the function `owner` once, and gives `fromJson` with them. */
export function jsonReader(
  owner: string,
  type: Type,
  given?: FromJsonOptions,
): (source: TextSource) => Result<unknown> {
  const parser = parserOf(type, owner);
  const options: FromJsonOptions & JsonRules & Limits =
    given === undefined ? DEFAULTS : resolveOptions(owner, given, RULES, DEFAULTS);
  const readText = (text: string): Result<unknown> => read(parser, text, options);
  return (source) => readDocument(parser, source, options, invalidJson, readText);
}

function read(parser: Parser, text: string, options: FromJsonOptions & JsonRules & Limits): Result<unknown> {
  const json = options.comments ? withoutComments(text) : text;
  const parsed = parseJson(json, needOf(parser), options);
  if (parsed.problems) return rejectText(parsed.problems, text);
  const run = startRun(options.maxDepth, options.maxIssues, parsed.source);
  const result = finish(run, step(parser, parsed.tree, run));
  return result.ok ? result : locate(result.issues, text, placesOf(json, allIssues(result.issues)));
}
