import { resolveOptions } from "../../core/options.js";
import { parserOf } from "../../core/parser.js";
import type { Result } from "../../core/result.js";
import { finish, startRun, step } from "../../core/run.js";
import type { Infer, InferCode, Type } from "../../core/type.js";
import { normalized, readDocument } from "../document.js";
import { locate, rejectText } from "../places.js";
import { READER_DEFAULTS, TEXT_READER_RULES, type TextReaderOptions, type TextSource } from "../reader.js";
import { treeSource } from "../tree.js";
import { parseToml } from "./parse.js";
import { invalidToml, type TomlCode } from "./wording.js";

/**
 * Reads a TOML document. Numbers keep every digit, and dates and times reach types as text. Each issue has its `line`
 * and `column`.
 * @example
 * fromToml(object({ price: decimal() }), "price = 19.90"); // => { ok: true, value: { price: "19.90" } }
 */
export function fromToml<T extends Type>(
  type: T,
  source: TextSource,
  options?: TextReaderOptions,
): Result<Infer<T>, InferCode<T> | TomlCode>;
export function fromToml(type: Type, source: TextSource, given?: TextReaderOptions): Result<unknown> {
  const parser = parserOf(type, "fromToml");
  const options = resolveOptions("fromToml", given, TEXT_READER_RULES, READER_DEFAULTS);
  return readDocument(parser, source, options, invalidToml, (written) => {
    const text = normalized(written);
    const parsed = parseToml(text, options);
    if (parsed.problems) return rejectText(parsed.problems, text);
    const run = startRun(options.maxDepth, options.maxIssues, treeSource(invalidToml("number_range")));
    const result = finish(run, step(parser, parsed.tree, run));
    return result.ok ? result : locate(result.issues, text, parsed.place);
  });
}
