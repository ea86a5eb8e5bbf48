export { type FromRsonOptions, fromRson } from "./formats/rson/from-rson.js";
export { toRson } from "./formats/rson/to-rson.js";
export type { RsonCode, RsonReason } from "./formats/rson/wording.js";
