import { unknown } from "../../compose/unknown.js";
import { isRecord } from "../../core/inspect.js";
import { textOfModel } from "../../core/model.js";
import { NEVER, parserOf } from "../../core/parser.js";
import { printable } from "../../core/printable.js";
import type { Result } from "../../core/result.js";
import { finish, startRun } from "../../core/run.js";
import type { Type } from "../../core/type.js";
import { fromJson } from "../../formats/json/from-json.js";
import { toJson } from "../../formats/json/to-json.js";
import { formatIssue } from "../../formats/terminal/format-issues.js";
import { errorOf, safeJson } from "../report/data.js";
import { loadType } from "../schemas/index.js";
import type { Session } from "../session.js";
import { EXIT } from "../trouble.js";

interface ParseFlags {
  readonly format: "text" | "json";
  readonly quiet?: true;
}

/** `proofmark parse`. As text, values go to standard output and issues to standard error. */
export async function parse(
  { host, stdout, stderr }: Session,
  operand: string,
  inputs: readonly string[],
  flags: ParseFlags,
): Promise<number> {
  const type = await loadType(operand, host);
  const results = inputs.map((input) => ({ input, result: read(type, input) }));
  if (flags.format === "json" && !flags.quiet) {
    const entries = results.map(({ input, result }) => entryOf(type, input, result));
    await stdout.write(`${jsonOf(entries, 2)}\n`);
  } else if (!flags.quiet) {
    for (const { input, result } of results) {
      if (result.ok) await stdout.write(describe(type, result.value));
      for (const issue of result.issues ?? []) {
        await stderr.write(`${formatIssue(issue, undefined, input || '""', stderr.hasColor)}\n`);
      }
    }
  }
  return results.every(({ result }) => result.ok) ? EXIT.valid : EXIT.invalid;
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
  return asJson.ok || fit("string") === NEVER || /^[[{]/.test(input) ? asJson : asText;
}

function describe(type: Type, value: unknown): string {
  const wire = type.encode(value);
  const heading = textOfModel(value) ?? (typeof wire === "string" ? wire : jsonOf(wire));
  const parts = Object.entries(partsOf(value) ?? {}).map(([name, part]) => `  ${name}: ${jsonOf(part)}\n`);
  return `${printable(heading)}\n${parts.join("")}`;
}

function entryOf(type: Type, input: string, result: Result<unknown>): object {
  if (!result.ok) return { input, valid: false, errors: result.issues.map(errorOf) };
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

function jsonOf(data: unknown, indent?: number): string {
  return safeJson(toJson(unknown(), data, { indent }));
}
