import type { HintWording, Wording } from "./problem.js";

/** The kinds of input that a type can read, as `wrong_type` names them. */
export type Kind = "string" | "number" | "boolean" | "null" | "array" | "object" | "bytes" | "file";

/** A `Kind`, or the absence of a value. */
export type InputKind = Kind | "undefined";

declare module "./issue.js" {
  interface IssueParams {
    wrong_type: { readonly expected: readonly Kind[] };
  }
  interface HintParams {
    absent: NoParams;
  }
}

const NAMES: Partial<Record<Kind, string>> = {
  string: "text",
  boolean: "true or false",
  null: "null",
  array: "a list",
  object: "an object",
  bytes: "bytes",
};

/** The words for input of the wrong kind. */
export const kindWording: Wording<"wrong_type"> = {
  wrong_type: ({ expected }) => `must be ${expected.map((kind) => NAMES[kind] ?? `a ${kind}`).join(" or ")}`,
};

/** The words for `undefined` where a value is needed. In every locale they are those of `missing`. */
export const absentWording: HintWording<"absent"> = { absent: "is required" };
