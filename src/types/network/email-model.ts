import type { Brand } from "../../core/brand.js";
import { Model } from "../../core/model.js";
import { contentOfName, splitName } from "./display-name.js";
import { Host } from "./host-model.js";
import { dotAtomCause, type EmailComments, type Side, splitMailbox } from "./mailbox.js";

/** An email address. */
export class Email extends Model {
  /** The display name, the local part and the comments as written, and the host in canonical form. */
  declare readonly text: Brand<string, "Email">;

  constructor(text: string) {
    super();
    this.text = text as Email["text"];
  }

  /** `text` without a display name or comments: what a mail server is given. */
  get address(): string {
    const [[, local], [, domain]] = sidesOf(this);
    return `${local}@${domain}`;
  }

  /** The name before the angle brackets, without quotes and escapes, if there is one. */
  get displayName(): string | undefined {
    return contentOfName(splitName(this.text)[0]);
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
  return splitMailbox(splitName(text)[1]) as readonly [Side, Side];
}

function contentOf(comment: string): string | undefined {
  return comment ? comment.slice(1, -1) : undefined;
}
