// The problems that JSON, YAML and TOML documents have in common.
import { depthWording } from "../core/depth.js";
import type { Path } from "../core/issue.js";
import { problem, type Wording } from "../core/problem.js";
import { type DecodeReason, decodeReasons } from "./decode.js";
import type { TextProblem } from "./places.js";
import type { ReaderCode } from "./reader.js";

declare module "../core/issue.js" {
  interface IssueParams {
    duplicate_key: NoParams;
  }
}

/** The codes that the readers of JSON, YAML and TOML share. */
export type DocumentCode = ReaderCode | "duplicate_key";

/** The reasons that `invalid_json`, `invalid_yaml` and `invalid_toml` share. */
export type DocumentReason = DecodeReason | "number_range";

/** The words for those reasons. */
export const documentReasons: Readonly<Record<DocumentReason, string>> = /* @__PURE__ */ Object.assign(
  { number_range: "is a number too large to be read" },
  decodeReasons,
);

/** The words for a key that its object already has. */
export const duplicateKeyWording: Wording<"duplicate_key"> = { duplicate_key: "must not be given more than once" };

/** The problem of a repeated key, which starts at `offset` and ends `path`. */
export function repeatedKey(offset: number, path: Path): TextProblem {
  return { problem: problem(duplicateKeyWording, "duplicate_key"), offset, path: [...path] };
}

/** The problem of an array or object that is more than `max` levels deep. */
export function nestedTooDeep(max: number, offset: number, path: Path): TextProblem {
  return { problem: problem(depthWording, "too_deep", { max }), offset, path: [...path] };
}
