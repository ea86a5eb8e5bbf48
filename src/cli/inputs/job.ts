import type { InputFlags, InputFormat } from "../options.js";
import type { Findings } from "../report/findings.js";
import type { Schema } from "../schemas/schema.js";
import type { Host } from "../session.js";

/** The check of one file. */
export interface Job {
  readonly file: string;
  /** The content of a document, if it had to be read to find its schema. */
  readonly bytes: Uint8Array | undefined;
  readonly format: InputFormat;
  readonly schema: Schema;
  readonly flags: InputFlags;
  readonly host: Host;
  readonly findings: Findings;
}
