import { type OptionRules, resolveOptions } from "../../core/options.js";
import { parserOf } from "../../core/parser.js";
import type { Result } from "../../core/result.js";
import { finish, startRun, step } from "../../core/run.js";
import type { Infer, InferCode, Type } from "../../core/type.js";
import { readDocument } from "../document.js";
import { locate, type Place, rejectText } from "../places.js";
import { READER_DEFAULTS, TEXT_READER_RULES, type TextReaderOptions, type TextSource } from "../reader.js";
import { treeSource } from "../tree.js";
import { parseRson } from "./parse.js";
import { invalidRson, type RsonCode } from "./wording.js";

/** The options of `fromRson`. */
export interface FromRsonOptions extends TextReaderOptions {
  /** Whether a key that its object already has is `duplicate_key` (`"reject"`, the default) or the `"last"` wins. */
  readonly duplicateKeys?: "reject" | "last" | undefined;
}

const RULES: OptionRules<FromRsonOptions> = /* @__PURE__ */ Object.assign(
  { duplicateKeys: ["reject", "last"] },
  TEXT_READER_RULES,
);

/**
 * Reads RSON, which is JSON with Rust's notation for structs, tuples, options and enums. Numbers keep every digit, and
 * each issue has its `line` and `column`.
 * @example
 * fromRson(unknown(), "Shop(hours: (9, 17), owner: None)"); // => { ok: true, value: { hours: [9, 17], owner: null } }
 */
export function fromRson<T extends Type>(
  type: T,
  source: TextSource,
  options?: FromRsonOptions,
): Result<Infer<T>, InferCode<T> | RsonCode>;
export function fromRson(type: Type, source: TextSource, given?: FromRsonOptions): Result<unknown> {
  const parser = parserOf(type, "fromRson");
  const options = resolveOptions("fromRson", given, RULES, { ...READER_DEFAULTS, duplicateKeys: "reject" });
  return readDocument(parser, source, options, invalidRson, (text) => {
    const parsed = parseRson(text, options);
    if (parsed.problems) return rejectText(parsed.problems, text);
    const run = startRun(options.maxDepth, options.maxIssues, treeSource(invalidRson("number_range")));
    const result = finish(run, step(parser, parsed.tree, run));
    if (result.ok) return result;
    const root: Place = { start: 0 };
    parseRson(text, options, root);
    return locate(result.issues, text, root);
  });
}
