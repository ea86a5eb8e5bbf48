import { forReadBack } from "../../compose/internal/intercept.js";
import type { Path } from "../../core/issue.js";
import { parserOf } from "../../core/parser.js";
import type { Infer, Type } from "../../core/type.js";
import { entriesOf, lossOf, READ_BACK } from "../fields/write.js";
import { fromForm } from "./from-form.js";

/**
 * Writes a query string, without a `?`, that `fromForm` reads back as an equal value. Blank text and `null` are
 * written as a blank, and an empty list not at all, so they may read back as absent.
 * @throws TypeError, naming the place, if anything would be rejected or read back as another value.
 * @example
 * toQuery(object({ q: line(), id: array(integer()) }), { q: "green tea", id: [1, 2] }); // => "q=green+tea&id=1&id=2"
 */
export function toQuery<T extends Type>(type: T, value: Infer<T>): string {
  const { encode } = parserOf(type, "toQuery");
  const wire = encode(value);
  const entries = entriesOf(wire);
  let loss: string | undefined;
  // Repeated keys are the custom. Numbered ones also hold what those cannot, such as a union's list of one item.
  for (const spell of [repeatedKeyOf, numbered]) {
    const query = new URLSearchParams(entries.map(({ path, text }) => [spell(path), text ?? ""])).toString();
    loss = lossOf(wire, fromForm(forReadBack(type), query, READ_BACK), encode);
    if (loss === undefined) return query;
  }
  throw new TypeError(`toQuery: a query string cannot hold this value: ${loss}`);
}

/** The key of a value in a form, where the items of a list repeat its key. */
export function repeatedKeyOf(path: Path): string {
  return spelled(path.length > 1 && typeof path.at(-1) === "number" ? path.slice(0, -1) : path, false);
}

function numbered(path: Path): string {
  return spelled(path, true);
}

// Brackets keep a dot in a key from nesting.
function spelled(path: Path, guardsDots: boolean): string {
  return path.map((key, depth) => (depth > 0 || (guardsDots && `${key}`.includes(".")) ? `[${key}]` : key)).join("");
}
