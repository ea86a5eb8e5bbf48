import { depthWording } from "../../core/depth.js";
import { isArray, isBytes, isRecord, tagOf } from "../../core/inspect.js";
import { type OptionRules, resolveOptions } from "../../core/options.js";
import { NEVER, parserOf } from "../../core/parser.js";
import { wrongType } from "../../core/primitive.js";
import { problem } from "../../core/problem.js";
import { readersOf } from "../../core/readers.js";
import type { Failure, Result } from "../../core/result.js";
import { guardSecrets } from "../../core/secrets.js";
import type { Infer, InferCode, Type } from "../../core/type.js";
import { spend, withinBudget } from "../budget.js";
import { Branch, insert } from "../fields/branch.js";
import { namesOf, splitKey } from "../fields/key.js";
import { type FieldFormat, readFields } from "../fields/source.js";
import { withLineFeeds } from "../position.js";
import {
  isLargerThan,
  type Limits,
  READER_DEFAULTS,
  type ReaderCode,
  readText,
  rejection,
  TEXT_READER_RULES,
  type TextReaderOptions,
  type TextSource,
  tooLarge,
} from "../reader.js";
import { invalidForm, parseQuery } from "./query.js";

/** A form: `FormData`, `URLSearchParams` or other pairs, a query string or its bytes, or a record of strings. */
export type FormSource =
  | TextSource
  | Iterable<readonly [string, string | Blob]>
  | FormData
  | URLSearchParams
  | Readonly<Record<string, string | Blob | readonly (string | Blob)[] | undefined>>;

/** The codes of `fromForm`, beside those of the type. */
export type FormCode = ReaderCode | "invalid_form" | "invalid_key" | "duplicate_key" | "missing";

/** The options of `fromForm`. */
export interface FromFormOptions extends TextReaderOptions {
  /** Whether a single value that is sent twice is `duplicate_key` (`"reject"`, the default) or the `"last"` wins. */
  readonly duplicateKeys?: "reject" | "last" | undefined;
  /** `"lf"` turns the CRLF that a browser sends for each line break into LF. Default `"keep"`. */
  readonly lineBreaks?: "keep" | "lf" | undefined;
  /** Under `"keep"`, a blank is `null` to a nullable type and `""` to a text type. Default `"absent"`. */
  readonly blank?: "absent" | "keep" | undefined;
}

/** The rules of `FromFormOptions`, for `resolveOptions`. */
export const FORM_RULES: OptionRules<FromFormOptions> = /* @__PURE__ */ Object.assign(
  { duplicateKeys: ["reject", "last"], lineBreaks: ["keep", "lf"], blank: ["absent", "keep"] },
  TEXT_READER_RULES,
);

type Pair = readonly [string, unknown];

/** How a form's fields are read. A browser sends nothing for an unticked box, or for a list with nothing chosen. */
export function formFormat({ blank, duplicateKeys }: FromFormOptions = {}): FieldFormat {
  return {
    isFalse: true,
    isEmptyList: true,
    tick: "on",
    keepsBlanks: blank === "keep",
    takesLast: duplicateKeys === "last",
  };
}

/**
 * Reads a form or a query string. Repeated keys and `a[]` fill arrays, `a.b` and `a[b]` nest, and a blank value is
 * absent.
 * @example
 * fromForm(object({ page: integer(), tag: array(line()) }), "page=2&tag=tea"); // => { ok: true, value: { page: 2, tag: ["tea"] } }
 */
export function fromForm<T extends Type>(
  type: T,
  source: FormSource,
  options?: FromFormOptions,
): Result<Infer<T>, InferCode<T> | FormCode>;
export function fromForm(type: Type, source: FormSource, given?: FromFormOptions): Result<unknown> {
  const parser = parserOf(type, "fromForm");
  const options = resolveOptions("fromForm", given, FORM_RULES, READER_DEFAULTS);
  return guardSecrets(
    parser,
    withinBudget(source, options, () => read(type, source, options)),
  );
}

function read(type: Type, source: FormSource, options: FromFormOptions & Limits): Result<unknown> {
  const pairs = pairsOf(source, options);
  if ("ok" in pairs) return pairs;
  const root = new Branch();
  for (const [key, value] of pairs) {
    const path = splitKey(key, options.maxDepth);
    const isWhole = path[0] === key || isOwnKey(type, key);
    if (!isWhole && path.length > options.maxDepth) {
      return rejection(problem(depthWording, "too_deep", { max: options.maxDepth }));
    }
    const hasLineBreaks = options.lineBreaks === "lf" && typeof value === "string";
    spend(insert(root, isWhole ? [key] : path, hasLineBreaks ? withLineFeeds(value) : value));
  }
  return readFields(parserOf(type, "fromForm"), { root, keyCount: pairs.length }, formFormat(options), options);
}

function pairsOf(source: unknown, options: TextReaderOptions & Limits): readonly Pair[] | Failure {
  if (typeof source === "string" || isBytes(source) || tagOf(source) === "ArrayBuffer") {
    const text = readText(source as TextSource, options, invalidForm);
    return typeof text === "string" ? parseQuery(text, options.encoding) : text;
  }
  const isIterable = typeof source === "object" && source !== null && Symbol.iterator in source;
  const entries = isIterable ? [...(source as Iterable<unknown>)] : isRecord(source) ? Object.entries(source) : null;
  if (!entries?.every(isPair)) return rejection(wrongType("string", "object"));
  const pairs: Pair[] = [];
  for (const [key, values] of entries) {
    for (const value of isArray(values) ? values : [values]) if (value !== undefined) pairs.push([key, value]);
  }
  const text = pairs.map(([key, value]) => key + (typeof value === "string" ? value : "")).join("");
  return isLargerThan(text, options.maxBytes) ? tooLarge(options.maxBytes, "maxBytes") : pairs;
}

function isPair(entry: unknown): entry is Pair {
  return isArray(entry) && typeof entry[0] === "string";
}

/** Dots and brackets do not nest where the type has a field of that very name, or is a record of flat values. */
export function isOwnKey(type: Type, key: string): boolean {
  const isFlat = (item: Type): boolean => {
    const { fit } = parserOf(item, "fromForm");
    return fit("object") === NEVER && fit("array") === NEVER;
  };
  return readersOf([type]).some(({ definition: { fields, key: keyType, item } }) =>
    keyType ? isFlat(item as Type) : fields?.some((field) => namesOf(field).includes(key)),
  );
}
