// The entry proofmark/suffix: what the Public Suffix List says about a name.
export type { Named } from "./types/network/host-rule.js";
export {
  type DomainParts,
  type DomainPartsOptions,
  domainParts,
  type KnownSuffixType,
  withKnownSuffix,
} from "./types/network/suffix.js";
export type {} from "./types/network/suffix-issue.js";
