// The files that declare the codes of the other entries. With these in view `Locale` asks for the same words,
// whichever entries a program imports. None of them imports a dependency.
export type { AmbiguityReason, CsvReason } from "../formats/csv/wording.js";
export type { RsonReason } from "../formats/rson/wording.js";
export type { TomlReason } from "../formats/toml/wording.js";
export type { YamlReason } from "../formats/yaml/wording.js";
export type {} from "../http/wording.js";
export type { SchemaReason } from "../schema/wording.js";
export type { PhoneReason } from "../types/identifiers/phone-wording.js";
export type {} from "../types/network/suffix-issue.js";
