export { fromToml } from "./formats/toml/from-toml.js";
export { toToml } from "./formats/toml/to-toml.js";
export type { TomlCode, TomlReason } from "./formats/toml/wording.js";
