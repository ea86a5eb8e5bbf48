// The seeded inputs of each row. Every library must agree with us on all of them.

const COUNT = 1000;

let draws = 0;

// Mixes the bits of a counter, by the constants of MurmurHash3's last step.
function draw() {
  let bits = Math.imul(++draws, 0x9e3779b9);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

const randomBytes = (length) => Buffer.from(Array.from({ length }, () => draw() & 0xff));
const between = (min, max) => min + (draw() % (max - min + 1));
const oneIn = (count) => between(1, count) === 1;
const pick = (items) => items[between(0, items.length - 1)];
const several = (min, max, make) => Array.from({ length: between(min, max) }, make);
const hex = (length) => randomBytes(length).toString("hex").slice(0, length);
const padded = (min, max, width = 2) => `${between(min, max)}`.padStart(width, "0");
const capitalized = (text) => text.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
const atTimesInCapitals = (text, change = (all) => all.toUpperCase()) => (oneIn(10) ? change(text) : text);

const GIVEN = "ana bo carlos deepa emeka fatima george hana ivan jun katarzyna li mohammed nora oliver priya".split(
  " ",
);
const FAMILY = "garcia smith nguyen okafor kowalski tanaka haddad johansson rossi kim fernandez brown".split(" ");
const WORDS = "acme blue cloud data north shop media labs river studio market health travel news code".split(" ");
const SUFFIXES = "com com com com org net io de co.uk com.au fr dev".split(" ");
const PROVIDERS = "gmail.com gmail.com outlook.com yahoo.com icloud.com proton.me".split(" ");

const word = () => pick(WORDS);
const name = () => `${pick(["", "", "www.", "api.", "mail.eu."])}${word()}${pick(["", word(), `-${word()}`])}`;
const lowerDomain = () => `${name()}.${pick(SUFFIXES)}`;

function email() {
  const person = pick(GIVEN) + pick(["", `.${pick(FAMILY)}`, `.${pick(FAMILY)}`, `_${pick(FAMILY)}`, between(1, 999)]);
  const host = oneIn(2) ? pick(PROVIDERS) : lowerDomain();
  return atTimesInCapitals(`${person}${oneIn(12) ? `+${word()}` : ""}@${host}`, capitalized);
}

function uuid() {
  return atTimesInCapitals(`${hex(8)}-${hex(4)}-${pick("4447")}${hex(3)}-${pick("89ab")}${hex(3)}-${hex(12)}`);
}

const ipv4 = () => [between(1, 223), between(0, 255), between(0, 255), between(1, 254)].join(".");

function ipv6() {
  const groups = (min, max) => several(min, max, () => between(1, pick([0xff, 0xffff, 0xffff])).toString(16)).join(":");
  const start = pick(["2001", "2600", "2a00", "2404", "fd12"]);
  const spellings = [`${start}:${groups(7, 7)}`, `${start}:${groups(1, 3)}::${groups(1, 2)}`, `fe80::${groups(4, 4)}`];
  return atTimesInCapitals(pick(spellings));
}

function httpUrl() {
  const origin = `${oneIn(8) ? "http" : "https"}://${atTimesInCapitals(lowerDomain(), capitalized)}`;
  const path = several(0, 3, () => `/${pick([word(), `${word()}-${word()}`, between(1, 99999)])}`).join("") || "/";
  const query = oneIn(3) ? `?q=${word()}%20${word()}&page=${between(1, 50)}` : "";
  return `${origin}${oneIn(20) ? ":8443" : ""}${path}${query}${oneIn(10) ? `#${word()}` : ""}`;
}

function dateTime() {
  const instant = new Date(between(946_684_800, 1_893_456_000) * 1000).toISOString().slice(0, 19);
  return `${instant}${oneIn(2) ? `.${padded(0, 999, 3)}` : ""}${pick(["Z", "Z", "Z", "+01:00", "-05:00", "+05:30"])}`;
}

function semver() {
  const prerelease = oneIn(5) ? `-${pick(["alpha", "beta", "rc"])}.${between(0, 12)}` : "";
  return `${between(0, 24)}.${between(0, 40)}.${between(0, 20)}${prerelease}${oneIn(20) ? `+${hex(7)}` : ""}`;
}

function byteSize() {
  const amount = `${between(1, 999)}${oneIn(3) ? `.${pick(["5", "25", "75"])}` : ""}`;
  return `${amount}${pick(["", " "])}${pick(["KB", "kb", "MB", "MB", "mb", "GB", "GB", "TB"])}`;
}

/** A record of nine fields, five of them with a format. */
export const record = () => ({
  id: uuid(),
  email: email(),
  website: httpUrl(),
  address: ipv4(),
  createdAt: dateTime(),
  name: capitalized(`${pick(GIVEN)} ${pick(FAMILY)}`),
  age: between(18, 90),
  isActive: oneIn(2),
  tags: several(0, 5, word),
});

/** An object of only strings, numbers, a boolean and a list. */
export const nested = () => ({
  title: `${word()} ${word()}`,
  count: between(0, 5000),
  isPaid: oneIn(2),
  customer: { name: pick(FAMILY), place: { city: word(), latitude: between(-9000, 9000) / 100 + 0.001 } },
  lines: several(1, 4, () => ({ sku: hex(8), price: between(100, 99999) / 100 })),
});

/** The names of the eight kinds of event. */
export const EVENTS = ["click", "scroll", "submit", "focus", "open", "close", "play", "pause"];

/** One of eight small objects, told apart by a tag. */
export function event() {
  const type = pick(EVENTS);
  return { type, [`${type}Id`]: hex(8), at: between(0, 99999), isTrusted: oneIn(2) };
}

/** A tree of up to four levels, with about ten nodes. */
export function tree(_, __, levels = 4) {
  return {
    name: word(),
    size: between(0, 999),
    children: levels > 1 ? several(0, 3, () => tree(_, __, levels - 1)) : [],
  };
}

const SLIPS = [
  (text) => text.replace("@", ""),
  (text) => text.replace("@", "@@"),
  (text) => text.replace("@", " @"),
  (text) => text.replace(/@.*/, "@"),
  (text) => text.replace(/\.(?=[^.]*$)/, ".."),
  (text) => text.replace(/\.(?=[^.]*$)/, ","),
];
const rejectedEmail = () => pick(SLIPS)(email());

const FAULTS = [
  () => ({ id: uuid().slice(1) }),
  () => ({ email: rejectedEmail() }),
  () => ({ website: lowerDomain() }),
  () => ({ address: ipv4().replace(/\d+$/, "256") }),
  () => ({ createdAt: dateTime().replace(/-\d\d/, "-13") }),
  () => ({ name: "" }),
  () => ({ age: -1 }),
  () => ({ isActive: undefined }),
  () => ({ tags: [word(), 7] }),
];
const rejectedRecord = () => ({ ...record(), ...pick(FAULTS)() });

/**
 * The rows. `type` names the check that a library must have, `make` gives an input, and `contrary` gives one with the
 * other verdict, which shows that the check is on.
 */
export const ROWS = [
  { name: "email", type: "email", make: email, contrary: rejectedEmail },
  { name: "domain", type: "domain", make: () => atTimesInCapitals(lowerDomain(), capitalized), contrary: email },
  { name: "UUID", type: "uuid", make: uuid, contrary: () => uuid().slice(1) },
  { name: "IPv4", type: "ipv4", make: ipv4, contrary: () => `${ipv4()}.1` },
  { name: "IPv6", type: "ipv6", make: ipv6, contrary: () => `${ipv6()}::1` },
  { name: "MAC", type: "mac", make: () => atTimesInCapitals(hex(12).match(/../g).join(":")), contrary: ipv4 },
  { name: "HTTP URL", type: "httpUrl", make: httpUrl, contrary: () => httpUrl().replace(/^\w+/, "ftp") },
  { name: "base64", type: "base64", make: () => randomBytes(between(16, 256)).toString("base64"), contrary: email },
  { name: "date-time", type: "dateTime", make: dateTime, contrary: () => dateTime().replace("T", "T9") },
  { name: "semver", type: "semver", make: semver, contrary: () => `0${semver()}` },
  { name: "byte size", type: "byteSize", make: byteSize, contrary: word },
  { name: "record", type: "record", make: record, contrary: rejectedRecord },
  { name: "nested object", type: "nested", make: nested, contrary: () => ({ ...nested(), lines: [{ sku: "a" }] }) },
  { name: "rejected email", type: "email", isRejected: true, make: rejectedEmail, contrary: email },
  { name: "rejected record", type: "record", isRejected: true, make: rejectedRecord, contrary: record },
];

/** The same inputs on every call. They pass through JSON, so that they lie in memory as those of a request do. */
export function inputsOf(make, count = COUNT) {
  draws = 0;
  return JSON.parse(JSON.stringify(Array.from({ length: count }, make)));
}
