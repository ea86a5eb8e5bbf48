// Makers of input. Each gives a function of the size, which for text is its length.

/** Text of one piece over and over, between a start and an end. */
export const repeated =
  (start, piece, end = "") =>
  (size) =>
    start + piece.repeat(Math.ceil(size / piece.length)) + end;

/** Text of pieces that differ, between a start and an end. */
export const numbered =
  (start, pieceOf, end = "") =>
  (size) => {
    const pieces = [start];
    for (let length = 0; length < size; length += pieces.at(-1).length) pieces.push(pieceOf(pieces.length - 1));
    return pieces.join("") + end;
  };

export const listOf = (itemOf) => (size) => Array.from({ length: size }, (_, index) => itemOf(index));

export const nest = (depth, wrap, core) => Array.from({ length: depth }).reduce(wrap, core);

const PIECES = [..."0a -.:/\\\"'(%\né中😀\u0301\ud800", "0.", "0 ", "a.", "a-", "\r\n", "%41", "xn--"];

/** Long runs of awkward characters, put at each of the marks (`§`) in turn. */
export function runsIn(templates, morePieces = []) {
  return templates.flatMap((template) =>
    [...template.matchAll(/§/g)].flatMap(({ index }) => {
      const [start, end] = [template.slice(0, index), template.slice(index + 1)].map((part) =>
        part.replaceAll("§", ""),
      );
      return [...PIECES, ...morePieces].map((piece) => ({
        label: `${JSON.stringify(piece)} after ${JSON.stringify(start.slice(-12))}`,
        input: repeated(start, piece, end),
      }));
    }),
  );
}

/** Cases from rows of a label, an input, and the code of the limit that it passes, if any. */
export function casesOf(name, size, run, rows) {
  return rows.map(([label, input, limit]) => ({ name: `${name}: ${label}`, size, input, run, limit }));
}
