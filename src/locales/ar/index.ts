import type { Locale } from "../../issues/localize.js";
import { documents } from "./documents.js";
import { identifiers } from "./identifiers.js";
import { network } from "./network.js";
import { quantities } from "./quantities.js";
import { structure } from "./structure.js";

/** Arabic, model-translated. Digits are ASCII, and bidi isolates keep Latin tokens such as `https://` in order. */
export const ar: Locale = { ...structure, ...network, ...identifiers, ...quantities, ...documents };
