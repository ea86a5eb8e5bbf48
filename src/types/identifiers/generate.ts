// New UUIDs. They are written here because the uuid package does not fit a 3 KB bundle of `uuid`: gzipped, its four
// versions add 1.5 KB and versions 4 and 7 alone 0.8 KB, where this file adds 0.3 KB. The tests read them with it.
import { hexOf } from "./hex-id.js";

/** The intervals of 100 nanoseconds from 15 October 1582, where the time of versions 1 and 6 starts, to 1970. */
const GREGORIAN_OFFSET = 122_192_928_000_000_000n;

let lastTick = 0n;

/**
 * The time in milliseconds, then a 12-bit counter. It ascends even if the clock is set back or the counter overflows
 * (RFC 9562, section 6.2, method 1).
 */
function nextTick(): bigint {
  const now = BigInt(Date.now()) * 4096n;
  lastTick = now > lastTick ? now : lastTick + 1n;
  return lastTick;
}

/** The 32 digits of a new UUID of version 1, 4, 6 or 7 (RFC 9562, section 5). */
export function newUuidDigits(version: number): string {
  const random = crypto.getRandomValues(new Uint8Array(16));
  // The variant is 10xx, and a random node has its multicast bit set (sections 4.1 and 6.10).
  random[8] = ((random[8] as number) & 63) | 128;
  if (version === 1 || version === 6) (random[10] as number) |= 1;
  const digits = hexOf(random);
  // The 60 bits around the version. Version 1 has the low part of the time first.
  const head = version === 4 ? digits : timeDigits(version);
  const ordered = version === 1 ? head.slice(7) + head.slice(3, 7) + head : head;
  return ordered.slice(0, 12) + version + ordered.slice(12, 15) + digits.slice(16);
}

/** Version 7 holds a tick as it is, and versions 1 and 6 count in 100 nanoseconds. */
function timeDigits(version: number): string {
  const tick = nextTick();
  const time = version === 7 ? tick : (tick * 10_000n) / 4096n + GREGORIAN_OFFSET;
  return time.toString(16).padStart(15, "0");
}
