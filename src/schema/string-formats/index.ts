import { IPV4, readIpv6 } from "../../types/network/address.js";
import { isEmail, isIdnEmail } from "./email.js";
import { isHostname, isIdnHostname } from "./hostname.js";
import { isJsonPointer, isRelativeJsonPointer } from "./pointer.js";
import { isRegex } from "./regex.js";
import { isDate, isDateTime, isDuration, isTime } from "./time.js";
import { isIri, isIriReference, isUri, isUriReference } from "./uri.js";
import { isUriTemplate } from "./uri-template.js";

/** Is this text in a format? */
export type FormatTest = (text: string) => boolean;

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** The formats of JSON Schema Validation 2020-12, section 7.3, each in its own standard's meaning. */
export const STRING_FORMATS: ReadonlyMap<string, FormatTest> = /* @__PURE__ */ new Map<string, FormatTest>([
  ["date-time", isDateTime],
  ["date", isDate],
  ["time", isTime],
  ["duration", isDuration],
  ["email", isEmail],
  ["idn-email", isIdnEmail],
  ["hostname", isHostname],
  ["idn-hostname", isIdnHostname],
  ["ipv4", (text) => IPV4.test(text)],
  ["ipv6", (text) => readIpv6(text) !== undefined],
  ["uri", isUri],
  ["uri-reference", isUriReference],
  ["iri", isIri],
  ["iri-reference", isIriReference],
  ["uuid", (text) => UUID.test(text)],
  ["uri-template", isUriTemplate],
  ["json-pointer", isJsonPointer],
  ["relative-json-pointer", isRelativeJsonPointer],
  ["regex", isRegex],
]);
