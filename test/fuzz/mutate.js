// Small random edits of text, and the search for the smallest text that still fails.

/** They stand for secrets: no message or params has a reason to hold one. */
export const CANARIES = ["s3cr3t", "7391846"];

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
const UNICODE = [
  ..."éßςİıſ\u212a中אع٣１。．＠／\x85\xa0\xad\u0301\u0338\u200b\u200d\u202e\u2028\ufeff\ufffd\uffff😀",
  "\ud800",
  "\udc00",
];
const NUMBERS = [
  ...[0, 1, 12, 13, 23, 24, 28, 29, 30, 31, 32, 59, 60, 64, 127, 128, 255, 256, 1000, 1024, 9999, 65535, 65536],
  ...[31n, 32n, 53n, 63n, 64n, 128n].flatMap((bits) => [2n ** bits - 1n, 2n ** bits, 2n ** bits + 1n]),
  ...["00", "-0", "0.0", "1.10", "0x1F", "1e3", "1e21", "1e400", "1e-400", "0.99999999999999999"],
].map(String);
const WORDS = ["__proto__", "constructor", "toString", "toJSON", "length", "null", "true", "xn--", "%41", "\r\n"];
const PIECES = [ASCII, ASCII, UNICODE, NUMBERS, WORDS, CANARIES];

const MAX_LENGTH = 2048;

function spanOf(text, random, longest) {
  const start = random.below(text.length + 1);
  return [start, Math.min(text.length, start + random.below(longest + 1))];
}

function excerptOf(text, random) {
  return text.slice(...spanOf(text, random, random.pick([1, 4, 24])));
}

function replaceSpan(text, random, longest, change) {
  const [start, end] = spanOf(text, random, longest);
  return text.slice(0, start) + change(text.slice(start, end)) + text.slice(end);
}

function replaceMatch(text, random, pattern, change) {
  const match = random.pick([...text.matchAll(pattern)]);
  return match ? text.slice(0, match.index) + change(match[0]) + text.slice(match.index + match[0].length) : text;
}

const EDITS = [
  (text, random) => replaceSpan(text, random, 1, () => random.pick(random.pick(PIECES))),
  (text, random) => replaceSpan(text, random, 6, () => ""),
  (text, random) => replaceSpan(text, random, 6, (span) => span.repeat(random.pick([2, 2, 3, 8, 62, 250]))),
  (text, random) => replaceSpan(text, random, 40, (span) => span[random.pick(["toUpperCase", "toLowerCase"])]()),
  (text, random) => replaceMatch(text, random, /\d+/g, () => random.pick(NUMBERS)),
  (text, random) => replaceMatch(text, random, /\d/g, () => random.below(10)),
  (text, random) => replaceMatch(text, random, /\w+/g, () => random.pick(random.pick(PIECES))),
  (text, random, other) => replaceMatch(text, random, /\w+/g, () => random.pick(other.match(/\w+/g) ?? [""])),
  (text, random, other) => replaceSpan(text, random, 2, () => excerptOf(other, random)),
  (text, random, other) => text.slice(0, random.below(text.length + 1)) + other.slice(random.below(other.length)),
];

/** Text that is a few edits from `text`. `other` is more of the same language, to take pieces from. */
export function mutateText(text, random, other) {
  let mutant = text;
  do mutant = random.pick(EDITS)(mutant, random, other).slice(0, MAX_LENGTH);
  while (random.oneIn(3));
  return mutant;
}

/** Like `mutateText`, but JSON mostly stays JSON: a value is moved, dropped, wrapped or respelled. */
export function mutateJson(text, random, other) {
  const [root, donor] = [text, other].map(holderOf);
  if (!root || !donor || random.oneIn(4)) return mutateText(text, random, other);
  const [parent, key] = random.pick(slotsOf(root));
  const [donorParent, donorKey] = random.pick(slotsOf(donor));
  const gift = donorParent[donorKey];
  const value = parent[key];
  if (!Array.isArray(parent) && random.oneIn(4)) parent[donorKey] = gift;
  else if (typeof value === "string" && random.oneIn(2)) parent[key] = mutateText(value, random, String(donorKey));
  else parent[key] = random.pick([gift, gift, undefined, null, true, -1, 0, 1.5, "", [], {}, [value], [value, value]]);
  return (JSON.stringify(root[0]) ?? "").slice(0, MAX_LENGTH);
}

function holderOf(text) {
  try {
    return [JSON.parse(text)];
  } catch {
    return undefined;
  }
}

function slotsOf(parent) {
  if (typeof parent !== "object" || parent === null) return [];
  return Object.keys(parent).flatMap((key) => [[parent, key], ...slotsOf(parent[key])]);
}

/** Cuts spans out of text for as long as it goes on failing. */
export async function shrink(text, fails) {
  let smallest = text;
  for (let size = text.length; size > 0; size = size > 32 ? size >> 1 : size - 1) {
    for (let at = 0; at + size <= smallest.length; ) {
      const shorter = smallest.slice(0, at) + smallest.slice(at + size);
      if (await fails(shorter)) smallest = shorter;
      else at += size > 32 ? size : 1;
    }
  }
  return smallest === text ? text : shrink(smallest, fails);
}
