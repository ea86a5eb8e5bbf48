import type { Type } from "../core/type.js";
import { base32, base64, base64Url, hex } from "../types/encodings/index.js";
import { creditCard, macAddress, typeId, ulid, uuid } from "../types/identifiers/index.js";
import { phone } from "../types/identifiers/phone.js";
import {
  cidr,
  domain,
  email,
  host,
  httpFtpUrl,
  httpUrl,
  ip,
  ipv4,
  ipv6,
  publicDomain,
  publicEmail,
  publicHost,
  publicHttpUrl,
  url,
} from "../types/network/index.js";
import { bigInteger, boolean, decimal, integer, number } from "../types/numbers/index.js";
import { bitSize, byteSize } from "../types/sizes/index.js";
import { line, string, text } from "../types/text/index.js";
import { date, dateTime, duration, time } from "../types/time/index.js";
import { semver, semverRange } from "../types/versions/index.js";

/** The factory of each primitive, for documents that name one. Each checks its own options. */
export const PRIMITIVES: Readonly<Record<string, (...options: never[]) => Type>> = {
  domain,
  host,
  ip,
  ipv4,
  ipv6,
  cidr,
  email,
  url,
  httpUrl,
  httpFtpUrl,
  publicDomain,
  publicHost,
  publicEmail,
  publicHttpUrl,
  uuid,
  macAddress,
  ulid,
  typeId,
  creditCard,
  phone,
  base64,
  base64Url,
  base32,
  hex,
  byteSize,
  bitSize,
  integer,
  bigInteger,
  number,
  decimal,
  boolean,
  string,
  text,
  line,
  date,
  time,
  dateTime,
  duration,
  semver,
  semverRange,
};
