// Lets a program that imports only this entry name the main entry's types in its declarations.
export type {} from "./index.js";
export { type PhoneCode, type PhoneOptions, type PhoneType, type PhoneWith, phone } from "./types/identifiers/phone.js";
export type { CountryCode, Phone, PhoneNumberType, PhoneStyle } from "./types/identifiers/phone-model.js";
export type { PhoneReason } from "./types/identifiers/phone-wording.js";
