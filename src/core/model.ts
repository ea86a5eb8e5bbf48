import { tagOf } from "./inspect.js";

/**
 * The base of every value with parts. A model is read-only, and its `text` is canonical.
 *
 * A subclass keeps what identifies it (usually `text`) in own properties and everything else behind getters and `#`
 * fields, which deep equality does not see.
 */
export abstract class Model {
  /** The canonical spelling, which parses back to an equal value. */
  abstract readonly text: string;

  /** The same as `text`. */
  toString(): this["text"] {
    return this.text;
  }

  /** The same as `text`, so that `JSON.stringify` writes it. */
  toJSON(): this["text"] {
    return this.text;
  }

  /** What a database stores: `text`, or the count of a size. node-postgres calls it for a query's parameter. */
  toPostgres(): string {
    return this.text;
  }

  /** `toPostgres()` as a MySQL literal. mysql2 calls it for a `?` of `query`. */
  toSqlString(): string {
    const text = this.toPostgres();
    // How to escape depends on the server's SQL mode. Hexadecimal digits mean the same in every mode.
    if (!/[^ -~]|['\\]/.test(text)) return `'${text}'`;
    const digits = Array.from(new TextEncoder().encode(text), (byte) => byte.toString(16).padStart(2, "0"));
    return `_utf8mb4 X'${digits.join("")}'`;
  }

  /** Gives `text` where text is wanted, and rejects `<`, which would compare spellings. */
  [Symbol.toPrimitive](hint: string): string | bigint {
    if (hint === "number") throw new TypeError(`${this.constructor.name} is not a number: compare its parts instead`);
    return this.text;
  }

  /** Marks a model for every copy of this package. */
  get [Symbol.toStringTag](): string {
    return "Model";
  }
}

/** The `text` of a model from any copy of this package, or `undefined` for anything else. */
export function textOfModel(input: unknown): string | undefined {
  if (tagOf(input) !== "Model") return undefined;
  try {
    const { text } = input as Model;
    return typeof text === "string" ? text : undefined;
  } catch {
    return undefined; // An object with a model's prototype but not its fields.
  }
}
