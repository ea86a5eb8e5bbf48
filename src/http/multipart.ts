// multipart/form-data, by RFC 7578. The package finds the parts. Their headers are read here, since it drops the
// backslashes of a file's name, and takes the last of two names.
import type { MultipartPart } from "@remix-run/multipart-parser";
import { decode } from "../formats/decode.js";
import { encodingOf } from "../formats/encodings.js";
import { decodingOf } from "./charset.js";
import { parameterOf } from "./media-type.js";

/** A field of a form: text, or a file. */
export type FormField = readonly [name: string, value: string | File];

interface Part {
  readonly name: string;
  readonly filename: string | undefined;
  readonly mediaType: string | undefined;
  readonly bytes: Uint8Array;
}

// The request's `limit` has already bounded all of these.
const UNLIMITED = { maxHeaderSize: Infinity, maxFileSize: Infinity, maxParts: Infinity, maxTotalSize: Infinity };

// A browser leaves a backslash as it is, even before the closing quote. Other clients escape a quote with one.
const BROWSER_PARAMETER = /\s*;\s*([\w*-]+)\s*=\s*(?:"([^"]*)"|([^\s";]+))/gy;
const MIME_PARAMETER = /\s*;\s*([\w*-]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^\s";]+))/gy;

/** The fields of a body, or `undefined` if it is malformed. `charset` is that of text which names none. */
export async function readMultipart(
  body: Uint8Array,
  contentType: string,
  charset = "utf-8",
): Promise<FormField[] | undefined> {
  // Loaded on first use. `#late` is no way to do that, since the package is an ES module.
  const { parseMultipart } = await import("@remix-run/multipart-parser");
  const boundary = parameterOf(contentType, "boundary");
  if (!boundary) return undefined;
  try {
    const parts = Array.from(parseMultipart([body], { boundary, ...UNLIMITED }), (part) => partOf(part, boundary));
    // Section 4.6: a form may name its charset in a field.
    const named = parts.find(({ name }) => name === "_charset_");
    const formCharset = (named && textOf(named.bytes, "utf-8")) || charset;
    return parts.map((part) => [part.name, fieldValueOf(part, formCharset)]);
  } catch {
    return undefined;
  }
}

function partOf({ headers, bytes }: MultipartPart, boundary: string): Part {
  const list = /^form-data(.*)/is.exec(headers["content-disposition"] ?? "")?.[1] ?? "";
  const parameters = parametersOf(list, BROWSER_PARAMETER) ?? parametersOf(list, MIME_PARAMETER);
  const name = parameters?.get("name");
  if (!parameters || name === undefined) throw new SyntaxError("a part has no name");
  // Where no empty line ends a part's headers, the package takes the next part for its content.
  if ([...`--${boundary}`].every((character, at) => bytes[at] === character.charCodeAt(0))) {
    throw new SyntaxError("a part's headers have no end");
  }
  const extended = parameters.get("filename*");
  return {
    name,
    filename: extended === undefined ? parameters.get("filename") : extendedValueOf(extended),
    mediaType: headers["content-type"],
    bytes: contentOf(bytes, headers["content-transfer-encoding"]),
  };
}

function parametersOf(list: string, parameter: RegExp): Map<string, string> | undefined {
  const parameters = new Map<string, string>();
  let length = 0;
  for (const [whole, key = "", quoted, token = ""] of list.matchAll(parameter)) {
    if (parameters.has(key.toLowerCase())) return undefined;
    // The HTML standard has browsers escape these three characters, and no others.
    const value = quoted?.replaceAll('\\"', '"').replace(/%(?:22|0A|0D)/g, decodeURIComponent);
    parameters.set(key.toLowerCase(), value ?? token);
    length += whole.length;
  }
  return length === list.length ? parameters : undefined;
}

// RFC 8187, in which .NET writes a file's name.
function extendedValueOf(text: string): string {
  const escaped = /^utf-8'[^']*'(.*)$/i.exec(text)?.[1];
  if (escaped === undefined) throw new SyntaxError("a file's name is not in UTF-8");
  return decodeURIComponent(escaped);
}

// Section 4.7 deprecates transfer encodings, but some clients still send a file in base64.
function contentOf(bytes: Uint8Array, transferEncoding = "binary"): Uint8Array {
  if (/^(?:binary|[78]bit)$/i.test(transferEncoding)) return bytes;
  if (!/^base64$/i.test(transferEncoding)) throw new SyntaxError("a part has an unknown transfer encoding");
  return Uint8Array.from(atob(textOf(bytes, "utf-8")), (character) => character.charCodeAt(0));
}

function fieldValueOf({ filename, mediaType = "text/plain", bytes }: Part, formCharset: string): string | File {
  if (filename !== undefined) return new File([bytes as BlobPart], filename, { type: mediaType });
  return textOf(bytes, parameterOf(mediaType, "charset") || formCharset);
}

function textOf(bytes: Uint8Array, charset: string): string {
  const encoding = encodingOf(charset);
  const decoding = decodingOf(charset) ?? (encoding && { encoding });
  const decoded = decoding && decode(bytes, decoding);
  if (!decoded || decoded.cause) throw new SyntaxError("a field is not valid in its charset");
  return decoded.text;
}
