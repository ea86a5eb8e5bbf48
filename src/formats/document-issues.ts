// The problems that JSON, YAML, TOML and RSON documents have in common.
import { duplicateKeyWording } from "../compose/internal/key-issues.js";
import { depthWording } from "../core/depth.js";
import type { Path } from "../core/issue.js";
import { problem } from "../core/problem.js";
import { type DecodeReason, decodeReasons } from "./decode.js";
import type { TextProblem } from "./places.js";
import type { ReaderCode } from "./reader.js";

/** The codes that the readers of JSON, YAML, TOML and RSON share. */
export type DocumentCode = ReaderCode | "duplicate_key";

/** The reasons that `invalid_json`, `invalid_yaml` and `invalid_toml` share. */
export type DocumentReason = DecodeReason | "number_range";

/** The words for those reasons. */
export const documentReasons: Readonly<Record<DocumentReason, string>> = /* @__PURE__ */ Object.assign(
  { number_range: "is a number too large to be read" },
  decodeReasons,
);

/** The problem of a repeated key, which starts at `offset` and ends `path`. */
export function repeatedKey(offset: number, path: Path): TextProblem {
  return { problem: problem(duplicateKeyWording, "duplicate_key"), offset, path: [...path] };
}

/** The problem of an array or object that is more than `max` levels deep. */
export function nestedTooDeep(max: number, offset: number, path: Path): TextProblem {
  return { problem: problem(depthWording, "too_deep", { max }), offset, path: [...path] };
}
