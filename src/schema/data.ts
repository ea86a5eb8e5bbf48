// JSON data as schema documents see it (JSON Schema Core, section 4.2), where an integer may be a bigint.

/** A JSON object. */
export type Members = Readonly<Record<string, unknown>>;

/** A number as a document holds it. In JSON Structure, the wide integers and `decimal` are text. */
export type Numeric = number | bigint | string;

/** Is this piece of JSON data an object? */
export function isObject(data: unknown): data is Members {
  return typeof data === "object" && data !== null && !Array.isArray(data);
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

/** The index of each item that equals an earlier one, with the index of the first. */
export function repeatsIn(items: readonly unknown[]): [index: number, first: number][] {
  const firstIndexes = new Map<string, number>();
  const repeats: [number, number][] = [];
  for (const [index, identity] of items.map(identityOf).entries()) {
    const first = firstIndexes.get(identity);
    if (first === undefined) firstIndexes.set(identity, index);
    else repeats.push([index, first]);
  }
  return repeats;
}

/** A bound as an issue's params hold it, since JSON has no bigint and no -0. */
export function shown(bound: Numeric): number | string {
  return typeof bound === "number" ? bound + 0 : `${bound}`;
}
