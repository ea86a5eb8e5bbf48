// The entry proofmark/suffix: what the Public Suffix List says about a name.
export {
  type DomainParts,
  type DomainPartsOptions,
  domainParts,
  type Named,
  withKnownSuffix,
} from "./types/network/suffix.js";
export type {} from "./types/network/suffix-issue.js";
