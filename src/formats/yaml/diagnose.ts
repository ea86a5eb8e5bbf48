// What is worked out only once YAML text, or the value in it, has been rejected.
import { hinted, type Problem } from "../../core/problem.js";
import { ODD_SPACES, withCause } from "../causes.js";
import type { TextProblem } from "../places.js";
import { invalidYaml, type YamlReason, yamlHints } from "./wording.js";

/** One line, or the part of a long one that is near an error. */
interface Line {
  readonly text: string;
  readonly start: number;
  /** What follows the line's dashes and key. */
  readonly value: string;
  readonly valueStart: number;
}

/** An error of js-yaml's, with its line and the last one before it that has content. */
interface Scene {
  readonly text: string;
  readonly message: string;
  readonly offset: number;
  readonly line: Line;
  readonly previous: Line;
}

type Finding = readonly [problem: Problem, offset: number];

/** How much of a line is looked at on each side of an error. */
const REACH = 1000;

// `toYaml` writes a key that starts with a zero-width space without quotes.
const ODD_START = /* @__PURE__ */ new RegExp(`^(?!\\u200b)[${ODD_SPACES}\\ufeff]`);
/** An odd space in the indentation, or after the dash or the colon that starts a value. */
const ODD_SYNTAX = /* @__PURE__ */ new RegExp(`^(?:[ -]*|[^"'#:]*:)(?=[${ODD_SPACES}])`);
/** A key without quotes that starts with `*`: what stands before it on its line, and the rest of it. */
const STARRED_KEY = /^([ -]*|[^"'#{]*\{(?:[^"'#]*,)? *)\*([^\s,]*):(?:\s|$)/;
/** What stands before the value on a line. */
const LEAD = /^[ ]*(?:[-?] +)*(?:(?:"[^"]*"|'[^']*'|[^\s"'[{#][^#]*?):(?:[ \t]+|$))?/;

/** The same problem, for a value that was meant as text. */
export function needsQuotes(cause: Problem): Problem {
  return hinted(cause, yamlHints, "yaml_quotes");
}

/** Is this the name of an anchor as people choose one, and not the rest of `*.example.com`? */
export function looksLikeAlias(name: string): boolean {
  return /^[\p{L}\p{N}_]/u.test(name) && !name.includes("*");
}

/** Does a key start with a character that its writer cannot have seen? Its setting would be lost. */
export function isMisreadKey(name: string): boolean {
  return name.charCodeAt(0) >= 0xa0 && ODD_START.test(name);
}

/** Would this text be a key or an item, if its odd space were an ordinary one? */
export function hasOddSyntax(line: string): boolean {
  return ODD_SYNTAX.test(line);
}

/** The problem for an error of js-yaml's. Its message quotes the input, so only its words are looked at. */
export function syntaxProblem(text: string, message: string, offset: number): TextProblem {
  const line = lineAt(text, offset);
  const previous = lineBefore(text, line);
  const scene = { text, message, offset, line, previous };
  const [problem, start] = inToken(scene) ?? inKey(scene) ?? inBrackets(scene) ?? inBlock(scene);
  const [suspect] = [previous, line].flatMap((each) => {
    const [lead] = ODD_SYNTAX.exec(each.text) ?? [];
    return lead === undefined ? [] : [each.start + lead.length];
  });
  return withCause({ problem, offset: start, path: [] }, text, suspect);
}

const found = (reason: YamlReason, offset: number): Finding => [invalidYaml(reason), offset];
const unquoted = (reason: YamlReason, offset: number): Finding => [needsQuotes(invalidYaml(reason)), offset];

function inToken({ text, message, offset, line }: Scene): Finding | undefined {
  if (/escape|hexadecimal/.test(message)) return found("escape", text.lastIndexOf("\\", offset - 1));
  if (/^(?:named |undeclared )?tag /.test(message)) return unquoted("tag", text.lastIndexOf("!", offset - 1));
  if (message.startsWith("name of an")) return unquoted("alias", offset - 1);
  if (/quoted scalar/.test(message)) return found("unclosed", offset);
  return line.value.startsWith("{{") && offset > line.valueStart ? unquoted("syntax", offset) : undefined;
}

// An alias takes in the colon after it, so the error comes at the value, which may be on the next line.
function inKey({ offset, line, previous }: Scene): Finding | undefined {
  for (const { text, start } of [line, previous]) {
    const [, lead, name] = STARRED_KEY.exec(text) ?? [];
    if (lead === undefined || looksLikeAlias(name as string) || start + lead.length >= offset) continue;
    return unquoted("key", start + lead.length);
  }
  return undefined;
}

function inBrackets({ text, message, offset, previous }: Scene): Finding | undefined {
  const isCut = /^deficient|flow collection$/.test(message);
  if (!isCut && !/^missed comma|node content/.test(message)) return undefined;
  if (!isCut && /[@`%|>]/.test(text.charAt(offset))) return found("needs_quotes", offset);
  if (!isCut) return found(/[-,]/.test(text.charAt(offset)) ? "syntax" : "unclosed", offset);
  // Under a key, a bracket that is not closed looks like a line that is not indented enough.
  const isQuote = /^(?:"[^"]*|'[^']*)$/.test(previous.value);
  return found(isQuote || /^\s*[[{]/.test(text) ? "unclosed" : "indentation", offset);
}

function inBlock({ text, message, offset, line, previous }: Scene): Finding {
  const tab = /^[ -]*\t/.exec(line.text);
  if (tab) return found("tab", line.start + tab[0].length - 1);
  if (message.startsWith("directives end")) return found("syntax", previous.start);
  const isFirst = text.slice(line.start, offset).trim() === "";
  const isAtColon = text[offset] === ":" && !isFirst;
  const hasKey = previous.text.slice(0, previous.valueStart - previous.start).includes(":");
  // Text without quotes runs on into the next line, so the error comes a line after its cause.
  if (isAtColon && offset < line.valueStart && /^[^"'[{#]/.test(previous.value) && previous.start < line.start) {
    return found(hasKey ? "needs_quotes" : "indentation", previous.valueStart);
  }
  if (/multiline key/.test(message)) return found("unclosed", previous.valueStart);
  if (/^expected ':'|whitespace character is expected/.test(message)) return found("unclosed", line.valueStart);
  if (isAtColon) return found("needs_quotes", line.valueStart);
  if (/[@`%,]/.test(text.charAt(offset)) && offset <= line.valueStart) return found("needs_quotes", offset);
  if (isFirst) return /[\]}]/.test(text.charAt(offset)) ? found("syntax", offset) : found("indentation", line.start);
  return /^[|>*"'[{]/.test(line.value) ? unquoted("syntax", offset) : found("syntax", offset);
}

function lineAt(text: string, offset: number): Line {
  const before = text.slice(Math.max(0, offset - REACH), offset);
  const start = offset - before.length + before.lastIndexOf("\n") + 1;
  const [whole = ""] = text.slice(start, offset + REACH).split("\n", 1);
  const [lead] = LEAD.exec(whole) as RegExpExecArray;
  return { text: whole, start, value: whole.slice(lead.length), valueStart: start + lead.length };
}

function lineBefore(text: string, { start }: Line): Line {
  const { length } = text.slice(0, start).trimEnd();
  return lineAt(text, length);
}
