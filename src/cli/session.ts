import type { Writable } from "node:stream";
import { CommandError } from "./command-error.js";

/** The part of `process` that the command uses. */
export interface Host {
  readonly stdin: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean };
  readonly stdout: Sink;
  readonly stderr: Sink;
  readonly env: Readonly<Record<string, string | undefined>>;
  cwd(): string;
}

/** A stream that may be a terminal. */
export type Sink = Writable & { readonly isTTY?: boolean; readonly columns?: number };

/** What one run of a subcommand works with. */
export interface Session {
  readonly host: Host;
  readonly stdout: Output;
  readonly stderr: Output;
  /** Ends the report with what was thrown. It is set once a report has begun. */
  abort?: (thrown: unknown) => Promise<void>;
}

/** Standard output or standard error. */
export class Output {
  /** Can a line be written over? */
  readonly isTerminal: boolean;
  readonly hasColor: boolean;
  /** Has the reader gone, as `head` does once it has enough? What is written from then on is dropped. */
  isClosed = false;
  readonly #sink: Sink;

  constructor(sink: Sink, env: Host["env"]) {
    this.isTerminal = sink.isTTY === true && env.TERM !== "dumb";
    this.hasColor = this.isTerminal && !env.NO_COLOR;
    this.#sink = sink;
    sink.on("error", () => {}); // Each write hears of its own error.
  }

  /** Resolves once the data is taken, so that a slow reader slows us down instead of filling the memory. */
  async write(data: string | Uint8Array): Promise<void> {
    if (this.isClosed || data.length === 0) return;
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) => this.#sink.write(data, done));
    if (!error) return;
    this.isClosed = true;
    if (error.code !== "EPIPE" && error.code !== "ECONNRESET") throw new CommandError(`cannot write: ${error.message}`);
  }
}

/** The session of a process. */
export function sessionOf(host: Host): Session {
  return { host, stdout: new Output(host.stdout, host.env), stderr: new Output(host.stderr, host.env) };
}
