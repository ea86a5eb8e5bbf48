import type { Locale } from "../../issues/locale.js";
import { joined } from "../joined.js";
import { codes } from "./codes.js";
import { csv } from "./csv.js";
import { files } from "./files.js";
import { identifiers } from "./identifiers.js";
import { network } from "./network.js";
import { quantities } from "./quantities.js";
import { requests } from "./requests.js";
import { schemas } from "./schemas.js";
import { structure } from "./structure.js";

/** Spanish, model-translated. No message has to agree in gender with the field's name. */
export const es: Locale = /* @__PURE__ */ joined(
  structure,
  network,
  identifiers,
  quantities,
  codes,
  csv,
  files,
  requests,
  schemas,
);
