import { CODES } from "./codes.js";
import { ENCODINGS } from "./encodings.js";
import { IDENTIFIERS } from "./identifiers.js";
import { NETWORK } from "./network.js";
import { NUMBERS } from "./numbers.js";
import { TEXT } from "./text.js";
import { TIMES } from "./time.js";
import { VERSIONS } from "./versions.js";

/** Every primitive, by the name of its factory. Shapes, formats, the exporter, the fuzzer and the tests draw on it. */
export const CATALOGUE = {
  ...CODES,
  ...ENCODINGS,
  ...IDENTIFIERS,
  ...NETWORK,
  ...NUMBERS,
  ...TEXT,
  ...TIMES,
  ...VERSIONS,
};

/** The name of a primitive's factory, which is also its `definition.kind`. */
export type PrimitiveName = keyof typeof CATALOGUE;

/** The factories that are another one under stricter defaults. */
export const PRESETS = {
  publicDomain: "domain",
  publicHost: "host",
  publicEmail: "email",
  publicHttpUrl: "httpUrl",
} as const satisfies Readonly<Record<string, PrimitiveName>>;
