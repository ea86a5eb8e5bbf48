import { unknown } from "../../compose/wrappers/unknown.js";
import { toJson } from "../../formats/json/to-json.js";
import { safeJson } from "./data.js";

/** JSON that keeps every digit of a bigint, and is safe to print. */
export function jsonOf(data: unknown, indent?: number): string {
  return safeJson(toJson(unknown(), data, { indent }));
}
