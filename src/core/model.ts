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
