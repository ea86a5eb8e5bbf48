// The units of sizes, and the grammar of their names.

/** The prefixes of units: each SI one, and its IEC twin with an `i`. */
export type SizePrefix = "" | `${"K" | "M" | "G" | "T" | "P" | "E" | "Z" | "Y"}${"" | "i"}`;

/** A unit of bytes, such as `"KB"` or `"MiB"`. */
export type ByteUnit = `${SizePrefix}B`;

/** A unit of bits, such as `"Kb"` or `"Mib"`. */
export type BitUnit = `${SizePrefix}b`;

/** Any unit of size. */
export type SizeUnit = ByteUnit | BitUnit;

/** Which prefixes to choose from: powers of 1000, of 1024, or all. */
export type SizeBase = "decimal" | "binary" | "both";

/** What a size counts. */
export type Family = "byte" | "bit";

/** A unit with its worth. */
export interface Unit {
  readonly name: SizeUnit;
  readonly family: Family;
  /** 0 without a prefix, 1 for `K` and `Ki`, and so on. */
  readonly power: number;
  readonly isBinary: boolean;
  readonly bits: bigint;
}

/** The letters of the prefixes, from power 1. */
export const PREFIXES = "KMGTPEZY";

/** How many bits one of each family is. */
export const BITS_IN: Readonly<Record<Family, bigint>> = { byte: 8n, bit: 1n };

function makeUnit(family: Family, power: number, isBinary: boolean): Unit {
  const name = `${PREFIXES[power - 1] ?? ""}${isBinary ? "i" : ""}${family === "byte" ? "B" : "b"}` as SizeUnit;
  return { name, family, power, isBinary, bits: BITS_IN[family] * (isBinary ? 1024n : 1000n) ** BigInt(power) };
}

function unitsOf(family: Family): Unit[] {
  const prefixed = [...PREFIXES].flatMap((_, index) => [false, true].map((i) => makeUnit(family, index + 1, i)));
  return [makeUnit(family, 0, false), ...prefixed];
}

/** Every unit, from the smallest to the largest. */
export const UNITS: readonly Unit[] = [...unitsOf("bit"), ...unitsOf("byte")].sort((a, b) => Number(a.bits - b.bits));

const BY_NAME = new Map<unknown, Unit>(UNITS.map((unit) => [unit.name, unit]));

/** The unit with exactly this name. */
export function unitNamed(name: unknown): Unit | undefined {
  return BY_NAME.get(name);
}

/** The units of a family and a base, from the smallest. With `isMixed`, those of the other family too. */
export function unitsIn(family: Family, base: SizeBase, isMixed = false): readonly Unit[] {
  const fitsBase = (unit: Unit): boolean => base === "both" || !unit.power || unit.isBinary === (base === "binary");
  return UNITS.filter((unit) => (isMixed || unit.family === family) && fitsBase(unit));
}

/** The binary unit of the same prefix: `KiB` for `KB`. */
export function binaryTwin(unit: Unit): Unit {
  return unit.power === 0 ? unit : makeUnit(unit.family, unit.power, true);
}

const UNIT = /^(?:([KMGTPEZY])(i)?)?(b|bits?|bytes?)?$/i;

/** Reads a unit as people write it. Empty text, like a bare prefix, is of the family `bare`. */
export function readUnit(text: string, bare: Family, ignoreCase: boolean): Unit | undefined {
  const match = UNIT.exec(text);
  if (!match) return undefined;
  const [, prefix = "", binary, word] = match;
  const isBits = word === undefined ? bare === "bit" : word === "b" ? !ignoreCase : /^bit/i.test(word);
  return unitNamed(`${prefix.toUpperCase()}${binary ? "i" : ""}${isBits ? "b" : "B"}`);
}
