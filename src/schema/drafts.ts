/** The drafts of JSON Schema that `fromJsonSchema` reads, oldest first. */
export const DRAFTS = ["draft-04", "draft-06", "draft-07", "draft-2019-09", "draft-2020-12"] as const;
