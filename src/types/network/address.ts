// The text of IP addresses. An address is its bytes: 4 of them or 16.

const OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";

/** Four decimal parts. A leading zero is rejected, since some resolvers read it as octal (RFC 3986, section 7.4). */
export const IPV4: RegExp = /* @__PURE__ */ new RegExp(`^${OCTET}\\.${OCTET}\\.${OCTET}\\.${OCTET}$`);

/** Six full groups and a full dotted tail. */
export const MAX_IPV6_LENGTH = 45;

/** The bytes of an IPv4 address, if the text is one. */
export function readIpv4(text: string): number[] | undefined {
  return IPV4.test(text) ? text.split(".").map(Number) : undefined;
}

/** The bytes of an IPv6 address without brackets or zone (RFC 4291, section 2.2), if the text is one. */
export function readIpv6(text: string): number[] | undefined {
  if (text.length > MAX_IPV6_LENGTH) return undefined;
  const gap = text.indexOf("::");
  const head = readGroups(gap < 0 ? text : text.slice(0, gap), gap < 0);
  if (gap < 0) return head?.length === 16 ? head : undefined;
  const tail = readGroups(text.slice(gap + 2), true);
  if (!head || !tail || head.length + tail.length >= 16) return undefined;
  while (head.length + tail.length < 16) head.push(0);
  return head.concat(tail);
}

function readGroups(text: string, mayEndDotted: boolean): number[] | undefined {
  const bytes: number[] = [];
  for (let at = 0; text && at <= text.length; at++) {
    const start = at;
    let value = 0;
    for (; at < text.length && text[at] !== ":" && text[at] !== "."; at++)
      value = value * 16 + hexDigit(text.charCodeAt(at));
    if (text[at] === ".") {
      const dotted = mayEndDotted ? readIpv4(text.slice(start)) : undefined;
      return dotted && bytes.concat(dotted);
    }
    if (at === start || at - start > 4 || Number.isNaN(value)) return undefined;
    bytes.push(value >> 8, value & 255);
  }
  return bytes;
}

function hexDigit(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x61 + 10 : Number.NaN;
}

/** The bytes of an address that is known to be valid. */
export function bytesOf(address: string): number[] {
  return (readIpv4(address) ?? readIpv6(address)) as number[];
}

/** The canonical text of an address: dotted decimal, or that of RFC 5952. */
export function writeAddress(bytes: readonly number[]): string {
  if (bytes.length === 4) return bytes.join(".");
  const groups: string[] = [];
  let [zeros, longest, end] = [0, 1, 0];
  for (let at = 0; at < 16; at += 2) {
    const value = (bytes[at] as number) * 256 + (bytes[at + 1] as number);
    groups.push(value.toString(16));
    zeros = value ? 0 : zeros + 1;
    // Section 4.2: "::" stands for the first longest run of two or more zero groups.
    if (zeros > longest) [longest, end] = [zeros, groups.length];
  }
  if (end === 0) return groups.join(":");
  // Section 5: an IPv4-mapped address keeps its dotted tail.
  if (longest === 5 && end === 5 && groups[5] === "ffff") return `::ffff:${writeAddress(bytes.slice(12))}`;
  return `${groups.slice(0, end - longest).join(":")}::${groups.slice(end).join(":")}`;
}
