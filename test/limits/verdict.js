// Ten times the input takes about 10 times as much where growth is linear, and 100 times where it is quadratic.
// Caches and the garbage collector add to the first, so the line is drawn between the two.
const MAX_RATIO = 40;

// Below these, a ratio is noise.
const NOTABLE_MS = 100;
const NOTABLE_MB = 32;

// Past a limit there is time to look at each character, but not to build anything from them.
const QUICK_MS = 500;

/** What is wrong with a case's two measurements, if anything. `limit` is the outcome that it must have. */
export function causeOf({ small, large, limit }) {
  const thrown = small?.thrown ?? large.thrown;
  if (thrown) return `threw ${thrown}`;
  if (!small) return undefined;
  if (limit && large.outcome !== limit) return `expected one issue, ${limit}`;
  if (limit && large.ms > QUICK_MS) return "slow past a limit";
  if (large.ms > NOTABLE_MS && large.ms > MAX_RATIO * small.ms) return "time is not linear";
  return large.heap > NOTABLE_MB && large.heap > MAX_RATIO * small.heap ? "memory is not linear" : undefined;
}
