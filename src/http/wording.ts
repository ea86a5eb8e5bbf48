import { listOf } from "../core/listing.js";
import type { Wording } from "../core/problem.js";

declare module "../core/issue.js" {
  interface IssueParams {
    invalid_body: { readonly reason: "incomplete" | "syntax" };
    unsupported_encoding: { readonly reason: "charset" | "compression" };
    wrong_media_type: { readonly expected: readonly string[] };
  }
}

/** The codes that only requests and files have. */
export type HttpCode = "invalid_body" | "unsupported_encoding" | "wrong_media_type";

/** The words for those codes. */
export const httpWording: Wording<HttpCode> = {
  invalid_body: {
    incomplete: "did not arrive in full",
    syntax: "is not in the format that its Content-Type names",
  },
  unsupported_encoding: {
    charset: "must be sent in UTF-8",
    compression: "must be sent without a Content-Encoding",
  },
  wrong_media_type: ({ expected }) => `must be of type ${listOf(expected)}`,
};
