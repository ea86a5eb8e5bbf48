// New UUIDs, from the uuid package. It is given the time, since left to itself it does not keep version 6 in order, and
// one call under a clock that is far ahead would hold every later version 7 value there.
import { v1, v4, v7 } from "uuid";

/** Version 6 counts a millisecond in this many steps. */
const STEPS = 10_000;

/** How far the last time may be ahead of both clocks before it is taken for a mistake (RFC 9562, section 6.2). */
const MAX_LEAD_MS = 10_000;

let msecs = 0;
let step = 0;
let firstSeq = 0;

function advance(): void {
  const now = Date.now();
  // The second clock cannot be set, so it tells a clock that was ahead from one that has been set back.
  const wasWrong = msecs > Math.max(now, performance.timeOrigin + performance.now()) + MAX_LEAD_MS;
  if (now <= msecs && !wasWrong && ++step < STEPS) return;
  msecs = wasWrong ? now : Math.max(now, msecs + 1);
  step = 0;
  firstSeq = (crypto.getRandomValues(new Uint32Array(1))[0] as number) >>> 1;
}

/** A new UUID of version 7. Values ascend. */
export function newUuid7(): string {
  advance();
  return v7({ msecs, seq: firstSeq + step });
}

// Version 1 with its time in descending order of significance (section 5.6). The package's own v6 does the same by way
// of its parser, which adds 0.5 KB to a bundle.
function newUuid6(): string {
  advance();
  return v1({ msecs, nsecs: step }).replace(/(.)(....)(...)-(....)-1(...)/, "$5$4$1-$2-6$3");
}

/** The function that makes a UUID of each version that needs no name. */
export const GENERATORS: Readonly<Record<number, () => string>> = { 1: v1, 4: v4, 6: newUuid6, 7: newUuid7 };
