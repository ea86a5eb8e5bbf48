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
import { type BodyFormat, type Decoders, formatOf } from "./body-formats.js";
import type { Content, Incoming } from "./incoming.js";
import { httpWording } from "./wording.js";

/** Reads the body of a request by its type. */
export async function readBody(
  type: Type,
  incoming: Incoming,
  limit: number,
  decoders: Decoders,
): Promise<Result<unknown>> {
  const format = checkCoding(incoming) ?? formatOf(incoming.headers.get("content-type") ?? "", decoders);
  // A format that cannot be read is no problem where there is no body, and one byte is enough to tell.
  const content = await contentWithin(incoming, format instanceof Problem ? 0 : limit);
  if (content.ok && isBytes(content.value) && content.value.length === 0) return readNothing(type, format);
  if (format instanceof Problem) return rejection(format);
  if (!content.ok) return content;
  return isBytes(content.value) ? format.read(type, content.value) : format.adopt(type, content.value.parsed);
}

function checkCoding({ headers, isDecompressed }: Incoming): Problem | undefined {
  const isPlain = isDecompressed || /^(?:identity)?$/i.test(headers.get("content-encoding") ?? "");
  return isPlain ? undefined : problem(httpWording, "unsupported_encoding", { reason: "compression" });
}

// Content-Length can reject a body before it is read, but never vouches for one.
async function contentWithin({ headers, content }: Incoming, limit: number): Promise<Result<Content>> {
  if (Number(headers.get("content-length")) > limit) return tooLarge(limit);
  const result = await content(limit);
  return result.ok && isBytes(result.value) && result.value.length > limit ? tooLarge(limit) : result;
}

// No bytes are an absent body where the type allows one. Otherwise the format decides: they are a form, but no JSON.
function readNothing(type: Type, format: BodyFormat | Problem): Result<unknown> | Promise<Result<unknown>> {
  if (mayBeAbsent(type)) return type.parse(undefined);
  if (format instanceof Problem)
    return toResult(problem(keyWording, "missing"), parserOf(type, "body").absence().messages);
  return format.read(type, new Uint8Array());
}
