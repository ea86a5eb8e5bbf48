// The type that a JSON Schema, JSON Structure or JTD document becomes.

import { composite } from "../core/composite.js";
import { tooDeep } from "../core/depth.js";
import { isArray, isRecord } from "../core/inspect.js";
import { MAX_DEPTH } from "../core/limits.js";
import { AS_IS, messagesOf, NEVER, type Parser } from "../core/parser.js";
import { wrongType } from "../core/primitive.js";
import { hinted } from "../core/problem.js";
import { leafAnswers, type Questions } from "../core/questions.js";
import { isOver, REJECTED, type Run, report } from "../core/run.js";
import { isStackOverflow } from "../core/stack.js";
import type { Tally } from "../core/tally.js";
import type { Definition, Type } from "../core/type.js";
import { type Check, type RepeatTest, type Reporter, ReportingWalk, Walk } from "./checks/walk.js";
import { JSON_KINDS, type Members } from "./data.js";
import { documentHints } from "./wording.js";

/** What makes the type of one schema document differ from another. */
export interface DocumentSpec {
  /** The name for tools, such as `"jsonSchema"`. */
  readonly kind: string;
  /** The options in force. `messages` among them is honoured. */
  readonly options: object;
  /** It gets only JSON data that is within the nesting limit. An integer in it may be a bigint. */
  readonly check: Check;
  /** By default, only the same problem again is left out. */
  readonly isRepeat?: RepeatTest;
  /** Tells a union which keys of some valid data the document declares. */
  readonly noteKeys?: (data: unknown, tally: Tally) => void;
}

const NOT_JSON = /* @__PURE__ */ wrongType(...JSON_KINDS);
const NOT_FINITE = /* @__PURE__ */ hinted(NOT_JSON, documentHints, "not_finite");

const isSameProblem: RepeatTest = (problem, earlier) =>
  problem.code === earlier.code && JSON.stringify(problem.params) === JSON.stringify(earlier.params);

/** A type whose value and wire form are the input as it is: any JSON data that passes `check`. */
export function documentType<T extends Type>(spec: DocumentSpec): T {
  const { kind, options, check, isRepeat = isSameProblem, noteKeys } = spec;
  const definition = { kind, options } as Definition;
  const messages = messagesOf(definition);

  function read(input: unknown, run: Run): unknown {
    const misfit = misfitIn(input, run.room);
    if (misfit?.isTooDeep) return tooDeep(run, messages);
    if (misfit) return report(run, typeof misfit.value === "number" ? NOT_FINITE : NOT_JSON, messages, ...misfit.path);
    if (check(input, new Walk(input))) {
      if (run.tally) noteKeys?.(input, run.tally);
      return input;
    }
    const mark = run.problems.length;
    const isFull = (): boolean => run.problems.length > mark && isOver(run);
    const reporter: Reporter = { isFull, report: (cause, path) => isFull() || report(run, cause, messages, ...path) };
    check(input, new ReportingWalk(input, reporter, { isRepeat, messages }));
    return REJECTED;
  }

  // A raised `maxDepth`, or many references to a level, can use the stack up before the limit is reached.
  function accepts(input: unknown, room: number): boolean {
    try {
      return !misfitIn(input, room) && check(input, new Walk(input));
    } catch (error) {
      if (isStackOverflow(error)) return false;
      throw error;
    }
  }

  const own: Omit<Parser, keyof Questions> = {
    definition,
    role: "leaf",
    depth: Number.POSITIVE_INFINITY,
    read(input, run) {
      try {
        return read(input, run);
      } catch (error) {
        if (isStackOverflow(error)) return tooDeep(run, messages);
        throw error;
      }
    },
    accepts: (input) => accepts(input, MAX_DEPTH),
    is: (value, run) => accepts(value, run.room),
    encode: (value) => value,
    fit: (given) => (given === "undefined" || given === "bytes" || given === "file" ? NEVER : AS_IS),
  };
  // Spreading the answers into the literal is slow enough to show in loading a small schema.
  const parser: Parser = Object.assign(own, leafAnswers(messages));
  // It counts its own levels, so its verdict needs no full read.
  return Object.assign(composite<T>(parser), { accepts: parser.accepts });
}

/** A value that is not JSON data, or is nested too deeply. */
interface Misfit {
  readonly value: unknown;
  readonly isTooDeep: boolean;
  readonly path: (string | number)[];
}

function isJsonPrimitive(input: unknown): boolean {
  if (typeof input === "string") return true;
  if (typeof input === "number") return Number.isFinite(input);
  return typeof input === "boolean" || input === null || typeof input === "bigint";
}

function misfitIn(input: unknown, room: number): Misfit | undefined {
  if (isJsonPrimitive(input)) return undefined;
  const isList = isArray(input);
  if (!isList && !isPlainObject(input)) return { value: input, isTooDeep: false, path: [] };
  if (room === 0) return { value: input, isTooDeep: true, path: [] };
  return isList ? misfitInItems(input, room - 1) : misfitInMembers(input as Members, room - 1);
}

function misfitInItems(items: readonly unknown[], room: number): Misfit | undefined {
  const { length } = items;
  let index = 0;
  // A loop without a call in it is quicker, and most long arrays hold only primitives.
  while (index < length && isJsonPrimitive(items[index])) index++;
  for (; index < length; index++) {
    const misfit = misfitIn(items[index], room);
    if (misfit) return under(index, misfit);
  }
  return undefined;
}

function misfitInMembers(members: Members, room: number): Misfit | undefined {
  for (const key in members) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for…in` this form costs nothing, unlike `Object.hasOwn`
    if (!Object.prototype.hasOwnProperty.call(members, key)) continue;
    const part = members[key];
    const misfit = isJsonPrimitive(part) ? undefined : misfitIn(part, room);
    if (misfit) return under(key, misfit);
  }
  return undefined;
}

// From any realm. An instance of a class would lose its class on the wire, and could inherit a field.
function isPlainObject(input: unknown): boolean {
  try {
    const prototype = typeof input === "object" ? Object.getPrototypeOf(input) : undefined;
    return prototype === Object.prototype || (isRecord(input) && (!prototype || !Object.getPrototypeOf(prototype)));
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return false; // A revoked proxy.
  }
}

function under(key: string | number, misfit: Misfit): Misfit {
  misfit.path.unshift(key);
  return misfit;
}
