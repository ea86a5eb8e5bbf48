import { isRecord } from "../../core/inspect.js";
import type { Issue } from "../../core/issue.js";
import { resolveOptions, STRING } from "../../core/options.js";
import { parserOf } from "../../core/parser.js";
import { wrongType } from "../../core/primitive.js";
import type { Result, Success } from "../../core/result.js";
import { guardSecrets } from "../../core/secrets.js";
import type { Infer, InferCode, Type } from "../../core/type.js";
import { READER_DEFAULTS, READER_RULES, type ReaderCode, type ReaderOptions, rejection } from "../reader.js";
import { prefixOf, readVariables, variablesFor, withVariables } from "./variables.js";

/** The options of `fromEnv`. `maxBytes` counts the values that the type reads. */
export interface FromEnvOptions extends ReaderOptions {
  /** What every variable starts with, with or without the `_` that follows it. */
  readonly prefix?: string | undefined;
}

/** The codes of `fromEnv`, beside those of the type. */
export type EnvCode = ReaderCode | "invalid_key" | "duplicate_key" | "missing";

/** An issue whose `params.variable` names the variable at fault. */
export type EnvIssue<Code extends string = string> = Issue<Code> & { readonly params: { readonly variable: string } };

/** A `Result` whose issues name their variables. */
export type EnvResult<Value, Code extends string = string> =
  Success<Value> | { readonly ok: false; readonly error: EnvIssue<Code>; readonly issues: readonly EnvIssue<Code>[] };

/**
 * Reads environment variables: `database.maxSize` is `DATABASE_MAX_SIZE`. Commas separate the items of a list, a blank
 * variable is absent, and variables that the type has no place for are ignored.
 * @example
 * fromEnv(object({ port: withDefault(integer(), 3000) }), { APP_PORT: "80" }, { prefix: "APP" }); // => { ok: true, value: { port: 80 } }
 */
export function fromEnv<T extends Type>(
  type: T,
  env: Readonly<Record<string, string | undefined>>,
  options?: FromEnvOptions,
): EnvResult<Infer<T>, InferCode<T> | EnvCode>;
export function fromEnv(type: Type, env: Readonly<Record<string, unknown>>, given?: FromEnvOptions): Result<unknown> {
  const parser = parserOf(type, "fromEnv");
  const options = resolveOptions("fromEnv", given, { ...READER_RULES, prefix: STRING }, READER_DEFAULTS);
  const prefix = prefixOf(options);
  const result = isRecord(env)
    ? readVariables(type, variablesFor(type, Object.entries(env), prefix), prefix, options)
    : withVariables(rejection(wrongType("object")), [], prefix);
  return guardSecrets(parser, result);
}
