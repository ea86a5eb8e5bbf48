import { v5 } from "uuid";
import { isBytes } from "../../core/inspect.js";
import { demand } from "../../core/options.js";
import { messagesOf } from "../../core/parser.js";
import { toResult, wrongType } from "../../core/primitive.js";
import { type HintWording, hinted, problem } from "../../core/problem.js";
import type { Result } from "../../core/result.js";
import { parseAnySpelling, type UuidCode, type UuidType, uuidWording } from "./uuid.js";

declare module "../../core/issue.js" {
  interface HintParams {
    broken_uuid_name: NoParams;
    broken_uuid_namespace: NoParams;
  }
}

/** The words for what `uuidFromName` cannot use. */
export const uuidNameHints: HintWording<"broken_uuid_name" | "broken_uuid_namespace"> = {
  broken_uuid_name: "cannot be made from a name with broken Unicode",
  broken_uuid_namespace: "cannot be made from a namespace that is not a UUID",
};

/**
 * The version 5 UUID of a name (RFC 9562, section 5.5), validated by the type's options. A string is hashed as UTF-8.
 * @example
 * const DNS = "6ba7b810-9dad-11d1-80b4-00c04fd430c8";
 * uuidFromName(uuid(), "www.example.com", DNS).ok; // => true
 */
export function uuidFromName<Value>(
  type: UuidType<Value>,
  name: string | Uint8Array,
  namespace: string,
): Result<Value, UuidCode>;
export function uuidFromName(type: UuidType, name: string | Uint8Array, namespace: string): Result<unknown> {
  demand(type?.definition?.kind === "uuid", "uuidFromName", "expected a type from uuid");
  const messages = messagesOf(type.definition);
  const unusable = (hint: keyof typeof uuidNameHints): Result<unknown> =>
    toResult(hinted(problem(uuidWording, "invalid_uuid", { reason: "character" }), uuidNameHints, hint), messages);

  if (typeof name !== "string" && !isBytes(name)) return toResult(wrongType("string", "bytes"), messages);
  if (typeof name === "string" && /\p{Cs}/u.test(name)) return unusable("broken_uuid_name");
  const space = parseAnySpelling(namespace);
  if (!space.ok) return unusable("broken_uuid_namespace");
  // As bytes, since the uuid package reads the text only of a UUID that has a version.
  return type.fromBytes(v5(name, type.toBytes(space.value), new Uint8Array(16)));
}
