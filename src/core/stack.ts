/** Did the call stack run out? V8 and JavaScriptCore throw a RangeError, SpiderMonkey an InternalError. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError
    ? error.message.includes("call stack")
    : (error as Error)?.name === "InternalError";
}
