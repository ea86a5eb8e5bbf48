// Reads the bytes of a body from either kind of stream, and stops at a limit.
import { problem } from "../core/problem.js";
import { ok, type Result } from "../core/result.js";
import { rejection, tooLarge } from "../formats/reader.js";
import { httpWording } from "./wording.js";

/** Gives the next chunk of a stream, and rejects if the stream broke. */
type NextChunk = () => Promise<{
  readonly done?: boolean | undefined;
  readonly value?: Uint8Array | string | undefined;
}>;

/** Reads a stream to its end, or to the first chunk past `limit`. `isAborted` tells a forced end from a true one. */
export async function readChunks(
  next: NextChunk,
  limit: number,
  isAborted: () => boolean,
): Promise<Result<Uint8Array>> {
  // One buffer that doubles, since a list of chunks would let a byte at a time cost far more memory than the limit.
  let buffer = new Uint8Array();
  let length = 0;
  for (;;) {
    const step = await next().catch(() => undefined);
    if (!step || isAborted()) return rejection(problem(httpWording, "invalid_body", { reason: "incomplete" }));
    if (step.done) return ok(length === buffer.length ? buffer : buffer.slice(0, length));
    const chunk = typeof step.value === "string" ? new TextEncoder().encode(step.value) : (step.value as Uint8Array);
    const end = length + chunk.length;
    if (end > limit) return tooLarge(limit);
    if (end > buffer.length) {
      const larger = new Uint8Array(Math.min(Math.max(end, buffer.length * 2), limit));
      larger.set(buffer);
      buffer = larger;
    }
    buffer.set(chunk, length);
    length = end;
  }
}

/** Reads the body of a WHATWG request, and cancels what is left of it. */
export async function readWebBody(request: Request, limit: number): Promise<Result<Uint8Array>> {
  if (request.bodyUsed) throw alreadyRead();
  const { body, signal } = request;
  if (!body) return ok(new Uint8Array());
  const reader = body.getReader();
  // Not awaited: the stream of a cloned request is cancelled only once its twin is too.
  const cancel = (): void => void reader.cancel().catch(() => undefined);
  signal.addEventListener("abort", cancel);
  if (signal.aborted) cancel();
  const result = await readChunks(
    () => reader.read(),
    limit,
    () => signal.aborted,
  );
  signal.removeEventListener("abort", cancel);
  if (!result.ok) cancel();
  return result;
}

/** The error for a body that is gone. That is the server's fault, so it is no issue. */
export function alreadyRead(): TypeError {
  return new TypeError("the request's body has already been read, and was not kept");
}
