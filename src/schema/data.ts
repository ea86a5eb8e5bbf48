// JSON data as schema documents see it (JSON Schema Core, section 4.2), where an integer may be a bigint.

/** A JSON object. */
export type Members = Readonly<Record<string, unknown>>;

/** A number as a document holds it. In JSON Structure, the wide integers and `decimal` are text. */
export type Numeric = number | bigint | string;

/** The kinds of JSON data. */
export const JSON_KINDS = ["string", "number", "boolean", "null", "array", "object"] as const;

/** A kind of JSON data. */
export type JsonKind = (typeof JSON_KINDS)[number];

/** Is this piece of JSON data an object? */
export function isObject(data: unknown): data is Members {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}

/** Is this piece of JSON data an object or an array? */
export function hasParts(data: unknown): data is object {
  return typeof data === "object" && data !== null;
}

/** Is this piece of JSON data a number? */
export function isNumeric(data: unknown): data is number | bigint {
  return typeof data === "number" || typeof data === "bigint";
}

/** Text that two pieces of data share exactly when they are equal: `1`, `1.0` and `1n` are, in any order of keys. */
export function identityOf(data: unknown): string {
  if (isNumeric(data)) return String(Number.isInteger(data) ? BigInt(data) : data);
  if (Array.isArray(data)) return `[${data.map(identityOf)}]`;
  if (!isObject(data)) return JSON.stringify(data);
  const members = Object.keys(data).map((key) => `${JSON.stringify(key)}:${identityOf(data[key])}`);
  return `{${members.sort()}}`;
}

/** Makes the test of whether data equals one of these values. */
export function equalsOneOf(values: readonly unknown[]): (data: unknown) => boolean {
  const primitives = new Set(values.filter((value) => !hasParts(value)).map(comparable));
  const identities = new Set(values.filter(hasParts).map(identityOf));
  return (data) =>
    hasParts(data) ? identities.size > 0 && identities.has(identityOf(data)) : primitives.has(comparable(data));
}

/** The index of each item that equals an earlier one, with the index of the first. */
export function repeatsIn(items: readonly unknown[]): [index: number, first: number][] {
  const repeats: [number, number][] = [];
  if (items.length < 2) return repeats;
  const [ofPrimitives, ofIdentities] = [new Map<unknown, number>(), new Map<unknown, number>()];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const firstIndexes = hasParts(item) ? ofIdentities : ofPrimitives;
    const key = hasParts(item) ? identityOf(item) : comparable(item);
    const first = firstIndexes.get(key);
    if (first === undefined) firstIndexes.set(key, index);
    else repeats.push([index, first]);
  }
  return repeats;
}

// A reader may give a whole number as a bigint, which must still equal the same number as a double.
function comparable(value: unknown): unknown {
  // biome-ignore lint/suspicious/noDoubleEquals: it compares a bigint with a number exactly
  return typeof value === "bigint" && (value as unknown) == Number(value) ? Number(value) : value;
}

/** A bound as an issue's params hold it, since JSON has no bigint and no -0. */
export function shown(bound: Numeric): number | string {
  return typeof bound === "number" ? bound + 0 : `${bound}`;
}
