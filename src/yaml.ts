export { type FromYamlAllOptions, type FromYamlOptions, fromYaml, fromYamlAll } from "./formats/yaml/from-yaml.js";
export { type ToYamlOptions, toYaml } from "./formats/yaml/to-yaml.js";
export type { YamlCode, YamlReason } from "./formats/yaml/wording.js";
