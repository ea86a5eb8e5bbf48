import type { Locale } from "../../issues/localize.js";
import { documents } from "./documents.js";
import { identifiers } from "./identifiers.js";
import { network } from "./network.js";
import { quantities } from "./quantities.js";
import { structure } from "./structure.js";

/** Spanish, model-translated. No message has to agree in gender with the field's name. */
export const es: Locale = { ...structure, ...network, ...identifiers, ...quantities, ...documents };
