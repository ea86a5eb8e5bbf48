// The formats of bodies, by media type.
import { getOwn, tagOf } from "../core/inspect.js";
import { type Problem, problem } from "../core/problem.js";
import type { Failure, Result } from "../core/result.js";
import type { Type } from "../core/type.js";
import { type TextEncoding, validPrefix } from "../formats/encodings.js";
import { entriesOf } from "../formats/fields/write.js";
import { fromForm } from "../formats/form/from-form.js";
import { repeatedKeyOf } from "../formats/form/to-query.js";
import { fromJson } from "../formats/json/from-json.js";
import { rejection } from "../formats/reader.js";
import { charsetOf, essenceOf, isInRange } from "./media-type.js";
import type { Decoder } from "./parts.js";
import { httpWording } from "./wording.js";

/** The user's decoders, by media range. */
export type Decoders = Readonly<Record<string, Decoder>>;

/** How to read the bodies of one media type. */
export interface BodyFormat {
  readonly read: Decoder;
  /** Reads what an earlier parser made of the bytes. */
  readonly adopt: (type: Type, parsed: unknown) => Result<unknown>;
}

const JSON_TYPE = "application/json";
const URL_ENCODED = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data";

// As in the Encoding standard, Latin-1 is read as Windows-1252. Plain UTF-16 shows its byte order in its first bytes.
const ENCODINGS: Readonly<Record<string, TextEncoding | undefined>> = {
  "utf-8": "utf-8",
  utf8: "utf-8",
  "us-ascii": "utf-8",
  "utf-16": undefined,
  "utf-16le": "utf-16le",
  "utf-16be": "utf-16be",
  "iso-8859-1": "windows-1252",
  latin1: "windows-1252",
  "windows-1252": "windows-1252",
};

/** The format that a `Content-Type` names, or why it cannot be read. */
export function formatOf(contentType: string, decoders: Decoders): BodyFormat | Problem {
  const essence = essenceOf(contentType);
  const decoder = Object.entries(decoders).find(([range]) => isInRange(essence, range))?.[1];
  if (decoder) return { read: (type, bytes) => readWith(decoder, type, bytes), adopt: adoptData };
  if (essence === MULTIPART)
    return { read: (type, bytes) => readMultipart(type, bytes, contentType), adopt: adoptForm };
  const isJson = essence === JSON_TYPE || essence.endsWith("+json");
  if (!isJson && essence !== URL_ENCODED) {
    const expected = [...new Set([JSON_TYPE, URL_ENCODED, MULTIPART, ...Object.keys(decoders)])];
    return problem(httpWording, "wrong_media_type", { expected });
  }
  const charset = charsetOf(contentType);
  if (charset && !Object.hasOwn(ENCODINGS, charset)) {
    return problem(httpWording, "unsupported_encoding", { reason: "charset" });
  }
  const encoding = getOwn(ENCODINGS, charset ?? "");
  return isJson
    ? { read: (type, bytes) => fromJson(type, bytes, { encoding }), adopt: adoptData }
    : { read: (type, bytes) => readUrlEncoded(type, bytes, encoding), adopt: adoptForm };
}

// Most libraries throw for bytes that they cannot read, in words that may repeat them.
async function readWith(decoder: Decoder, type: Type, bytes: Uint8Array): Promise<Result<unknown>> {
  let result: Result<unknown>;
  try {
    result = await decoder(type, bytes);
  } catch {
    return malformed();
  }
  if (result?.ok === true || (result?.ok === false && result.issues?.length)) return result;
  throw new TypeError("a decoder must give a Result, such as that of type.parse(data)");
}

async function readMultipart(type: Type, bytes: Uint8Array, contentType: string): Promise<Result<unknown>> {
  const message = new Response(bytes as BodyInit, { headers: { "content-type": contentType } });
  const form = await message.formData().catch(() => undefined);
  return form ? fromForm(type, form) : malformed();
}

// The escapes stand for bytes in the body's own encoding, and `fromForm` reads them as UTF-8.
function readUrlEncoded(type: Type, bytes: Uint8Array, encoding: TextEncoding | undefined): Result<unknown> {
  if (encoding !== "windows-1252") return fromForm(type, bytes, { encoding });
  const { text, isWhole } = validPrefix(bytes, encoding);
  const inUtf8 = (sequence: string): string => {
    const character = validPrefix(Uint8Array.of(Number.parseInt(sequence.slice(1), 16)), encoding).text;
    return encodeURIComponent(character) || "%FF"; // A byte that is no character stays a bad escape.
  };
  return isWhole ? fromForm(type, text.replace(/%[89a-f][\da-f]/gi, inUtf8)) : malformed();
}

function adoptData(type: Type, parsed: unknown): Result<unknown> {
  return type.parse(parsed);
}

// A parser may have nested the keys by rules of its own, so they are spelt out again.
function adoptForm(type: Type, parsed: unknown): Result<unknown> {
  if (tagOf(parsed) === "FormData" || typeof parsed === "string") return fromForm(type, parsed as FormData | string);
  const pairs = entriesOf(parsed).map(({ path, text }) => [repeatedKeyOf(path), text ?? ""] as const);
  return fromForm(type, pairs);
}

function malformed(): Failure {
  return rejection(problem(httpWording, "invalid_body", { reason: "syntax" }));
}
