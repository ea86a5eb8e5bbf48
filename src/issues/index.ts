export { type DrfErrors, drfErrors } from "./drf.js";
export { type FlatIssues, flattenIssues } from "./flatten.js";
export { type Locale, localize, type PartialLocale } from "./localize.js";
export { type IssueTree, issueTree } from "./tree.js";
