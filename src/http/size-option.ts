import type { OptionRule } from "../core/options.js";
import { type ByteSize, byteSize } from "../types/sizes/byte-size.js";

/** A count of bytes, text such as `"2 MiB"`, or a parsed size. */
export type SizeOption = number | bigint | string | ByteSize;

const Size = /* @__PURE__ */ byteSize();

/** The rule of a `SizeOption`. */
export const SIZE: OptionRule = [(value: unknown) => Size.accepts(value), 'a size, such as "2 MiB" or 1024'];

/** The size that an option stands for, once its rule has held. */
export function sizeOf(option: SizeOption): ByteSize {
  return Size.parseOrThrow(option);
}
