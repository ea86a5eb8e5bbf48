export type { CountryCode } from "libphonenumber-js/max";
export { type PhoneCode, type PhoneOptions, type PhoneType, type PhoneWith, phone } from "./types/identifiers/phone.js";
export type { Phone, PhoneStyle } from "./types/identifiers/phone-model.js";
export type { PhoneReason } from "./types/identifiers/phone-wording.js";
