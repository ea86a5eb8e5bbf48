import { tagOf } from "../core/inspect.js";

/** `JSON.stringify` for data that may hold a bigint, which becomes its digits, or a file, which becomes its name. */
export function toJsonText(data: unknown): string | undefined {
  return JSON.stringify(data, (_key, part) => {
    if (typeof part === "bigint") return `${part}`;
    return tagOf(part) === "File" ? part.name : part;
  });
}
