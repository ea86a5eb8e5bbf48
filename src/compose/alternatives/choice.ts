import type { WithBrand } from "../../core/brand.js";
import { isArray, isRecord, kindOf } from "../../core/inspect.js";
import type { Kind } from "../../core/kind.js";
import { listOf } from "../../core/listing.js";
import { type CommonOptions, demand, factoryOptions } from "../../core/options.js";
import type { Literal } from "../../core/parser.js";
import { primitive } from "../../core/primitive.js";
import { type Problem, problem, type Wording } from "../../core/problem.js";
import type { Type } from "../../core/type.js";
import { asking, type SuggestionParam, suggested } from "../internal/suggestion.js";

declare module "../../core/issue.js" {
  interface IssueParams {
    wrong_value: SuggestionParam & { readonly expected: readonly Literal[] };
  }
}

/** Values as JSON spells them, in a list that ends with "or". */
export function alternatives(values: readonly Literal[]): string {
  return listOf(values.map((value) => JSON.stringify(value)));
}

/** The words for a value that is not among those listed. */
export const choiceWording: Wording<"wrong_value"> = {
  wrong_value: ({ expected, suggestion }) => asking(`must be ${alternatives(expected)}`, suggestion),
};

/**
 * Exactly one value.
 * @example
 * object({ version: literal(2), terms: literal(true) });
 */
export function literal<const Value extends Literal, const Name extends string = never>(
  value: Value,
  options?: CommonOptions<"wrong_value", Name>,
): Type<WithBrand<Value, Name>, "wrong_value", Value>;
export function literal(value: Literal, options?: CommonOptions): Type {
  return oneOf("literal", [value], options);
}

/** The type that `choice` gives. */
export interface ChoiceType<Value extends Literal, Name extends string = never>
  extends Type<WithBrand<Value, Name>, "wrong_value", Value> {
  /** The allowed values, in their order. */
  readonly values: readonly WithBrand<Value, Name>[];
}

/**
 * One of a list of values, or of the members of a TypeScript enum.
 * @example
 * choice(["draft", "live"]);
 */
export function choice<const Value extends Literal, const Name extends string = never>(
  values: readonly Value[],
  options?: CommonOptions<"wrong_value", Name>,
): ChoiceType<Value, NoInfer<Name>>;
export function choice<const Enum extends Readonly<Record<string, string | number>>, const Name extends string = never>(
  values: Enum,
  options?: CommonOptions<"wrong_value", Name>,
): ChoiceType<Enum[keyof Enum & string], NoInfer<Name>>;
export function choice(values: unknown, options?: CommonOptions): Type {
  demand(isArray(values) || isRecord(values), "choice", "expected a list of values or an enum");
  const type = oneOf("choice", isArray(values) ? values : membersOf(values), options);
  return Object.assign(type, { values: type.definition.options.values });
}

// A numeric enum also maps each number back to its name, and those entries are not members.
function membersOf(members: Readonly<Record<string, unknown>>): unknown[] {
  const isReverse = (key: string, name: unknown): boolean =>
    typeof name === "string" && typeof members[name] === "number" && String(members[name]) === key;
  return Object.entries(members).flatMap(([key, value]) => (isReverse(key, value) ? [] : [value]));
}

/** Is this a value that `literal` and `choice` can list? */
export function isLiteral(value: unknown): value is Literal {
  return value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}

function oneOf(kind: string, given: readonly unknown[], options: CommonOptions | undefined): Type {
  demand(given.length > 0, kind, "expected at least one value");
  demand(given.every(isLiteral), kind, "a value must be a string, a finite number, a boolean or null");
  const values = Object.freeze([...new Set(given)]);
  return listed(
    kind,
    values,
    factoryOptions(kind, options, {}),
    problem(choiceWording, "wrong_value", { expected: values }),
  );
}

/** A type that takes the values listed, and has one problem with everything else. */
export function listed(kind: string, values: readonly Literal[], options: CommonOptions, rejection: Problem): Type {
  const members = new Set<unknown>(values);
  // Text that is itself a member wins over a number or a boolean that is spelled the same.
  const bySpelling = new Map(values.map((value) => [String(value), value]));
  return primitive<Type>({
    kind,
    options: Object.freeze({ ...options, values }),
    values,
    explain: (input) => suggested(rejection, input, values),
    takes: values.map(kindOf) as Kind[],
    validate: (input) => (members.has(input) ? (input === 0 ? 0 : input) : rejection),
    accepts: (input) => members.has(input),
    validateSpelling: (text) => (members.has(text) ? text : bySpelling.has(text) ? bySpelling.get(text) : rejection),
  });
}
