// What every writer of a document does first: make sure that nothing would be dropped or changed on the way out.
import { isArray, isRecord, setOwn, tagOf } from "../core/inspect.js";
import { describeIssue } from "../core/printable.js";

/** A value without parts that some format can hold. */
export type Atom = string | number | bigint | boolean | null;

/** Plain data, with no `undefined`, class or cycle in it. */
export type Data = Atom | readonly Data[] | { readonly [key: string]: Data };

/** Names a value or key that the format cannot hold, such as "null". It gives `undefined` for any other. */
export type UnwritableTest = (atom: Atom) => string | undefined;

const ATOMS = ["string", "number", "bigint", "boolean"];

/**
 * What `encode` gave, as plain data. A key that holds `undefined` is absent, and a date or model is its text.
 * @throws TypeError that names the path of anything else that cannot be written.
 */
export function writable(owner: string, wire: unknown, nameUnwritable: UnwritableTest): Data {
  const path: (string | number)[] = [];
  const ancestors = new Set<unknown>();

  function reject(what: string): never {
    throw new TypeError(`${owner}: ${describeIssue({ path, message: `cannot write ${what}` })}`);
  }

  function checked(atom: Atom): Atom {
    const cause = nameUnwritable(atom);
    return cause === undefined ? atom : reject(cause);
  }

  function dataOf(value: unknown): Data {
    if (value === null || ATOMS.includes(typeof value)) return checked(value as Atom);
    if (typeof value !== "object") return reject(value === undefined ? "undefined" : `a ${typeof value}`);
    if (tagOf(value) === "Secret") return reject("a secret that its type does not declare");
    const text = "toJSON" in value && typeof value.toJSON === "function" ? value.toJSON() : undefined;
    if (typeof text === "string") return checked(text);
    if (ancestors.has(value)) return reject("a value that holds itself");
    ancestors.add(value);
    const data = isArray(value) ? Array.from(value, partOf) : fieldsOf(value);
    ancestors.delete(value);
    return data;
  }

  function fieldsOf(value: object): Data {
    if (!isRecord(value)) return reject(`this ${tagOf(value)}`);
    const fields: Record<string, Data> = {};
    for (const key of Object.keys(value)) {
      if (value[key] !== undefined) setOwn(fields, checked(key) as string, partOf(value[key], key));
    }
    return fields;
  }

  function partOf(value: unknown, key: string | number): Data {
    path.push(key);
    const data = dataOf(value);
    path.pop();
    return data;
  }

  return dataOf(wire);
}

/** A finite double, spelled so that it reads back as itself: a whole one past the safe range must not look exact. */
export function spellDouble(value: number): string {
  if (Object.is(value, -0)) return "-0.0";
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
}
