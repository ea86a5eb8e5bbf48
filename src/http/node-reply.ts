// Sending a rejection through Node's server, whose client may still be sending a body that nobody will read.
import type { NodeMessage } from "./node.js";

/** A rejection, ready for a framework to send. */
export interface NodeReply {
  readonly status: number;
  readonly headers: readonly (readonly [name: string, value: string])[];
  readonly body: Uint8Array;
}

/** What is needed of Node's own response. */
export interface NodeResponse {
  write?(body: Uint8Array): unknown;
  end(body: Uint8Array): unknown;
}

/** The stream under an HTTP/2 request. */
interface Http2Stream {
  once(event: "wantTrailers", listener: () => void): unknown;
  close(): void;
}

/** For how many milliseconds the rest of a body is read and thrown away, before its connection is closed. */
const CONNECTION_GRACE = 5000;

/** The same, before an HTTP/2 stream is closed. That loses no reply, except in clients such as curl 7.88. */
const STREAM_GRACE = 500;

/** Prepares a rejection that is to be sent through `outgoing`, and disposes of what is left of the request's body. */
export async function replyOf(response: Response, message: NodeMessage, outgoing?: NodeResponse): Promise<NodeReply> {
  const body = new Uint8Array(await response.arrayBuffer());
  const reply = { status: response.status, headers: [...response.headers], body };
  if (message.readableEnded) return reply;
  if (message.httpVersionMajor > 1) stopUpload(message);
  else if (hasBody(message)) {
    // The length tells the client that it need not wait for the end.
    reply.headers.push(["connection", "close"], ["content-length", `${body.length}`]);
    if (outgoing?.write) endAfterBody(outgoing, message);
  }
  return reply;
}

// Closing a socket with unread bytes resets it, and the client then loses the reply (RFC 9112, section 9.6). Node closes
// it when the reply ends, so the content is sent at once and the end waits. It is the framework that calls `end`.
function endAfterBody(outgoing: NodeResponse, message: NodeMessage): void {
  const { end } = outgoing;
  const drained = drain(message, CONNECTION_GRACE);
  outgoing.end = (content) => {
    if (content) outgoing.write?.(content);
    drained.then(() => end.call(outgoing, new Uint8Array()));
    return outgoing;
  };
}

// RFC 9112, section 6.3.
function hasBody({ headers }: NodeMessage): boolean {
  return headers["transfer-encoding"] !== undefined || Number(headers["content-length"]) > 0;
}

// RFC 9113, section 8.1: after a whole reply, a reset without an error asks the client to stop. Node sends one only if
// nothing was read.
function stopUpload(message: NodeMessage & { readonly stream?: Http2Stream }): void {
  const { stream } = message;
  // This event says that the reply has been written. None of Node's others comes before the request has ended too.
  stream?.once("wantTrailers", () => drain(message, STREAM_GRACE).then((isOver) => isOver || stream.close()));
}

/** Throws away the rest of a body for `time` milliseconds at most. Resolves to whether it ended or broke by then. */
function drain(message: NodeMessage, time: number): Promise<boolean> {
  message.unpipe?.(); // A hook's decompressor would keep what it is given.
  const chunks = message[Symbol.asyncIterator]();
  async function discard(): Promise<void> {
    while (!(await chunks.next()).done);
  }
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, time, false);
    const finish = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    discard().then(finish, finish);
  });
}
