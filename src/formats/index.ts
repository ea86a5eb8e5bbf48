export type { DecodeReason } from "./decode.js";
export type { TextEncoding } from "./encodings.js";
export type { ReaderCode, ReaderOptions, TextReaderOptions, TextSource } from "./reader.js";
export { type FormatIssuesOptions, formatIssues } from "./terminal/format-issues.js";
