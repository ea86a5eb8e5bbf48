// Bodies that an earlier parser has read, such as `express.json()` or multer. The bytes are gone, so what is known of
// them has to be worked out from what that parser made.
import { isArray, isBytes, isRecord, kindOf, tagOf } from "../core/inspect.js";
import { NEVER, parserOf } from "../core/parser.js";
import { holdsType } from "../core/readers.js";
import type { Type } from "../core/type.js";
import { utf8LengthOf } from "../core/utf8.js";
import { entriesOf } from "../formats/fields/write.js";
import { repeatedKeyOf } from "../formats/form/to-query.js";
import type { Parsed } from "./incoming.js";
import type { FormField } from "./multipart.js";

const holdsFile = /* @__PURE__ */ holdsType(({ definition }) => definition.kind === "file");

/** The fields of a parsed form. A parser may have nested the keys by rules of its own, so they are spelt out again. */
export function fieldsOf(type: Type, { data, uploads = [] }: Parsed): Iterable<FormField> {
  if (tagOf(data) === "FormData") return data as FormData;
  const fields = entriesOf(data).map(({ path, text }): FormField => [repeatedKeyOf(path), text ?? ""]);
  // Where the type has no file, the uploads are the handler's own business.
  return holdsFile(parserOf(type, "body")) ? [...fields, ...uploads.map(fieldOfUpload)] : fields;
}

function fieldOfUpload(upload: unknown): FormField {
  const { fieldname, originalname, mimetype, buffer } = Object(upload);
  if (isBytes(buffer)) return [fieldname, new File([buffer as BlobPart], originalname, { type: mimetype })];
  throw new TypeError(
    "an earlier parser took the request's files, so file() cannot validate them; remove it, or use multer's memory storage",
  );
}

/**
 * Is a string the text of a JSON body, as `express.text()` leaves it, rather than the string that such a body stood
 * for? `sentLength` is the body's length, where the headers tell it.
 */
export function isJsonText(text: string, type: Type, sentLength: number | undefined): boolean {
  if (parserOf(type, "body").fit("string") === NEVER) return true;
  if (sentLength !== undefined) return sentLength < utf8LengthOf(`"${text}"`);
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Does a parsed body take more than `limit` bytes, when written in its shortest form? */
export function exceeds({ data, uploads = [] }: Parsed, limit: number, isJson: boolean): boolean {
  const marks = isJson && typeof data !== "string" ? 2 : 0; // Quotes, brackets or braces.
  const pending = [tagOf(data) === "FormData" ? [...(data as FormData)] : data];
  let size = uploads.reduce((sum: number, upload) => sum + (Object(upload).size ?? 0), 0);
  while (pending.length > 0 && size <= limit) {
    const node = pending.pop();
    if (isArray(node) || isRecord(node)) {
      const parts = isArray(node) ? Object.values(node) : Object.entries(node).flat();
      size += marks + Math.max(parts.length - 1, 0);
      for (const part of parts) pending.push(part);
    } else if (typeof node === "string") size += marks + utf8LengthOf(node);
    else size += kindOf(node) === "file" ? (node as Blob).size : String(node).length;
  }
  return size > limit;
}
