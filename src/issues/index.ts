export { type DrfErrors, drfErrors } from "./drf.js";
export { type FlatIssues, flattenIssues } from "./flatten.js";
export type { Locale, PartialLocale } from "./locale.js";
export { localize } from "./localize.js";
export { type IssueTree, issueTree } from "./tree.js";
