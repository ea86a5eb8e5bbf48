export type { CharacterReason } from "./characters.js";
export type { TextUnit } from "./length.js";
export { type LineCode, type LineOptions, type LineType, line } from "./line.js";
export { type StringType, string } from "./string.js";
export type { Charset, ContentCode, StringCode, StringOptions } from "./string-type.js";
export { type TextCode, type TextOptions, type TextType, text } from "./text.js";
