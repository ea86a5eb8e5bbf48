// What others make of the same times, quantities and codes. Each is given our value, or `undefined` where we reject.
import { parse as parseTag } from "bcp-47";
import { ValidationErrorsIBAN as Errors, validateIBAN } from "ibantools";
import { iso31661 } from "iso-3166/1.js";
import { same, tried } from "./laws.js";

const agree = (ours, theirs) => same(ours, theirs, "the reference agrees");
const upper = (text) => text.replace(/[a-z]/g, (letter) => letter.toUpperCase());

function iban(text, value) {
  const compact = upper(text.replace(/[ \u00a0\u202f]/g, ""));
  // No IBAN has other characters, and on a minus sign the package can loop for ever.
  if (/[^A-Z\d]/.test(compact)) return agree(value, undefined);
  const { errorCodes } = validateIBAN(compact);
  // The package also tests national rules, and has no verdict on the check digits where the format breaks those.
  if (errorCodes.includes(Errors.WrongBBANFormat) && !errorCodes.includes(Errors.WrongBBANLength)) return;
  const isValid = errorCodes.every((code) => code === Errors.WrongAccountBankBranchChecksum);
  // It also knows countries outside the registry.
  const isComparable = value || (text === text.trim() && text.length < 1024 && /^(?:DE|GB|NO)/.test(compact));
  if (isComparable) agree(value, isValid ? compact : undefined);
}

function countryCode(text, value) {
  agree(value, iso31661.find(({ alpha2 }) => alpha2 === upper(text))?.alpha2);
}

// The platform has a name for every code but the newest, and for withdrawn ones too.
const currencies = new Intl.DisplayNames("en", { type: "currency", fallback: "none" });

function currencyCode(text, value) {
  if (value && !["XAD", "XCG", "ZWG"].includes(value)) agree(value, currencies.of(text) && upper(text));
}

function languageTag(text, value) {
  // The package takes longer languages, and letters whose lower case is ASCII.
  if (text.length > 1024 || /^[a-z]{4,8}(?:-|$)|[^ -~]/i.test(text)) return;
  let isValid = true;
  const onmessage = () => {
    isValid = false;
  };
  const parsed = parseTag(text, { normalize: false, onmessage });
  agree(value?.toLowerCase(), parsed && isValid ? text.toLowerCase() : undefined);
  const canonical = value && tried(() => Intl.getCanonicalLocales(text)[0]);
  if (canonical && canonical.toLowerCase() === text.toLowerCase()) agree(value, canonical);
}

const ZONES = new Set(Intl.supportedValuesOf("timeZone"));

function timeZone(text, value) {
  if (ZONES.has(text)) agree(value, text);
  if (value) agree(value, tried(() => new Date(0).toLocaleString("en", { timeZone: text })) && text);
}

function unixTime(text, value) {
  const date = new Date(/^[+-]?\d{1,1023}$/.test(text) ? Number(text) * 1000 : NaN);
  const year = date.getUTCFullYear();
  agree(value && Date.parse(value.text), year >= 0 && year <= 9999 ? date.getTime() : undefined);
}

// V8 reads these short forms by its older parser, which wants a space, and takes years below 100 for later ones.
function shortDateTime(text, value) {
  const isComparable = value && value.year >= 100 && value.second < 60 && !/\.\d{4}/.test(text);
  if (isComparable) agree(+value.toDate(), Date.parse(text.replace(/t/i, " ")));
}

// The wall clock of the zone at that instant is the time as written.
function zonedDateTime(_, value) {
  if (!value?.zoneName || value.text.includes("Z[") || value.year < 1980) return;
  const wall = value.toDate().toLocaleString("sv", { timeZone: value.zoneName });
  agree(value.text.slice(0, 16).replace("T", " "), wall.slice(0, 16));
}

const SECONDS_IN = { w: 604_800, d: 86_400, h: 3600, m: 60, s: 1 };

function wordedDuration(text, value) {
  if (!value || !/^-?(?:\d{1,6} ?(?:[wdhms]|days?|hours?|mins?)\b,? ?)+$/.test(text)) return;
  const sum = [...text.matchAll(/(\d+) ?(.)/g)].reduce((all, [, count, unit]) => all + count * SECONDS_IN[unit], 0);
  agree(value.toMilliseconds(), (text.startsWith("-") ? 0 - sum : sum) * 1000);
}

const POWERS = { n: -9, u: -6, m: -3, "": 0, k: 3, M: 6, G: 9, T: 12, P: 15, E: 18 };

// Kubernetes' grammar, worked out in floating point.
function quantity(text, value) {
  if (text.length > 40 || /e[+-]?\d{3}/i.test(text)) return;
  const [, number, suffix] = /^\+?([\d.]*)(.*)$/s.exec(text);
  const binary = ["Ki", "Mi", "Gi", "Ti", "Pi", "Ei"].indexOf(suffix) + 1;
  const power = /^e[+-]?\d+$/i.test(suffix) ? suffix.slice(1) : POWERS[suffix];
  const bytes = Math.ceil(binary ? Number(`${number}e0`) * 1024 ** binary : Number(`${number}e${power}`));
  if (Math.abs(bytes / 2 ** 64 - 1) < 1e-9) return;
  agree(value !== undefined, bytes < 2 ** 64);
  if (value) agree(Math.abs(Number(value.bytes) - bytes) <= 1 + bytes * 1e-15, true);
}

/** Each has a factory's name, the options under which it means what the reference does, and the comparison. */
export const QUANTITY_REFERENCES = [
  ["iban", {}, iban],
  ["countryCode", {}, countryCode],
  ["currencyCode", {}, currencyCode],
  ["languageTag", {}, languageTag],
  ["timeZone", {}, timeZone],
  ["unixTime", {}, unixTime],
  ["dateTime", { shortForms: "allow" }, shortDateTime],
  ["dateTime", { zoneName: "allow" }, zonedDateTime],
  ["duration", { negative: "allow", words: "allow" }, wordedDuration],
  ["byteSize", { dialect: "kubernetes" }, quantity],
];
