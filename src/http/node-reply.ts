// Sending a rejection through Node's server, whose client may still be sending a body that nobody will read.
import type { NodeMessage } from "./node.js";

/** A rejection, ready for a framework to send. */
export interface NodeReply {
  readonly status: number;
  readonly headers: readonly (readonly [name: string, value: string])[];
  readonly body: Uint8Array;
  /** If set, write the body at once, but end the reply only when this has resolved. */
  readonly drained?: Promise<unknown>;
}

/** The stream under an HTTP/2 request. */
interface Http2Stream {
  once(event: "wantTrailers", listener: () => void): unknown;
  close(): void;
}

/** For how many milliseconds the rest of a body is read and thrown away. */
const DRAIN_TIME = 5000;

/** Prepares a rejection, and starts to discard what is left of the request's body. */
export async function replyOf(response: Response, message: NodeMessage): Promise<NodeReply> {
  const body = new Uint8Array(await response.arrayBuffer());
  const reply = { status: response.status, headers: [...response.headers], body };
  if (message.readableEnded) return reply;
  if (message.httpVersionMajor > 1) {
    stopUpload(message);
    return reply;
  }
  if (!hasBody(message)) return reply;
  // Closing a socket with unread bytes resets it, and the client then loses the reply (RFC 9112, section 9.6). Node
  // closes it when the reply ends, so the end waits. The length tells the client that it need not.
  reply.headers.push(["connection", "close"], ["content-length", `${body.length}`]);
  return { ...reply, drained: drain(message) };
}

// RFC 9112, section 6.3.
function hasBody({ headers }: NodeMessage): boolean {
  return headers["transfer-encoding"] !== undefined || Number(headers["content-length"]) > 0;
}

// RFC 9113, section 8.1: after a whole reply, a reset without an error asks the client to stop. Node sends one only if
// nothing was read.
function stopUpload(message: NodeMessage & { readonly stream?: Http2Stream }): void {
  const close = (): void => message.stream?.close();
  // Node ends a reply with trailers, which it sends in the turn after this event.
  message.stream?.once("wantTrailers", () => setImmediate(close));
  drain(message).then((isOver) => isOver || close());
}

/** Throws away the rest of a body, for a bounded time. Resolves to whether the body ended or broke within that time. */
function drain(message: NodeMessage): Promise<boolean> {
  message.unpipe?.(); // A hook's decompressor would keep what it is given.
  const chunks = message[Symbol.asyncIterator]();
  let isLate = false;
  async function discard(): Promise<void> {
    while (!isLate && !(await chunks.next()).done);
  }
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      isLate = true;
      resolve(false);
    }, DRAIN_TIME);
    const finish = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    discard().then(finish, finish);
  });
}
