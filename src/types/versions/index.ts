export type { RangeReason } from "./comparator.js";
export {
  type ProvenIdentifiers,
  type Semver,
  type SemverCode,
  type SemverOptions,
  type SemverType,
  semver,
} from "./semver.js";
export {
  type SemverDialect,
  type SemverRange,
  type SemverRangeCode,
  type SemverRangeOptions,
  type SemverRangeType,
  semverRange,
} from "./semver-range.js";
export type { VersionReason } from "./version.js";
