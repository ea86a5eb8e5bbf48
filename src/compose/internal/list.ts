// The parser under `array` and `set`.

import type { LengthCode } from "../../core/bounds.js";
import { acceptsByReading } from "../../core/composite.js";
import { tooDeep } from "../../core/depth.js";
import { isArray } from "../../core/inspect.js";
import { messagesOf, type Parser, parserOf } from "../../core/parser.js";
import { problem } from "../../core/problem.js";
import { isOver, nest, REJECTED, type Run, report } from "../../core/run.js";
import type { Definition, Type } from "../../core/type.js";
import { type ContainerCode, containerOf, hasRoom, isKept, isPart, readPart, rejectEntry } from "./container.js";
import { type CountOptions, countCheck } from "./count.js";
import { duplicateWording, firstIndexFinder } from "./duplicate.js";
import { onFirstUse } from "./first-use.js";

/** The codes of `array` and `set`, beside those of their items. */
export type ListCode = ContainerCode | LengthCode | "duplicate";

/** A parser from an array to an array of one type's values. */
export function listParser(kind: string, type: Type, options: CountOptions, isUnique: boolean): Parser {
  const item = parserOf(type, kind);
  const definition = { kind, options, item: type } as Definition;
  const messages = messagesOf(definition);
  const { keeps } = item;
  const checkCount = countCheck(kind, options, "item");

  function read(input: unknown, run: Run): unknown {
    if (!isArray(input) || run.room === 0) return rejectEntry(input, "array", run, messages);
    const mark = run.problems.length;
    const wrongCount = checkCount(input.length);
    if (wrongCount) report(run, wrongCount, messages);
    return readFrom(0, input, run, mark);
  }

  function resume(input: readonly unknown[], run: Run, mark: number, rejected: number): unknown {
    nest(run, mark, rejected);
    return isOver(run) ? REJECTED : readFrom(rejected + 1, input, run, mark);
  }

  function readFrom(start: number, input: readonly unknown[], run: Run, mark: number): unknown {
    const firstIndexOf = isUnique ? firstIndexFinder(item, run) : undefined;
    const values: unknown[] = [];
    for (let index = start; index < input.length; index++) {
      const part = input[index];
      const value = isKept(keeps, part, run) ? part : readPart(item, part, index, run);
      if (value !== REJECTED && firstIndexOf) checkRepeat(firstIndexOf(value, index), index, run);
      if (run.problems.length === mark) values.push(value);
      else if (isOver(run)) break;
    }
    return run.problems.length === mark ? values : REJECTED;
  }

  function checkRepeat(first: number | undefined, index: number, run: Run): void {
    if (first === undefined) tooDeep(run, messages);
    else if (first !== index) report(run, problem(duplicateWording, "duplicate", { first }), messages, index);
  }

  function accepts(input: unknown): boolean {
    if (!isArray(input) || checkCount(input.length)) return false;
    for (let index = 0; index < input.length; index++) if (!item.accepts(input[index])) return false;
    return true;
  }

  function is(value: unknown, run: Run): boolean {
    if (!isArray(value) || !hasRoom(run) || (!run.leniency && checkCount(value.length))) return false;
    const firstIndexOf = isUnique && !run.leniency ? firstIndexFinder(item, run) : undefined;
    for (const [index, part] of value.entries()) {
      if (!isPart(item, part, run) || (firstIndexOf && firstIndexOf(part, index) !== index)) return false;
    }
    return true;
  }

  const { min = 0, max = Infinity } = options;
  const parser: Parser = {
    ...containerOf("array", [item], messages, "list"),
    definition,
    ...(isUnique
      ? { read, accepts: (input: unknown) => acceptsByReading(parser, input) }
      : onFirstUse(
          () => parser,
          () => ({ form: "list", item, min, max, read, accepts, resume }),
        )),
    is,
    encode: (value) => Array.from(value as Iterable<unknown>, (part) => item.encode(part)),
    partAt: (key) => ({ parser: item, path: [key] }),
    identify: (value, { of }) => Array.from(value as Iterable<unknown>, (part) => of(item, part)),
  };
  return parser;
}
