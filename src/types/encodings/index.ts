export { type Base32, type Base32Code, type Base32Options, type Base32Type, base32 } from "./base32.js";
export { type Base64, type Base64Code, type Base64Options, type Base64Type, base64 } from "./base64.js";
export {
  type Base64Url,
  type Base64UrlCode,
  type Base64UrlOptions,
  type Base64UrlType,
  base64Url,
} from "./base64-url.js";
export type { EncodingType } from "./encoding.js";
export { type Hex, type HexCode, type HexOptions, type HexType, hex } from "./hex.js";
export type { BlockReason, PaddingCode, PaddingOptions } from "./padding.js";
