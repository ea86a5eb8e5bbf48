import type { KeyCode } from "../../compose/internal/key-issues.js";
import type { ListCode } from "../../compose/internal/list.js";
import type { BoundCode } from "../../core/bounds.js";
import type { SchemaCode } from "../wording.js";

/** The codes of a type from `fromJsonStructure`. */
export type JsonStructureCode =
  | SchemaCode
  | ListCode
  | KeyCode
  | BoundCode
  | "wrong_value"
  | "no_match"
  | "unknown_tag"
  | "not_multiple"
  | "too_precise"
  | "pattern_mismatch"
  | "padding_required"
  | "separator_required"
  | `invalid_${"integer" | "big_integer" | "decimal" | "date" | "time" | "date_time" | "uuid"}`
  | `invalid_${"base64" | "base64_url" | "base32" | "hex"}`;
