import { unknown } from "../../compose/wrappers/unknown.js";
import type { WithBrand } from "../../core/brand.js";
import { acceptsByReading, composite } from "../../core/composite.js";
import { tooDeep } from "../../core/depth.js";
import { once } from "../../core/once.js";
import { type CommonOptions, factoryOptions } from "../../core/options.js";
import { AS_IS, messagesOf, NEVER, type Parser, parserOf } from "../../core/parser.js";
import { absent, wrongType } from "../../core/primitive.js";
import { leafAnswers, missingIn } from "../../core/questions.js";
import { memoOf, REJECTED, type Run, report, step } from "../../core/run.js";
import type { Definition, Infer, InferCode, Type } from "../../core/type.js";
import { ALL_DIGITS, needOf } from "./need.js";
import { jsonSource, type ParsedJson, parseJson } from "./parse.js";
import { writeJson } from "./to-json.js";
import type { JsonCode } from "./wording.js";

/** The codes of `json`, beside those of the type inside it. */
export type JsonTextCode = Exclude<JsonCode, "too_large">;

/** The type that `json` gives. */
export interface JsonTextType<Value, Code extends string> extends Type<Value, Code, string> {
  /** Carries the type for `InferInput`. It is absent at run time. */
  readonly "~input"?: [string];
}

/**
 * A string that holds JSON, read as `fromJson` reads it. The value is that of the type inside, by default `unknown()`.
 * @example
 * json(object({ id: integer() })).parseOrThrow('{"id": 7}'); // => { id: 7 }
 */
export function json<T extends Type = Type<unknown, never, unknown>, const Name extends string = never>(
  type?: T,
  options?: CommonOptions<JsonTextCode, Name>,
): JsonTextType<WithBrand<Infer<NoInfer<T>>, Name>, JsonTextCode | InferCode<NoInfer<T>>>;
export function json(type: Type = unknown(), given?: CommonOptions): Type {
  const inner = parserOf(type, "json");
  const options = factoryOptions("json", given, {});
  const definition = { kind: "json", options, inner: type } as Definition;
  const messages = messagesOf(definition);

  function read(input: unknown, run: Run): unknown {
    if (typeof input !== "string")
      return report(run, input === undefined ? absent(wrongType("string")) : wrongType("string"), messages);
    const parsed = parsedIn(run, input, inner);
    if (parsed.problems) {
      if (parsed.problems[0]?.problem.code === "too_deep") return tooDeep(run, messages);
      for (const { problem, path } of parsed.problems) run.problems.push({ problem, path: [...path], messages });
      return REJECTED;
    }
    const own: Run = { ...run, source: parsed.source };
    const outcome = step(inner, parsed.tree, own);
    run.isHalted = own.isHalted;
    return outcome;
  }

  const parser: Parser = {
    ...leafAnswers(),
    absence: once(() => ({ messages: missingIn(messages) ?? inner.absence().messages })),
    partAt: inner.partAt,
    identify: inner.identify,
    definition,
    role: "leaf",
    // The text may be nested to any depth, whatever the type inside reads of it.
    depth: Number.POSITIVE_INFINITY,
    read,
    accepts: (input) => acceptsByReading(parser, input),
    is: (value, run) => value !== undefined && inner.is(value, run),
    encode: (value) => writeJson("json", inner.encode(value)),
    fit: (kind) => (kind === "string" ? AS_IS : NEVER),
    rebuild: (change) => json(change(type), options),
  };
  return composite(parser);
}

// The members of a union compare the keys that they drop of one object, so they share one tree.
function parsedIn(run: Run, text: string, inner: Parser): ParsedJson {
  // Levels inside the string count on from those around it.
  const rules = { maxDepth: run.room, maxIssues: run.maxIssues, duplicateKeys: "reject" } as const;
  if (!run.tally) return parseJson(text, needOf(inner), rules);
  const shared = memoOf<{ readonly room: number; readonly parsed: ParsedJson }>(run, parsedIn);
  const known = shared.get(text);
  if (known?.room === run.room) return known.parsed;
  const parsed = parseJson(text, ALL_DIGITS, rules);
  shared.clear();
  // Through a source, `unknown` gets a copy, so equal strings in two places give no shared value.
  const own = parsed.problems ? parsed : { tree: parsed.tree, source: jsonSource() };
  shared.set(text, { room: run.room, parsed: own });
  return own;
}
