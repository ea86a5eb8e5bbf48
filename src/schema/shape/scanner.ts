import { DefinitionError } from "../../core/errors.js";
import { MAX_DEPTH } from "../../core/limits.js";
import { printable } from "../../core/printable.js";
import { toIssue } from "../../core/problem.js";
import { endOf } from "../../formats/sticky.js";
import { brokenRule } from "../problems.js";

// The patterns for quoted text and for a pattern keep a place for each character, and would run out of stack.
const MAX_LENGTH = 1_000_000;

const SPACE = /\s*/y;
const QUOTED = /"(?:[^"\\]|\\.)*"|'[^']*'/y;

/** A place in the text of a shape. Every reader skips white space first, and every problem says where it is. */
export class Scanner {
  readonly #text: string;
  #index = 0;
  #depth = 0;

  constructor(text: string) {
    this.#text = text;
    if (text.length > MAX_LENGTH) this.fail(`the shape is longer than ${MAX_LENGTH} characters`, 0);
  }

  /** Moves to the next token, and gives its index. */
  skipSpace(): number {
    this.#index = endOf(SPACE, this.#text, this.#index);
    return this.#index;
  }

  isAtEnd(): boolean {
    return this.skipSpace() === this.#text.length;
  }

  /** Is this token next? */
  sees(token: string): boolean {
    return this.#text.startsWith(token, this.skipSpace());
  }

  /** Reads this token, if it is next. */
  take(token: string): boolean {
    const isNext = this.sees(token);
    if (isNext) this.#index += token.length;
    return isNext;
  }

  /** Reads a token that must be next. */
  expect(token: string): void {
    if (!this.take(token)) this.expected(`"${token}"`);
  }

  /** Reads what a sticky pattern matches, if it does. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.skipSpace();
    const found = pattern.exec(this.#text)?.[0];
    this.#index += found?.length ?? 0;
    return found;
  }

  /** Reads text in double quotes, with JSON's escapes, or in single quotes, with none. */
  quoted(): string | undefined {
    if (!this.sees('"') && !this.sees("'")) return undefined;
    const start = this.#index;
    const token = this.match(QUOTED) ?? this.fail("the quote is not closed");
    try {
      return token[0] === "'" ? token.slice(1, -1) : JSON.parse(token);
    } catch {
      return this.fail("text in double quotes must be a JSON string", start);
    }
  }

  /** Reads items up to a closing token, or to the end. White space, a comma or a semicolon may part them. */
  eachUntil<Item>(closer: string | undefined, readItem: () => Item): Item[] {
    const items: Item[] = [];
    this.checkDepth(++this.#depth);
    while (!(closer === undefined ? this.isAtEnd() : this.take(closer))) {
      items.push(readItem());
      if (!this.take(",")) this.take(";");
    }
    this.#depth--;
    return items;
  }

  /** Reads something that is nested in what is being read. */
  deeper<Value>(read: () => Value): Value {
    this.checkDepth(++this.#depth);
    const value = read();
    this.#depth--;
    return value;
  }

  checkDepth(depth: number): void {
    if (depth > MAX_DEPTH) this.fail(`the shape is nested more than ${MAX_DEPTH} levels deep`);
  }

  /** Asks a question of what follows, and moves back. */
  peek(ask: () => boolean): boolean {
    const start = this.#index;
    const answer = ask();
    this.#index = start;
    return answer;
  }

  /** Makes a type, and puts a factory's complaint at the index where the type starts. */
  blaming<Value>(start: number, make: () => Value): Value {
    try {
      return make();
    } catch (error) {
      if (error instanceof DefinitionError && error.issues.length === 0) this.fail(error.message, start);
      throw error;
    }
  }

  expected(what: string): never {
    return this.fail(`expected ${what}`);
  }

  /** Throws a `DefinitionError` for the next token, or for the text at an index. */
  fail(rule: string, index: number = this.skipSpace()): never {
    const lines = this.#text.slice(0, index).split("\n");
    const place = { line: lines.length, column: (lines.at(-1) as string).length + 1 };
    const where = `${this.#text.includes("\n") ? `line ${place.line}, ` : ""}column ${place.column}`;
    throw new DefinitionError(printable(`fromShape: ${rule} (at ${where})`), [
      { ...toIssue(brokenRule(rule), []), ...place },
    ]);
  }
}
