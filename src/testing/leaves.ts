import * as fc from "fast-check";
import type { Literal } from "../core/parser.js";
import type { Type } from "../core/type.js";
import type { FileOptions } from "../http/file.js";
import { sizeOf } from "../http/size-option.js";
import { across, clamp, joined, oneOf, word } from "./draw.js";
import type { Generators } from "./inputs.js";
import type { Inputs, Scope } from "./scope.js";

const MAX_FILE_BYTES = 65_536n;
const SUBTYPES: Readonly<Record<string, string>> = { image: "png", audio: "mpeg", video: "mp4", text: "plain" };

/** The generators of the types that have no parts and are not in the catalogue of primitives. */
export const LEAVES: Generators = {
  literal: listed,
  choice: listed,
  unknown: (_, scope) => anyData(scope),
  file: ({ definition }) => files(definition.options),
};

function listed({ definition }: Type): Inputs {
  return oneOf(definition.options.values as readonly Literal[]);
}

/** Any JSON data. */
export function anyData({ isPlausible }: Scope): Inputs {
  if (isPlausible) return fc.oneof(word, fc.nat(1000), fc.boolean());
  // As JSON text gives it: without -0, and with ordinary objects.
  return fc.json({ maxDepth: 2, stringUnit: "binary" }).map((text) => JSON.parse(text));
}

/** Files that `file` takes under these options. */
export function files({ maxSize, types = ["*/*"] }: FileOptions): Inputs {
  const most = maxSize === undefined ? 1024n : clamp(sizeOf(maxSize).bytes, [0n, MAX_FILE_BYTES]);
  const mediaType = oneOf(types).map((range) => {
    const [type = "", subtype] = range.replace("*/", "text/").split("/");
    return `${type}/${subtype === "*" ? (SUBTYPES[type] ?? "octet-stream") : subtype}`;
  });
  return fc
    .tuple(across([0n, most]), joined(word, ".dat"), mediaType)
    .map(([size, name, type]) => new File([new Uint8Array(Number(size))], name, { type, lastModified: 0 }));
}
