import { DefinitionError } from "./errors.js";
import type { Messages } from "./issue.js";

/** The options that every factory takes. */
export interface CommonOptions<Code extends string = string, Name extends string = string> {
  /** A name that makes the value's TypeScript type distinct from others of its format. */
  readonly brand?: Name | undefined;
  /** Your own messages, by code. */
  readonly messages?: Messages<Code> | undefined;
}

/** What an option may be: a list of values, or a test and the words for what it asks. */
export type OptionRule = readonly (string | number | boolean)[] | readonly [(value: never) => unknown, string];

/** A rule for each option but the common ones. */
export type OptionRules<Options> = { readonly [Key in Exclude<keyof Options, keyof CommonOptions>]-?: OptionRule };

/** A rule from a test and the words that complete "must be". */
export function rule(test: (value: unknown) => unknown, expected: string): OptionRule {
  return [test, expected];
}

/** Any string. */
export const STRING: OptionRule = [(value: unknown) => typeof value === "string", "a string"];

/** `true` or `false`. */
export const FLAG: OptionRule = [true, false];

/** A length or a count. */
export const COUNT: OptionRule = [
  (value: number) => Number.isSafeInteger(value) && value >= 0,
  "a whole number from 0",
];

const isObject = (value: unknown): value is object => typeof value === "object" && !!value && !Array.isArray(value);
const isMessage = (value: unknown): boolean => typeof value === "string" || typeof value === "function";
const MESSAGES: OptionRule = [
  (value: unknown) => isObject(value) && Object.values(value).every(isMessage),
  "an object of strings or functions",
];

/** Throws a `DefinitionError` that names the factory, unless the condition holds. */
export function demand(condition: unknown, factory: string, cause: string): asserts condition {
  if (!condition) throw new DefinitionError(`${factory}: ${cause}`);
}

/**
 * Checks options against their rules, and gives them over the defaults. An option that is `undefined` counts as left
 * out. The result is a frozen copy, so a later change to the caller's object or lists changes no type.
 */
export function resolveOptions<Options extends object, const Defaults extends Partial<Options>>(
  owner: string,
  options: Options | undefined,
  rules: Readonly<Record<string, OptionRule>>,
  defaults?: Defaults,
): Resolved<Options, Defaults> {
  demand(options === undefined || isObject(options), owner, "options must be an object");
  const resolved: Record<string, unknown> = { ...defaults };
  for (const [name, value] of Object.entries(options ?? {})) {
    demand(Object.hasOwn(rules, name), owner, `unknown option "${name}"`);
    if (value === undefined) continue;
    const list = rules[name] as readonly unknown[];
    const [test, expected] = list;
    const isTest = typeof test === "function";
    demand(
      isTest ? test(value) : list.includes(value),
      owner,
      `${name} must be ${isTest ? expected : list.join(" or ")}`,
    );
    resolved[name] = Array.isArray(value) ? Object.freeze([...value]) : value;
  }
  return Object.freeze(resolved) as Resolved<Options, Defaults>;
}

/** Options after `resolveOptions`: those with a default are present. */
export type Resolved<Options, Defaults> = Options & {
  readonly [Key in keyof Defaults & keyof Options]-?: Exclude<Options[Key], undefined>;
};

/** `resolveOptions` for a factory, which also takes `brand` and `messages`. */
export function factoryOptions<Options extends object, const Defaults extends Partial<Options> = Record<never, never>>(
  factory: string,
  options: Options | undefined,
  rules: OptionRules<NoInfer<Options>>,
  defaults?: Defaults,
): Resolved<Options, Defaults> {
  return resolveOptions(factory, options, { ...rules, brand: STRING, messages: MESSAGES }, defaults);
}

/** The rule of a limit, which may be `Infinity`. */
export function limitFrom(least: number): OptionRule {
  const isLimit = (value: unknown): boolean =>
    value === Number.POSITIVE_INFINITY || (Number.isInteger(value) && (value as number) >= least);
  return rule(isLimit, `a whole number from ${least}, or Infinity`);
}
