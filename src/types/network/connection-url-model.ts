import type { Brand } from "../../core/brand.js";
import { Model } from "../../core/model.js";
import { type Connection, redacted } from "./connection.js";
import { Host } from "./host-model.js";

/** The address of a database or a broker. Its parts are decoded. `text` and JSON hold its password. */
export class ConnectionUrl extends Model {
  /** The URL as it was written. */
  declare readonly text: Brand<string, "ConnectionUrl">;
  readonly #parts: Connection;

  constructor(text: string, parts: Connection) {
    super();
    this.text = text as ConnectionUrl["text"];
    this.#parts = parts;
  }

  /** In lower case, without the colon. */
  get scheme(): string {
    return this.#parts.scheme;
  }

  /** What stands before the password, if there is an `@`. It may be empty. */
  get user(): string | undefined {
    return this.#parts.user;
  }

  /** What follows the first colon before the `@`, if there is one. */
  get password(): string | undefined {
    return this.#parts.password;
  }

  /** Each host with its port, in order and without a final dot. There may be none. */
  get hosts(): readonly Host[] {
    return this.#parts.hosts.map((text) => new Host(text));
  }

  /** The path with its first slash, or `""`. */
  get path(): string {
    return this.#parts.path;
  }

  /** The parameters of the query. A name that is repeated has its last value here; see `valuesOf`. */
  get params(): Readonly<Record<string, string>> {
    return Object.fromEntries(this.#parts.query);
  }

  /** Every value of one parameter, in order. */
  valuesOf(name: string): readonly string[] {
    return this.#parts.query.filter(([each]) => each === name).map(([, value]) => value);
  }

  /** What `console.log` shows in Node, Deno and Bun. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `ConnectionUrl { ${redacted(this.text)} }`;
  }
}
