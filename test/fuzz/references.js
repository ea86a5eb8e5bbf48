// What others make of the same text. Each reference is given our value, or `undefined` where we reject the text, and
// leaves out only the departures that the docs state.
import { isIP } from "node:net";
import { domainToASCII } from "node:url";
import ipaddr from "ipaddr.js";
import { parsePhoneNumberFromString } from "libphonenumber-js/max";
import { semver } from "proofmark";
import npmSemver from "semver";
import { validate as isUuid } from "uuid";
import { same, tried } from "./laws.js";

const agree = (ours, theirs) => same(ours, theirs, "the reference agrees");
const isAscii = (text) => !/[^\0-\x7f]/.test(text);

// ipaddr.js reads `::1.2.3.4` as a mapped address, against RFC 4291, so URL writes an IPv6 address out first.
const addressOf = (text) => ipaddr.parse(isIP(text) === 6 ? new URL(`x://[${text}]`).hostname.slice(1, -1) : text);

function ip(text, value, versions = [4, 6]) {
  if (/[[%]|^[^:]*:[^:]*$/.test(text)) return; // The reference has no brackets or ports, and its own idea of zones.
  agree(value && [...value.toBytes()], versions.includes(isIP(text)) ? addressOf(text).toByteArray() : undefined);
  if (value && !value.text.includes(".")) agree(value.text, addressOf(text).toRFC5952String());
}

function cidr(text, value) {
  const [, address = "", prefix] = /^([^%]*)\/(0|[1-9]\d*)$/.exec(text) ?? [];
  const family = { 4: ipaddr.IPv4, 6: ipaddr.IPv6 }[isIP(address)];
  const ends = ["networkAddressFromCIDR", "broadcastAddressFromCIDR"];
  agree(
    value && [value.first, value.last].map((end) => [...end.toBytes()]),
    tried(() => ends.map((end) => family[end](`${addressOf(address)}/${prefix}`).toByteArray())),
  );
}

// Host names by RFC 1123, without those that end in a number.
function isPlainName(text) {
  const labels = text.split(".");
  const isLabel = (label) => /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label);
  return text.length <= 253 && labels.every(isLabel) && !/^(?:\d+|0x[\da-f]*)$/i.test(labels.at(-1));
}

function name(text, value) {
  const isPlain = /^[a-z\d.-]*[a-z\d]$/i.test(text) && !/xn--/i.test(text) && !isIP(text);
  if (isPlain) agree(value?.name, isPlainName(text) ? text.toLowerCase() : undefined);
  // The platform's Unicode tables may be older than ours, so it may reject more.
  const theirs = value && !text.includes(":") && domainToASCII(text.replaceAll("ẞ", "ß"));
  if (theirs) agree(value.name, theirs.replace(/\.$/, ""));
}

function email(text, value) {
  if (!/^[a-z\d.+@-]*$/i.test(text) || /xn--/i.test(text)) return;
  const [local, domain = "", extra] = text.split("@");
  const isValid = extra === undefined && local.split(".").every(Boolean) && isPlainName(domain);
  agree(
    value?.text,
    isValid && local.length <= 64 && text.length <= 254 ? `${local}@${domain.toLowerCase()}` : undefined,
  );
}

function url(text, value) {
  if (/[\s\p{Cc}\p{Cs}]/u.test(text)) agree(value, undefined);
  else if (value) agree(value.text, new URL(text).href);
}

function webUrl(text, value) {
  if (value && isAscii(text)) url(text, value);
  if (value)
    agree(
      value.host.name,
      value
        .toURL()
        .hostname.replace(/^\[|[\].]$/g, "")
        .replace(/^::ffff:\w+:\w+$/, value.host.name),
    );
}

function encoding(name, spell = (text) => text) {
  return (text, value, type) => {
    const bytes = Buffer.from(text, name);
    agree(
      value === undefined ? undefined : Buffer.from(type.toBytes(value)),
      bytes.toString(name) === spell(text) ? bytes : undefined,
    );
  };
}

