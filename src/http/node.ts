// What Express and Fastify share: Node's requests, by their members alone.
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
  unpipe?(): unknown;
}

/** What the requests of Express and Fastify have in common. */
export interface NodeRequest {
  readonly url: string;
  readonly headers: Readonly<Record<string, string | readonly string[] | undefined>>;
  readonly params: unknown;
  readonly body: unknown;
}

// A stream can be read only once, and a route may have several validators.
const contents = /* @__PURE__ */ new WeakMap<NodeStream, Result<Content>>();

/** The request to parse. Its body comes from `stream`, unless an earlier parser has read that. */
export function incomingOf(request: NodeRequest, message: NodeMessage, stream: NodeStream = message): Incoming {
  const headers = new Map<string, string>();
  for (const [name, value] of Object.entries(request.headers)) {
    // HTTP/2's pseudo-headers start with a colon.
    if (value !== undefined && !name.startsWith(":")) headers.set(name.toLowerCase(), [value].flat().join(", "));
  }
  const isParsed = !contents.has(stream) && Boolean(stream.readableEnded || stream.readableDidRead);

  async function content(limit: number): Promise<Result<Content>> {
    if (isParsed) return ok(keptContent(request, stream));
    const result = contents.get(stream) ?? (await readStream(stream, limit, message));
    contents.set(stream, result);
    return result;
  }

  // A Fastify hook that decompresses counts the bytes before it did so in this property.
  const isDecompressed = isParsed || "receivedEncodedLength" in stream;
  return { url: request.url, params: request.params as RouteParams | undefined, headers, isDecompressed, content };
}

function readStream(stream: NodeStream, limit: number, message: NodeMessage): Promise<Result<Content>> {
  // The iterator is dropped, not ended, since ending it would destroy the stream before the reply is sent.
  const chunks = stream[Symbol.asyncIterator]();
  const isAborted = (): boolean => message.aborted === true;
  return readChunks(() => chunks.next(), limit, isAborted);
}

function keptContent(request: NodeRequest, stream: NodeStream): Content {
  const { body, file, files } = request as NodeRequest & { readonly file?: unknown; readonly files?: object };
  // `express.json()` makes `{}` of no bytes at all.
  if (stream.readableDidRead === false) return new Uint8Array();
  if (body === undefined) throw alreadyRead();
  // multer leaves one file, a list of them, or a list for each field.
  const uploads = [file, ...Object.values(files ?? {}).flat()].filter((upload) => typeof upload === "object" && upload);
  return isBytes(body) ? body : { data: body, uploads };
}

/** What to hand to a framework for something thrown. Both would take a falsy value for success. */
export function errorOf(thrown: unknown): Error {
  return typeof thrown === "object" && thrown ? (thrown as Error) : new Error("a callback threw", { cause: thrown });
}
