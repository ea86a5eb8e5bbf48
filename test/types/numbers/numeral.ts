import { parserOf } from "../../../src/core/parser.js";
import { finish, startRun } from "../../../src/core/run.js";

function outcome(type, method, text) {
  const run = startRun();
  const result = finish(run, parserOf(type, "test")[method](text, run));
  return result.ok ? result.value : (result.error.params.reason ?? result.error.code);
}

/** What a type makes of a document's bare number: the value, or else the reason or the code. */
export const fromNumeral = (type, digits) => outcome(type, "readNumeral", digits);

/** The same for text from a format that has nothing but text. */
export const fromSpelling = (type, text) => outcome(type, "readSpelling", text);

/** The type as `strict` makes it again. */
export const withoutText = (type) => parserOf(type, "test").withoutText();

/** How well the type reads numbers and text: 0 not at all, 1 by converting, 2 as they are. */
export const fits = (type) => ["number", "string"].map(parserOf(type, "test").fit);
