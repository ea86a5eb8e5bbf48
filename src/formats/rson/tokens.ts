// The tokens of RSON. Strings and numbers are JSON's (RFC 8259, sections 6 and 7).
import { spend } from "../budget.js";
import { withCause } from "../causes.js";
import { ESCAPE, NUMBER_LIKE, NUMERAL, UNESCAPED } from "../json/walk.js";
import { ProblemFound } from "../places.js";
import { Scalar } from "../scalar.js";
import { endOf } from "../sticky.js";
import { invalidRson, type RsonReason } from "./wording.js";

const SPACE = /[ \t\r\n]*/y;
const LINE_COMMENT = /\/\/[^\r\n]*/y;
const NAME = /[\p{XID_Start}_]\p{XID_Continue}{0,9999}/uy;
const CHARACTER = /'(?:\\'|\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})|(?!['\\])[ -\u{10ffff}])'/uy;
const EXACT_INTEGER = /^-?\d{1,15}$/;

/** Reads a text token by token. After each, it stands at the start of the next. */
export class Tokens {
  readonly text: string;
  at = 0;

  constructor(text: string) {
    this.text = text;
    this.#advance(0);
  }

  /** The first character of the next token, or `undefined` at the end. */
  get next(): string | undefined {
    return this.text[this.at];
  }

  /** Ends the read. At the end of the text, whatever was expected, the cause is that it ends. */
  reject(reason: RsonReason, offset = this.at): never {
    const problem = invalidRson(offset === this.text.length && reason !== "empty" ? "incomplete" : reason);
    throw new ProblemFound(withCause({ problem, offset, path: [] }, this.text));
  }

  /** Takes a token, if it is the next. */
  take(token: string): boolean {
    const isNext = this.text.startsWith(token, this.at);
    if (isNext) this.#advance(this.at + token.length);
    return isNext;
  }

  /** Takes a name, if one is next. */
  name(): string | undefined {
    return this.#match(NAME);
  }

  /** Takes a number, if one is next. One that a double might change keeps its digits. */
  number(): number | Scalar | undefined {
    const start = this.at;
    const numeral = this.#match(NUMBER_LIKE);
    if (numeral === undefined) return undefined;
    if (!NUMERAL.test(numeral)) this.reject("number", start);
    return EXACT_INTEGER.test(numeral) ? Number(numeral) : new Scalar(numeral);
  }

  /** Takes the character in single quotes that is next. */
  character(): string {
    const written = (this.#match(CHARACTER) ?? this.reject("character")).slice(1, -1);
    if (written === "\\'") return "'";
    return written.startsWith("\\") ? JSON.parse(`"${written}"`) : written;
  }

  /** Takes the string that is next. */
  string(): string {
    const { text, at: start } = this;
    let end = endOf(UNESCAPED, text, start + 1);
    const hasEscapes = text[end] === "\\";
    while (text[end] === "\\") {
      const escaped = endOf(ESCAPE, text, end);
      if (escaped === end) this.reject("escape", end);
      end = endOf(UNESCAPED, text, escaped);
    }
    if (text[end] !== '"') this.reject("control_character", end);
    this.#advance(end + 1);
    if (!hasEscapes) return text.slice(start + 1, end);
    spend(2 * (end - start));
    return JSON.parse(text.slice(start, end + 1));
  }

  /** Are a key and its colon next? */
  hasKeyNext(): boolean {
    const start = this.at;
    const key = this.next === '"' ? this.string() : this.name();
    const isKey = key !== undefined && this.next === ":" && !this.take("::");
    this.at = start;
    return isKey;
  }

  #match(pattern: RegExp): string | undefined {
    const start = this.at;
    const end = endOf(pattern, this.text, start);
    if (end === start) return undefined;
    this.#advance(end);
    return this.text.slice(start, end);
  }

  // Moves on to `end`, and past the white space and comments there.
  #advance(end: number): void {
    const { text } = this;
    this.at = endOf(SPACE, text, end);
    while (this.next === "/") {
      const close = text[this.at + 1] === "*" ? text.indexOf("*/", this.at + 2) : undefined;
      if (close === -1) this.reject("incomplete");
      const after = close === undefined ? endOf(LINE_COMMENT, text, this.at) : close + 2;
      if (after === this.at) return;
      this.at = endOf(SPACE, text, after);
    }
  }
}