function wholeOf(text) {
  return /^[+-]?\d+$/.test(text) && text.length <= 1024 ? BigInt(text) : undefined;
}

function number(text, value) {
  if (value !== undefined) agree(Number(value) + 0, Number(text) + 0);
}

function byteSize(text, value) {
  const [, whole, fraction = "", prefix, binary] = /^(\d{1,30})(?:\.(\d{1,30}))? ?([KMGTPE])(i?)B$/.exec(text) ?? [];
  if (whole === undefined) return;
  const scale = 10n ** BigInt(fraction.length);
  const unit = (binary ? 1024n : 1000n) ** BigInt("KMGTPE".indexOf(prefix) + 1);
  const bytes = (BigInt(whole + fraction) * unit + scale - 1n) / scale;
  agree(value?.bytes, bytes < 2n ** 64n ? bytes : undefined);
}

function date(text, value) {
  const isReal = /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);
  agree(value?.text, isReal ? text : undefined);
}

function dateTime(text, value) {
  // Date has no leap second, and misreads a long fraction.
  if (value && value.second < 60)
    agree(+value.toDate(), Date.parse(text.replace(" ", "T").replace(/(\.\d{3})\d+/, "$1")));
}

function version(text, value) {
  const isBare = text.length <= 250 && !/^v|\s/.test(text);
  agree(value?.text.replace(/\+.*/, ""), (isBare && npmSemver.valid(text)) || undefined);
}

const VERSIONS = ["0.0.0", "0.1.5", "1.0.0-rc.2", "1.2.3", "1.3.0", "2.0.0-0", "2.0.9", "64.0.0"].map(
  semver().parseOrThrow,
);

function range(text, value) {
  if (!value) return;
  const theirs = new npmSemver.Range(text);
  for (const one of VERSIONS) agree([one.text, value.matches(one)], [one.text, theirs.test(one.text)]);
}

function phone(text, value) {
  if (!/^\+\d{1,200}$/.test(text)) return;
  const theirs = parsePhoneNumberFromString(text);
  if (value || theirs?.number === text) agree(value?.e164, theirs?.isValid() ? theirs.number : undefined);
}

/** By factory: the options under which it means what the reference does, and the comparison. */
export const REFERENCES = {
  domain: [{}, name],
  host: [{}, name],
  ip: [{}, (text, value) => ip(text, value)],
  ipv4: [{}, (text, value) => ip(text, value, [4])],
  ipv6: [{}, (text, value) => ip(text, value, [6])],
  cidr: [{ hostBits: "allow" }, cidr],
  email: [{}, email],
  url: [{}, url],
  httpUrl: [{}, webUrl],
  httpFtpUrl: [{}, webUrl],
  uuid: [
    { separator: "must", version: [1, 2, 3, 4, 5, 6, 7, 8] },
    (text, value) => /^(?:[0-]+|[f-]+)$/i.test(text) || agree(value, isUuid(text) ? text.toLowerCase() : undefined),
  ],
  phone: [{}, phone],
  base64: [{ padding: "must", trailingBits: "disallow" }, encoding("base64")],
  base64Url: [{ padding: "disallow", trailingBits: "disallow" }, encoding("base64url")],
  hex: [{}, encoding("hex", (text) => text.toLowerCase())],
  byteSize: [{}, byteSize],
  integer: [{}, (text, value) => agree(value, [Number(wholeOf(text))].find(Number.isSafeInteger))],
  bigInteger: [{}, (text, value) => agree(value, wholeOf(text))],
  number: [{}, number],
  decimal: [{}, number],
  string: [
    { unit: "grapheme", max: 12 },
    (text, value) =>
      text.length > 400 || agree(value, [...new Intl.Segmenter().segment(text)].length <= 12 ? text : undefined),
  ],
  text: [{}, (text, value) => agree(value, text.isWellFormed() && !/[^\P{Cc}\t\r\n]/u.test(text) ? text : undefined)],
  date: [{}, date],
  dateTime: [{}, dateTime],
  semver: [{}, version],
  semverRange: [{}, range],
};
