// The `Mailbox` of RFC 5321, section 4.1.2. RFC 6531, section 3.3, adds every character outside ASCII to its local part.
import { utf8LengthOf } from "../../core/utf8.js";
import { IPV4, readIpv6 } from "../../types/network/address.js";
import { NON_ASCII } from "../../types/network/name.js";
import { isIdnHostname, isLdhName } from "./hostname.js";

const ATOM = /^[\w!#$%&'*+/=?^`{|}~\x80-\ud7ff\ue000-\u{10ffff}-]+$/u;
const QUOTED = /^"(?:[ !#-[\]-~\x80-\ud7ff\ue000-\u{10ffff}]|\\[ -~])*"$/u;

// Section 4.5.3.1.1.
const MAX_LOCAL_BYTES = 64;

/** Is this an ASCII mailbox? */
export function isEmail(text: string): boolean {
  return !NON_ASCII.test(text) && isIdnEmail(text);
}

/** Is this a mailbox, in any script? */
export function isIdnEmail(text: string): boolean {
  const at = text.lastIndexOf("@");
  return at > 0 && isLocalPart(text.slice(0, at)) && isDomain(text.slice(at + 1));
}

function isLocalPart(text: string): boolean {
  const length = NON_ASCII.test(text) ? utf8LengthOf(text) : text.length;
  return length <= MAX_LOCAL_BYTES && (QUOTED.test(text) || text.split(".").every((atom) => ATOM.test(atom)));
}

function isDomain(text: string): boolean {
  const [, tag, address] = /^\[(IPv6:)?(.*)\]$/i.exec(text) ?? [];
  if (address === undefined) return isLdhName(text) || isIdnHostname(text);
  return tag ? readIpv6(address) !== undefined : IPV4.test(address);
}
