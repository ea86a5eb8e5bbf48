import { unknown } from "../../compose/wrappers/unknown.js";
import { toJson } from "../../formats/json/to-json.js";

const ANY = unknown();

/** JSON that keeps every digit of a bigint, and escapes the characters that a terminal acts on and JSON lets stand. */
export function jsonOf(data: unknown, indent?: number): string {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const json = toJson(ANY, data, { indent });
  return json.replace(/[\x7f-\x9f\p{Cf}\p{Zl}\p{Zp}]/gu, (char) => char.split("").map(escapeUnit).join(""));
}
