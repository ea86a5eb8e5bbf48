// The formats of bodies, by media type.
import { type Problem, problem } from "../core/problem.js";
import type { Failure, Result } from "../core/result.js";
import type { Type } from "../core/type.js";
import { encodingOf, validPrefix } from "../formats/encodings.js";
import { type FromFormOptions, fromForm } from "../formats/form/from-form.js";
import { fromJson } from "../formats/json/from-json.js";
import { rejection } from "../formats/reader.js";
import { decodingOf } from "./charset.js";
import { alreadyRead } from "./chunks.js";
import type { Parsed } from "./incoming.js";
import { essenceOf, isInRange, isJsonType, parameterOf } from "./media-type.js";
import { readMultipart } from "./multipart.js";
import { fieldsOf, isJsonText } from "./parsed.js";
import type { Decoder } from "./parts.js";
import { httpWording } from "./wording.js";

/** What a route's options say of the formats of its bodies. */
export interface FormatOptions {
  readonly bodyTypes?: readonly string[] | undefined;
  readonly decoders: Readonly<Record<string, Decoder>>;
  readonly form: FromFormOptions;
}

/** How to read the bodies of one media type. */
export interface BodyFormat {
  readonly isJson?: true;
  readonly read: Decoder;
  /** Reads what an earlier parser made of the bytes. `sentLength` is their count, where the headers tell it. */
  adopt(type: Type, parsed: Parsed, sentLength: number | undefined): ReturnType<Decoder>;
}

const JSON_TYPE = "application/json";
const URL_ENCODED = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data";

/** The problem with a `Content-Type` that is not among a route's `bodyTypes`. */
export function checkBodyType(contentType: string, { bodyTypes }: FormatOptions): Problem | undefined {
  if (!bodyTypes || bodyTypes.some((range) => isInRange(essenceOf(contentType), range))) return undefined;
  return problem(httpWording, "wrong_media_type", { expected: bodyTypes });
}

/** The media types or ranges within a range that have a reader. */
export function readableIn(range: string, decoders: FormatOptions["decoders"]): string[] {
  const known = [JSON_TYPE, URL_ENCODED, MULTIPART, ...Object.keys(decoders)];
  const whole = range.toLowerCase();
  if (isJsonType(whole) || known.some((each) => isInRange(whole, each))) return [range];
  return known.filter((each) => isInRange(each.toLowerCase(), range));
}

/** The format that a `Content-Type` names, or why it cannot be read. */
export function formatOf(contentType: string, { bodyTypes, decoders, form }: FormatOptions): BodyFormat | Problem {
  const essence = essenceOf(contentType);
  const isJson = isJsonType(essence);
  const decoder = Object.entries(decoders).find(([range]) => isInRange(essence, range))?.[1];
  if (decoder) return decoderFormat(decoder, isJson);
  if (essence === MULTIPART) return multipartFormat(contentType, form);
  if (!isJson && essence !== URL_ENCODED) {
    const readable = (ranges: readonly string[]): string[] => ranges.flatMap((range) => readableIn(range, decoders));
    const listed = readable(bodyTypes ?? []);
    const expected = [...new Set(listed.length > 0 ? listed : readable(["*/*"]))];
    return problem(httpWording, "wrong_media_type", { expected });
  }
  const charset = parameterOf(contentType, "charset");
  const decoding = charset ? decodingOf(charset) : {};
  if (!decoding) return problem(httpWording, "unsupported_encoding", { reason: "charset" });
  if (!isJson) return urlEncodedFormat({ ...form, ...decoding });
  return {
    isJson,
    read: (type, bytes) => fromJson(type, bytes, decoding),
    adopt: (type, { data }, sentLength) =>
      typeof data === "string" && isJsonText(data, type, sentLength) ? fromJson(type, data) : type.parse(data),
  };
}

function decoderFormat(decoder: Decoder, isJson: boolean): BodyFormat {
  // Most libraries throw for bytes that they cannot read, in words that may repeat them.
  async function read(type: Type, bytes: Uint8Array): Promise<Result<unknown>> {
    let result: Result<unknown>;
    try {
      result = await decoder(type, bytes);
    } catch {
      return malformed();
    }
    if (result?.ok === true || (result?.ok === false && result.issues?.length)) return result;
    throw new TypeError("a decoder must give a Result, such as that of type.parse(data)");
  }

  return {
    read,
    adopt(type, { data }, sentLength) {
      const isText = typeof data === "string" && (!isJson || isJsonText(data, type, sentLength));
      return isText ? read(type, new TextEncoder().encode(data)) : type.parse(data);
    },
  };
}

function multipartFormat(contentType: string, options: FromFormOptions): BodyFormat {
  return {
    async read(type, bytes) {
      const fields = await readMultipart(bytes, contentType, options.encoding);
      return fields ? fromForm(type, fields, options) : malformed();
    },
    adopt(type, parsed) {
      if (typeof parsed.data === "string") throw alreadyRead(); // Decoding it as text has spoilt its files.
      return fromForm(type, fieldsOf(type, parsed), options);
    },
  };
}

function urlEncodedFormat(options: FromFormOptions): BodyFormat {
  const isWestern = encodingOf(options.encoding ?? "utf-8") === "windows-1252";
  const readText = (type: Type, text: string): Result<unknown> =>
    fromForm(type, isWestern ? text.replace(/%[89a-f][\da-f]/gi, inUtf8) : text, options);
  return {
    read(type, bytes) {
      if (!isWestern) return fromForm(type, bytes, options);
      const { text, isWhole } = validPrefix(bytes, "windows-1252");
      return isWhole ? readText(type, text) : malformed();
    },
    adopt: (type, parsed) =>
      typeof parsed.data === "string" ? readText(type, parsed.data) : fromForm(type, fieldsOf(type, parsed), options),
  };
}

// An escape stands for a byte in the body's own encoding, and `fromForm` reads it as UTF-8.
function inUtf8(sequence: string): string {
  const character = validPrefix(Uint8Array.of(Number.parseInt(sequence.slice(1), 16)), "windows-1252").text;
  return encodeURIComponent(character) || sequence; // A byte that is no character stays a bad escape.
}

function malformed(): Failure {
  return rejection(problem(httpWording, "invalid_body", { reason: "syntax" }));
}
