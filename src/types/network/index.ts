export { type EmailCode, type EmailOptions, type EmailParts, type EmailType, email, publicEmail } from "./email.js";
export type { Email } from "./email-model.js";
export type { HostKind, HostReason } from "./endpoint.js";
export { type HostCode, type HostOptions, type HostParts, type HostType, host, publicHost } from "./host.js";
export type { Host } from "./host-model.js";
export type { EmailComments, EmailReason } from "./mailbox.js";
