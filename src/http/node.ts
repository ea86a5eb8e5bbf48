// What Express and Fastify share: Node's requests, by their shape alone.
import { isBytes } from "../core/inspect.js";
import { ok, type Result } from "../core/result.js";
import { alreadyRead, readChunks } from "./chunks.js";
import type { Content, Incoming } from "./incoming.js";
import type { RouteParams } from "./parts.js";

/** What is needed of a stream of Node's. */
export interface NodeStream extends AsyncIterable<Uint8Array | string> {
  readonly readableEnded?: boolean;
  readonly readableDidRead?: boolean;
}

/** What is needed of Node's own request, in HTTP/1 or HTTP/2. */
export interface NodeMessage extends NodeStream {
  readonly httpVersionMajor: number;
  readonly headers: NodeRequest["headers"];
  readonly aborted?: boolean;
}

/** What the requests of Express and Fastify have in common. */
export interface NodeRequest {
  readonly url: string;
  readonly headers: Readonly<Record<string, string | readonly string[] | undefined>>;
  readonly params: unknown;
  readonly body: unknown;
}

/** The request to parse. Its body comes from `stream`, unless an earlier parser has read that. */
export function incomingOf(request: NodeRequest, message: NodeMessage, stream: NodeStream = message): Incoming {
  const headers = new Map<string, string>();
  for (const [name, value] of Object.entries(request.headers)) {
    // HTTP/2's pseudo-headers start with a colon.
    if (value !== undefined && !name.startsWith(":")) headers.set(name.toLowerCase(), [value].flat().join(", "));
  }
  const isRead = Boolean(stream.readableEnded || stream.readableDidRead);

  async function content(limit: number): Promise<Result<Content>> {
    if (isRead) return ok(keptContent(request.body, stream));
    // The iterator is dropped, not ended, since ending it would destroy the stream before the reply is sent.
    const chunks = stream[Symbol.asyncIterator]();
    return readChunks(
      () => chunks.next(),
      limit,
      () => message.aborted === true,
    );
  }

  // A Fastify hook that decompresses counts the bytes before it did so in this property.
  const isDecompressed = isRead || "receivedEncodedLength" in stream;
  return { url: request.url, params: request.params as RouteParams | undefined, headers, isDecompressed, content };
}

function keptContent(body: unknown, stream: NodeStream): Content {
  // `express.json()` makes `{}` of no bytes at all.
  if (stream.readableDidRead === false) return new Uint8Array();
  if (body === undefined) throw alreadyRead();
  return isBytes(body) ? body : { parsed: body };
}

/** The headers with which to send a rejection. After a body that was cut off, an HTTP/1 connection has to close. */
export function headersOf(response: Response, message: NodeMessage): [name: string, value: string][] {
  const mustClose = message.httpVersionMajor === 1 && !message.readableEnded && hasBody(message);
  return mustClose ? [...response.headers, ["connection", "close"]] : [...response.headers];
}

// RFC 9112, section 6.3.
function hasBody({ headers }: NodeMessage): boolean {
  return headers["transfer-encoding"] !== undefined || Number(headers["content-length"]) > 0;
}
