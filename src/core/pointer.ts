import type { Path } from "./issue.js";

/** A path as a JSON Pointer (RFC 6901), such as `/items/0`. */
export function toPointer(path: Path): string {
  return path.map((key) => `/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
}

/** The key that one token of a JSON Pointer stands for. */
export function keyOfToken(token: string): string {
  return token.replaceAll("~1", "/").replaceAll("~0", "~");
}
