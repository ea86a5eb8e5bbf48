// `replace` and `+=` hold up to 100 bytes for each piece of their result, which a long text may not afford.

const LONG_TEXT = 65_536;
const PIECES_PER_JOIN = 8192;

/** Replaces each match of a global pattern, in no more memory than two copies of the text. */
export function replaced(text: string, pattern: RegExp, change: (match: string) => string): string {
  return text.length < LONG_TEXT ? text.replace(pattern, change) : joined(piecesOf(text, pattern, change));
}

/** Joins any number of pieces, of which it holds only a few at a time. */
export function joined(pieces: Iterable<string>): string {
  const parts: string[] = [];
  const held: string[] = [];
  for (const piece of pieces) if (held.push(piece) === PIECES_PER_JOIN) parts.push(held.splice(0).join(""));
  return [...parts, ...held].join("");
}

function* piecesOf(text: string, pattern: RegExp, change: (match: string) => string): Generator<string> {
  let end = 0;
  for (const { 0: match, index } of text.matchAll(pattern)) {
    yield text.slice(end, index);
    yield change(match);
    end = index + match.length;
  }
  yield text.slice(end);
}
