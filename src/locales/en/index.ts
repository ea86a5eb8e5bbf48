import type { CompleteLocale, Locale } from "../../issues/locale.js";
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

/** English: the messages that issues have from the start. Each table stands beside the type that reports its codes. */
export const en: Locale = /* @__PURE__ */ joined(
  structure,
  network,
  identifiers,
  quantities,
  codes,
  csv,
  files,
  requests,
  schemas,
) satisfies CompleteLocale;
