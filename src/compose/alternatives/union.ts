import type { WithBrand } from "../../core/brand.js";
import { composite } from "../../core/composite.js";
import { isArray, isRecord } from "../../core/inspect.js";
import { duringInspection, inspectionRun } from "../../core/inspection.js";
import { once } from "../../core/once.js";
import { type CommonOptions, demand, factoryOptions } from "../../core/options.js";
import { type Fit, messagesOf, type Parser, parserOf } from "../../core/parser.js";
import { type Absence, missingIn } from "../../core/questions.js";
import type { Definition, Infer, InferCode, InferInput, InferWire, Type } from "../../core/type.js";
import { deepest } from "../internal/container.js";
import { isOnce, readOnce } from "../internal/memo.js";
import { winnerFinder } from "../internal/union-reader.js";

/** The type that `union` gives. */
export interface UnionType<Members extends readonly Type[], Name extends string = never>
  extends Type<
    WithBrand<Infer<Members[number]>, Name>,
    "no_match" | InferCode<Members[number]>,
    InferWire<Members[number]>
  > {
  /** Carries the type for `InferInput`. It is absent at run time. */
  readonly "~input"?: [InferInput<Members[number]>];
}

/**
 * A value of any of several types. Of the members that accept the input, the one that drops the fewest keys wins, then
 * the one that converts the fewest values, then the first. For objects that a field tells apart, `tagged` is quicker.
 * @example
 * union([integer({ min: 1 }), literal("auto")]);
 */
export function union<const Members extends readonly Type[], const Name extends string = never>(
  members: Members,
  options?: CommonOptions<"no_match", Name>,
): UnionType<Members, NoInfer<Name>>;
export function union(given: readonly Type[], givenOptions?: CommonOptions): Type {
  demand(isArray(given) && given.length > 0, "union", "expected a list of at least one type");
  const members = Object.freeze([...given]);
  const options = factoryOptions("union", givenOptions, {});
  const definition = { kind: "union", options, members } as Definition;
  const parsers = members.map((member) => parserOf(member, "union"));
  const depth = deepest(parsers);

  function absence(): Absence {
    const some = (key: keyof Absence): boolean => parsers.some((parser) => parser.absence()[key]);
    const messages = missingIn(messagesOf(definition));
    return {
      isOptional: some("isOptional"),
      isNullable: some("isNullable"),
      mayBeOmitted: some("mayBeOmitted"),
      messages,
    };
  }

  return composite({
    definition,
    role: "wrapper",
    depth,
    read: readOnce(depth, winnerFinder(members, messagesOf(definition))),
    accepts: (input) => parsers.some((parser) => parser.accepts(input)),
    is: isOnce(depth, (value, run) => parsers.some((parser) => parser.is(value, run))),
    encode: (value) =>
      duringInspection(() => {
        const member = memberOf(parsers, value);
        if (!member) throw new TypeError("union: the value to encode belongs to no member");
        return member.encode(value);
      }),
    fit: (kind) => Math.max(...parsers.map((parser) => parser.fit(kind))) as Fit,
    delegates: () => members,
    partAt: (key, value) =>
      memberOf(parsers, value)?.partAt(key, value) ??
      parsers.map((parser) => parser.partAt(key, undefined)).find(Boolean),
    absence: once(absence),
    identify: (value, { of, run }) => {
      const member = parsers.find((parser) => parser.is(value, run));
      return member ? of(member, value) : value;
    },
    objectView: () => undefined,
    rebuild: (change) => union(members.map(change), options),
  });
}

// The compiler lets through values that `is` does not: with further properties, or past a rule that has since changed.
function memberOf(parsers: readonly Parser[], value: unknown): Parser | undefined {
  const exact = parsers.find((parser) => parser.is(value, inspectionRun()));
  if (exact) return exact;
  for (const leniency of ["rules", "bounds"] as const) {
    const fitting = parsers.filter((parser) => parser.is(value, inspectionRun(leniency)));
    // A member that would drop a key which another one declares does not fit as well.
    const keys = isRecord(value) ? Object.keys(value) : [];
    const counts = fitting.map((parser) => keys.filter((key) => parser.partAt(key, value)).length);
    if (fitting.length > 0) return fitting[counts.indexOf(Math.max(...counts))];
  }
  return undefined;
}
