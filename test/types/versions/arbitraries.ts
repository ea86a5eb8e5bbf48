import fc from "fast-check";

/** Text made of one piece from each argument, which is an arbitrary or a list. */
export const joined = (...pieces) =>
  fc
    .tuple(...pieces.map((piece) => (Array.isArray(piece) ? fc.constantFrom(...piece) : piece)))
    .map((all) => all.join(""));

const NUMBERS = ["0", "1", "2", "10"];
const PRERELEASES = ["", "", "", "-0", "-2", "-11", "-a", "-B", "-a.1", "-a.b", "-0v", "--", "-x"];

/** Valid versions, from so few numbers that they often meet. */
export const versions = joined(NUMBERS, ["."], NUMBERS, ["."], NUMBERS, PRERELEASES, ["", "", "+01.a-b"]);

/** Versions that may be cut short or end in a wildcard. */
export const partials = fc.oneof(versions, joined(NUMBERS, ["", ".x", ".*.*", ".0", ".1", ".2.X"]));
