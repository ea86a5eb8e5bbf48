import { allIssues } from "../../core/nearest.js";
import { FLAG, type OptionRules, resolveOptions } from "../../core/options.js";
import { parserOf } from "../../core/parser.js";
import type { Result } from "../../core/result.js";
import { finish, startRun, step } from "../../core/run.js";
import type { Infer, InferCode, Type } from "../../core/type.js";
import { locate, rejectFlaws } from "../places.js";
import {
  type Limits,
  READER_DEFAULTS,
  readText,
  TEXT_READER_RULES,
  type TextReaderOptions,
  type TextSource,
} from "../reader.js";
import { withoutComments } from "./comments.js";
import { placesOf } from "./diagnose.js";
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
 * fromJson(object({ id: bigInteger() }), '{"id": 9007199254740993}'); // { id: 9007199254740993n }
 */
export function fromJson<T extends Type>(
  type: T,
  source: TextSource,
  options?: FromJsonOptions,
): Result<Infer<T>, InferCode<T> | JsonCode>;
export function fromJson(type: Type, source: TextSource, given?: FromJsonOptions): Result<unknown> {
  const parser = parserOf(type, "fromJson");
  const options: FromJsonOptions & JsonRules & Limits =
    given === undefined ? DEFAULTS : resolveOptions("fromJson", given, RULES, DEFAULTS);
  const text = readText(source, options, invalidJson);
  if (typeof text !== "string") return text;
  const json = options.comments ? withoutComments(text) : text;
  const parsed = parseJson(json, parser, options);
  if (parsed.problems) return rejectFlaws(parsed.problems, text);
  const run = startRun(options.maxDepth, options.maxIssues, parsed.source);
  const result = finish(run, step(parser, parsed.tree, run));
  return result.ok ? result : locate(result.issues, text, placesOf(json, allIssues(result.issues)));
}
