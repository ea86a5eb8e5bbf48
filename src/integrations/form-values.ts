import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type AsyncType, asyncPartsOf } from "../compose/internal/async-type.js";
import { parseAsync } from "../compose/rules/parse-async.js";
import { toStandard } from "../core/composite.js";
import { depthWording } from "../core/depth.js";
import { isArray, isRecord, isSet, tagOf } from "../core/inspect.js";
import { MAX_DEPTH } from "../core/limits.js";
import { type OptionRules, resolveOptions } from "../core/options.js";
import { parserOf } from "../core/parser.js";
import { wrongType } from "../core/primitive.js";
import { problem } from "../core/problem.js";
import { readersOf } from "../core/readers.js";
import type { Result } from "../core/result.js";
import { guardSecrets } from "../core/secrets.js";
import type { Infer, InferInput, Type } from "../core/type.js";
import { Branch, insert, type Segment } from "../formats/fields/branch.js";
import { splitKey } from "../formats/fields/key.js";
import { readFields } from "../formats/fields/source.js";
import { type FromFormOptions, formFormat } from "../formats/form/from-form.js";
import { READER_DEFAULTS, rejection } from "../formats/reader.js";

/** The options of `formValues`. */
export type FormValuesOptions = Pick<FromFormOptions, "blank">;

const RULES: OptionRules<FormValuesOptions> = { blank: ["absent", "keep"] };

/**
 * A Standard Schema for form libraries. It reads an object of field values by the rules of `fromForm`, so a blank is
 * absent. For an `AsyncType` its `validate` gives a promise.
 * @example
 * const Profile = formValues(object({ site: optional(httpUrl()), age: integer() }));
 * Profile["~standard"].validate({ site: "", age: " 31" }); // => { ok: true, value: { age: 31 } }
 */
export function formValues<T extends Type | AsyncType>(
  type: T,
  options?: FormValuesOptions,
): StandardSchemaV1<InferInput<T>, Infer<T>>;
export function formValues(type: Type | AsyncType, given?: FormValuesOptions): StandardSchemaV1 {
  const isAsync = asyncPartsOf(type) !== undefined;
  if (!isAsync) parserOf(type as Type, "formValues");
  const options = resolveOptions("formValues", given, RULES);
  const from = (own: Type, values: unknown): Result<unknown> => read(own, values, options);
  const validate = (values: unknown): Result<unknown> | Promise<Result<unknown>> =>
    isAsync ? parseAsync(type, values, { from }).then(toStandard) : toStandard(from(type as Type, values));
  return { "~standard": { version: 1, vendor: "proofmark", validate } };
}

function read(type: Type, values: unknown, options: FormValuesOptions): Result<unknown> {
  if (!isRecord(values)) return rejection(wrongType("object"));
  const root = new Branch();
  let keyCount = 0;

  // Items are numbered, so that an issue's path names the input that holds it. Gives false if the value is too deep.
  function add(path: readonly Segment[], value: unknown): boolean {
    if (path.length > MAX_DEPTH) return false;
    keyCount++;
    const parts = isArray(value) || isSet(value) ? [...value] : isRecord(value) ? value : undefined;
    if (parts) return Object.entries(parts).every(([key, part]) => add([...path, key], part));
    for (const each of sentBy(value)) insert(root, path, each);
    return true;
  }

  if (!Object.entries(values).every(([key, value]) => add(pathOf(type, key), value))) {
    return rejection(problem(depthWording, "too_deep", { max: MAX_DEPTH }));
  }
  const parser = parserOf(type, "formValues");
  return guardSecrets(parser, readFields(parser, { root, keyCount }, formFormat(options), READER_DEFAULTS));
}

// A flat name such as `address.city` nests, unless the type takes it as it is.
function pathOf(type: Type, name: string): Segment[] {
  const takesName = ({ definition: { key, fields } }: Type): unknown =>
    key ?? fields?.some(({ wireName }) => wireName === name);
  return readersOf([type]).some(takesName) ? [name] : splitKey(name);
}

// What an input with this value would send. An empty one's `valueAsNumber` is NaN, and its `valueAsDate` null or invalid.
function sentBy(value: unknown): readonly unknown[] {
  if (value === undefined) return [];
  const tag = tagOf(value);
  if (tag === "FileList") return (value as FileList).length > 0 ? Array.from(value as FileList) : [""];
  const isEmpty = value === null || Number.isNaN(tag === "Date" ? Number(value) : value);
  return [isEmpty ? "" : value];
}
