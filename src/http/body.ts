// From the headers and content of a request to the value of its body.

import { keyWording } from "../compose/internal/key-issues.js";
import { isBytes } from "../core/inspect.js";
import { parserOf } from "../core/parser.js";
import { toResult } from "../core/primitive.js";
import { Problem, problem } from "../core/problem.js";
import type { Result } from "../core/result.js";
import type { Type } from "../core/type.js";
import { mayBeAbsent } from "../formats/fields/absent.js";
import { rejection, tooLarge } from "../formats/reader.js";
import { type BodyFormat, checkBodyType, type FormatOptions, formatOf } from "./body-formats.js";
import type { Incoming } from "./incoming.js";
import { exceeds } from "./parsed.js";
import type { RequestHeaders } from "./parts.js";
import { httpWording } from "./wording.js";

/** Reads one part of a request by its type. */
export type PartReader = (type: Type) => Result<unknown> | Promise<Result<unknown>>;

/** Takes in the body of a request, up to `limit` bytes, and gives the function that reads it. */
export async function receiveBody(
  incoming: Incoming,
  options: FormatOptions & { readonly limit: number },
): Promise<PartReader> {
  const { headers } = incoming;
  const { limit } = options;
  const contentType = headers.get("content-type") ?? "";
  const unwanted = checkBodyType(contentType, options);
  // Not even an empty body may pass, since a form without fields is one that another site can post.
  if (unwanted && contentType) return () => rejection(unwanted);

  const format = unwanted ?? checkCoding(incoming) ?? formatOf(contentType, options);
  // A format that cannot be read is no problem where there is no body, and one byte is enough to tell.
  const most = format instanceof Problem ? 0 : limit;
  // Content-Length can reject a body before it is read, but never vouches for one.
  const received = Number(headers.get("content-length")) > most ? tooLarge(most) : await incoming.content(most);
  if (received.ok && isBytes(received.value) && received.value.length === 0) return (type) => readNothing(type, format);
  if (format instanceof Problem) return () => rejection(format);
  if (!received.ok) return () => received;

  const content = received.value;
  if (isBytes(content)) return (type) => (content.length > limit ? tooLarge(limit) : format.read(type, content));
  const sentLength = sentLengthOf(headers);
  if (sentLength === undefined && exceeds(content, limit, format.isJson === true)) return () => tooLarge(limit);
  return (type) => format.adopt(type, content, sentLength);
}

function checkCoding({ headers, isDecompressed }: Incoming): Problem | undefined {
  if (isDecompressed || !isCompressed(headers)) return undefined;
  return problem(httpWording, "unsupported_encoding", { reason: "compression" });
}

function isCompressed(headers: RequestHeaders): boolean {
  return !/^(?:identity)?$/i.test(headers.get("content-encoding") ?? "");
}

// The length of the content, which the headers of a chunked or compressed body do not tell.
function sentLengthOf(headers: RequestHeaders): number | undefined {
  return headers.has("content-length") && !isCompressed(headers) ? Number(headers.get("content-length")) : undefined;
}

// No bytes are an absent body where the type allows one. Otherwise the format decides: they are a form, but no JSON.
function readNothing(type: Type, format: BodyFormat | Problem): ReturnType<PartReader> {
  if (mayBeAbsent(type)) return type.parse(undefined);
  if (!(format instanceof Problem)) return format.read(type, new Uint8Array());
  return toResult(problem(keyWording, "missing"), parserOf(type, "body").absence().messages);
}
