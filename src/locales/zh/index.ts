import type { Locale } from "../../issues/localize.js";
import { documents } from "./documents.js";
import { identifiers } from "./identifiers.js";
import { network } from "./network.js";
import { quantities } from "./quantities.js";
import { structure } from "./structure.js";

/** Simplified Chinese, model-translated. */
export const zh: Locale = { ...structure, ...network, ...identifiers, ...quantities, ...documents };
