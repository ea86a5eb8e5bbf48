export { type CidrCode, type CidrOptions, type CidrReason, type CidrType, cidr } from "./cidr.js";
export type { Cidr } from "./cidr-model.js";
export type { ConnectionUrlReason } from "./connection.js";
export {
  type ConnectionUrlCode,
  type ConnectionUrlOptions,
  type ConnectionUrlType,
  connectionUrl,
} from "./connection-url.js";
export type { ConnectionUrl } from "./connection-url-model.js";
export {
  type DomainCode,
  type DomainOptions,
  type DomainType,
  domain,
  type PublicDomain,
  publicDomain,
} from "./domain.js";
export type { Domain } from "./domain-model.js";
export {
  type EmailCode,
  type EmailOptions,
  type EmailParts,
  type EmailType,
  email,
  type PublicEmail,
  publicEmail,
} from "./email.js";
export type { Email } from "./email-model.js";
export type { DomainReason, HostKind, HostReason } from "./endpoint.js";
export {
  type HostCode,
  type HostOptions,
  type HostParts,
  type HostType,
  host,
  type PublicHost,
  publicHost,
} from "./host.js";
export type { Host } from "./host-model.js";
export type { UrlReason } from "./href.js";
export {
  type HttpFtpUrlCode,
  type HttpFtpUrlOptions,
  type HttpFtpUrlType,
  type HttpUrlCode,
  type HttpUrlOptions,
  type HttpUrlType,
  httpFtpUrl,
  httpUrl,
  type PublicHttpUrl,
  publicHttpUrl,
} from "./http-url.js";
export {
  type IpCode,
  type IpOptions,
  type IpReason,
  type IpType,
  type Ipv4Code,
  type Ipv4Options,
  type Ipv6Code,
  type Ipv6Options,
  ip,
  ipv4,
  ipv6,
} from "./ip.js";
export type { Ip, Ipv4, Ipv6 } from "./ip-model.js";
export type { EmailComments, EmailReason } from "./mailbox.js";
export type {} from "./suffix-issue.js";
export { type UrlCode, type UrlOptions, type UrlType, url } from "./url.js";
export type { HttpFtpUrl, HttpUrl, Url } from "./url-model.js";
export type { HttpUrlReason } from "./web-href.js";
export { type WithinType, within } from "./within.js";
