// Two members of a union can both take a list or an object, and differ in what they make of some text inside it:
// `array(integer())` converts `["007"]`, and `array(string())` takes it as it is.
import { getOwn, isArray, isRecord } from "../core/inspect.js";
import { AS_IS, CONVERTED, type Parser, parserOf } from "../core/parser.js";
import { REFUSED, type Run, step } from "../core/run.js";
import type { Definition, Type } from "../core/type.js";

/** Does the input hold text at one of some places? */
type TextTest = (input: unknown) => boolean;

/** A later member, which wins if it takes input that passes the test. */
type Rival = readonly [parser: Parser, holdsText: TextTest];

/** Gives the value that a member made of the input, unless a later one takes the input without converting its text. */
export type BestValue = (member: Parser, value: unknown, input: unknown, run: Run) => unknown;

/** The `BestValue` for a union's members and their parsers. */
export function rivalry(members: readonly Type[], parsers: readonly Parser[]): BestValue {
  const known = new Map<Parser, readonly Rival[]>();

  function rivalsOf(member: Parser): readonly Rival[] {
    if (!known.has(member)) {
      const [own, ...later] = members.slice(parsers.indexOf(member));
      const rivals = later.flatMap((other): Rival[] => {
        const test = contestedText(own as Type, other);
        return test ? [[parserOf(other, "union"), test]] : [];
      });
      known.set(member, rivals);
    }
    return known.get(member) as readonly Rival[];
  }

  return function bestValue(member, value, input, run): unknown {
    const mark = run.faults.length;
    for (const [rival, holdsText] of rivalsOf(member)) {
      if (!holdsText(input)) continue;
      const outcome = step(rival, input, run);
      if (outcome !== REFUSED) return bestValue(rival, outcome, input, run);
      if (run.isHalted) return outcome;
      run.faults.length = mark;
    }
    return value;
  };
}

/** The test for text that `type` would convert and `rival` takes as it is, or `undefined` if there can be none. */
function contestedText(type: Type, rival: Type): TextTest | undefined {
  const [own, other] = [unwrapped(type), unwrapped(rival)];
  if (!own || !other) return undefined;
  if (own.fields) return inFields(own, other);
  if (own.items) return inItems(own, other);
  if (own.item) return inEach(own, other);
  const fitOf = (each: Type): number => parserOf(each, "union").fit("string");
  return fitOf(type) === CONVERTED && fitOf(rival) === AS_IS ? (input) => typeof input === "string" : undefined;
}

// A lazy type may never end, and what `json` holds is no part of the input.
function unwrapped({ definition }: Type): Definition | undefined {
  if (definition.kind === "lazy" || definition.kind === "json") return undefined;
  return definition.inner ? unwrapped(definition.inner) : definition;
}

function inFields({ fields = [] }: Definition, rival: Definition): TextTest | undefined {
  return anyOf(
    fields.map(({ wireName, type }) => {
      const other = rival.key ? rival.item : rival.fields?.find((field) => field.wireName === wireName)?.type;
      const test = other && contestedText(type, other);
      return test && ((input) => isRecord(input) && test(getOwn(input, wireName)));
    }),
  );
}

function inItems({ items = [] }: Definition, rival: Definition): TextTest | undefined {
  return anyOf(
    items.map((type, index) => {
      const other = rival.items?.[index] ?? rival.item;
      const test = other && contestedText(type, other);
      return test && ((input) => isArray(input) && test(input[index]));
    }),
  );
}

function inEach({ item }: Definition, rival: Definition): TextTest | undefined {
  const test = item && rival.item && contestedText(item, rival.item);
  return test && ((input) => (isArray(input) || isRecord(input)) && Object.values(input).some(test));
}

function anyOf(candidates: readonly (TextTest | undefined)[]): TextTest | undefined {
  const tests = candidates.filter((test) => test !== undefined);
  return tests.length > 0 ? (input) => tests.some((test) => test(input)) : undefined;
}
