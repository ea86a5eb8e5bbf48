import type { Brand } from "../../core/brand.js";
import { Model } from "../../core/model.js";
import { Host } from "./host-model.js";
import { dotAtomCause, type EmailComments, type Side, splitMailbox } from "./mailbox.js";

/** An email address. */
export class Email extends Model {
  /** The local part and the comments as written, and the host in canonical form. */
  declare readonly text: Brand<string, "Email">;

  constructor(text: string) {
    super();
    this.text = text as Email["text"];
  }

  /** `text` without comments: what a mail server is given. */
  get address(): string {
    const [[, local], [, domain]] = sidesOf(this);
    return `${local}@${domain}`;
  }

  /** The content of the part before the `@`, without quotes and escapes. */
  get localPart(): string {
    const [[, local]] = sidesOf(this);
    return local.startsWith('"') ? local.slice(1, -1).replace(/\\(.)/g, "$1") : local;
  }

  /** Can `localPart` be written only in quotes? */
  get needsQuotes(): boolean {
    return dotAtomCause(this.localPart) !== undefined;
  }

  /** The part after the `@`. */
  get host(): Host {
    const [, [, domain]] = sidesOf(this);
    return new Host(domain.includes(":") ? domain.replace("IPv6:", "") : domain.replace(/[[\]]/g, ""));
  }

  /** The comments around each part. */
  get comments(): EmailComments {
    const [local, domain] = sidesOf(this);
    return {
      beforeLocalPart: contentOf(local[0]),
      afterLocalPart: contentOf(local[2]),
      beforeDomain: contentOf(domain[0]),
      afterDomain: contentOf(domain[2]),
    };
  }
}

function sidesOf({ text }: Email): readonly [Side, Side] {
  return splitMailbox(text) as readonly [Side, Side];
}

function contentOf(comment: string): string | undefined {
  return comment ? comment.slice(1, -1) : undefined;
}
