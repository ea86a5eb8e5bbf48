import { getOwn } from "../../core/inspect.js";
import type { Type } from "../../core/type.js";
import * as codes from "../../types/codes/index.js";
import * as encodings from "../../types/encodings/index.js";
import * as identifiers from "../../types/identifiers/index.js";
import { phone } from "../../types/identifiers/phone.js";
import * as network from "../../types/network/index.js";
import * as numbers from "../../types/numbers/index.js";
import * as sizes from "../../types/sizes/index.js";
import * as text from "../../types/text/index.js";
import * as time from "../../types/time/index.js";
import * as versions from "../../types/versions/index.js";
import { CATALOGUE, PRESETS, type PrimitiveName } from "./index.js";

type Factory = (...options: never[]) => Type;
type Name = PrimitiveName | keyof typeof PRESETS;

const allExports = () => ({
  ...codes,
  ...encodings,
  ...identifiers,
  ...network,
  ...numbers,
  ...sizes,
  ...text,
  ...time,
  ...versions,
  phone,
});
type Exports = ReturnType<typeof allExports>;

/** The exported factories that take nothing but options, and have no entry. */
type Uncatalogued = {
  [Key in Exclude<keyof Exports, Name>]: Exports[Key] extends (options: infer Options) => Type
    ? [Options] extends [Type]
      ? never
      : Key
    : never;
}[Exclude<keyof Exports, Name>];

/** The factory of each primitive and preset, for documents that name one. Each checks its own options. */
export function primitiveFactories(): Readonly<Record<string, Factory>> {
  // An entry without a factory does not compile here, and neither does a factory without an entry.
  const checked: Record<Name, Factory> & Record<Uncatalogued, "has no entry in the catalogue"> = allExports();
  return Object.fromEntries((Object.keys({ ...CATALOGUE, ...PRESETS }) as Name[]).map((name) => [name, checked[name]]));
}

/** Is this factory's name asserted as a JSON Schema `format`? */
export function isFormat(name: string): boolean {
  return getOwn(CATALOGUE, getOwn<string>(PRESETS, name) ?? name)?.isFormat === true;
}
