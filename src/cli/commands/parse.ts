import type { AsyncType } from "../../compose/internal/async-type.js";
import { parseAsync } from "../../compose/rules/parse-async.js";
import { isRecord } from "../../core/inspect.js";
import { textOfModel } from "../../core/model.js";
import { shownIssues } from "../../core/nearest.js";
import { NEVER, parserOf } from "../../core/parser.js";
import { printable } from "../../core/printable.js";
import { failure, type Result } from "../../core/result.js";
import { finish, startRun } from "../../core/run.js";
import { holdsSecret } from "../../core/secrets.js";
import type { Type } from "../../core/type.js";
import { fromJson } from "../../formats/json/from-json.js";
import { formatIssue } from "../../formats/terminal/format-issues.js";
import { EXIT } from "../command-error.js";
import type { VerdictFlags } from "../options.js";
import { errorOf, TAP_STYLE, tapTest } from "../report/data.js";
import { jsonOf } from "../report/exact-json.js";
import { loadType } from "../schemas/load.js";
import type { Session } from "../session.js";

const HIDDEN = "[secret]";
const OPENS_JSON = /^[[{]/;

/** A value as it is shown, and what the type made of it. */
interface Outcome {
  readonly input: string;
  readonly result: Result<unknown>;
}

/** `proofmark parse` */
export async function parse(
  session: Session,
  operand: string,
  inputs: readonly string[],
  flags: VerdictFlags,
): Promise<number> {
  const { type, asyncType } = await loadType(operand, session.host);
  const outcomes: Outcome[] = [];
  for (const input of inputs) {
    const result = asyncType ? await readAwaiting(asyncType, type, input) : read(type, input);
    const isLast = !result.ok && flags.failFast;
    outcomes.push({ input: isSecret(type) ? HIDDEN : input, result: isLast ? failure([result.error]) : result });
    if (isLast) break;
  }
  if (!flags.quiet) await PRINTERS[flags.format](session, outcomes, type);
  return outcomes.every(({ result }) => result.ok) ? EXIT.valid : EXIT.invalid;
}

const PRINTERS = { text: printText, json: printJson, tap: printTap };

async function printText({ stdout, stderr }: Session, outcomes: readonly Outcome[], type: Type): Promise<void> {
  for (const { input, result } of outcomes) {
    if (result.ok) await stdout.write(describe(type, result.value));
    for (const issue of shownIssues(result.issues ?? [])) {
      await stderr.write(`${formatIssue(issue, undefined, input || '""', stderr.hasColor)}\n`);
    }
  }
}

function printJson({ stdout }: Session, outcomes: readonly Outcome[], type: Type): Promise<void> {
  const entries = outcomes.map((outcome) => entryOf(type, outcome));
  return stdout.write(`${jsonOf(entries, 2)}\n`);
}

function printTap({ stdout }: Session, outcomes: readonly Outcome[]): Promise<void> {
  const tests = outcomes.map(({ input, result }, index) => tapTest(index + 1, input, result.issues ?? []));
  return stdout.write(TAP_STYLE.start + tests.join("") + TAP_STYLE.end(tests.length));
}

function isSecret(type: Type): boolean {
  return holdsSecret(parserOf(type, "parse"));
}

// An argument is text. For a type that takes none, or only in another spelling, it is JSON.
function read(type: Type, input: string): Result<unknown> {
  const { fit, readSpelling } = parserOf(type, "parse");
  const run = startRun();
  const asText = readSpelling ? finish(run, readSpelling(input, run)) : type.parse(input);
  const takesOnlyText = (["number", "boolean", "null", "array", "object"] as const).every(
    (kind) => fit(kind) === NEVER,
  );
  if (asText.ok || readSpelling || takesOnlyText) return asText;
  const asJson = fromJson(type, input);
  return asJson.ok || fit("string") === NEVER || OPENS_JSON.test(input) ? asJson : asText;
}

// The rules must run once, so there is no second try.
function readAwaiting(asyncType: AsyncType, type: Type, input: string): Promise<Result<unknown>> {
  const isJson = parserOf(type, "parse").fit("string") === NEVER || OPENS_JSON.test(input);
  return parseAsync(asyncType, input, { from: isJson ? (own, text) => fromJson(own, text) : undefined });
}

function describe(type: Type, value: unknown): string {
  if (isSecret(type)) return `${HIDDEN}\n`;
  const wire = type.encode(value);
  const heading = textOfModel(value) ?? (typeof wire === "string" ? wire : jsonOf(wire));
  const parts = Object.entries(partsOf(value) ?? {}).map(([name, part]) => `  ${name}: ${jsonOf(part)}\n`);
  return `${printable(heading)}\n${parts.join("")}`;
}

function entryOf(type: Type, { input, result }: Outcome): object {
  if (!result.ok) return { input, valid: false, errors: result.issues.map(errorOf) };
  if (isSecret(type)) return { input, valid: true, errors: [], value: HIDDEN };
  return { input, valid: true, errors: [], value: type.encode(result.value), parts: partsOf(result.value) };
}

// A model keeps its parts behind getters. A part that is itself a model is given as its text.
function partsOf(value: unknown): Record<string, unknown> | undefined {
  if (textOfModel(value) === undefined) return undefined;
  const parts: Record<string, unknown> = {};
  for (let holder = value; holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    for (const name of Object.getOwnPropertyNames(holder)) {
      const part = (value as Record<string, unknown>)[name];
      const isEmpty = part === undefined || (isRecord(part) && jsonOf(part) === "{}");
      if (name !== "text" && typeof part !== "function" && !isEmpty) parts[name] = textOfModel(part) ?? part;
    }
  }
  return parts;
}
