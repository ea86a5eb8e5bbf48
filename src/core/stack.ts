/** Overflows that a user's own callback caused, which must reach the user as they are. */
const USERS_OWN = /* @__PURE__ */ new WeakSet<object>();

/** A callback that had room for this many calls did not fail for the depth of the input. */
const AMPLE_CALLS = 2000;

/** Did the call stack run out, and not through a callback's own recursion? */
export function isStackOverflow(error: unknown): boolean {
  // V8 and JavaScriptCore throw a RangeError, SpiderMonkey an InternalError.
  const isOverflow =
    error instanceof RangeError ? error.message.includes("call stack") : (error as Error)?.name === "InternalError";
  return isOverflow && !USERS_OWN.has(error as object);
}

/** A user's callback, whose own stack overflow is not taken for input that is too deep. */
export function guarded<Args extends unknown[], Value>(callback: (...args: Args) => Value): (...args: Args) => Value {
  return (...args) => {
    try {
      return callback(...args);
    } catch (error) {
      if (isStackOverflow(error) && hasAmpleStack()) USERS_OWN.add(error as object);
      throw error;
    }
  };
}

function hasAmpleStack(): boolean {
  const descend = (calls: number): number => (calls === 0 ? 0 : descend(calls - 1) + 1);
  try {
    return descend(AMPLE_CALLS) > 0;
  } catch {
    return false;
  }
}
