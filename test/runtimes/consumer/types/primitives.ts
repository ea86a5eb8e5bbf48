import * as p from "proofmark";

const { Disallow, Must } = p;

export const network = {
  domain: p.domain({ port: Must, brand: "Site" }),
  host: p.host({ ip: Disallow, local: Disallow }),
  ip: p.ip({ port: Must }),
  ipv4: p.ipv4(),
  ipv6: p.ipv6({ zone: Must }),
  cidr: p.cidr({ version: 4 }),
  email: p.email({ ip: Disallow }),
  url: p.url({ schemes: ["wss"] }),
  httpUrl: p.httpUrl({ https: Must }),
  httpFtpUrl: p.httpFtpUrl(),
  publicEmail: p.publicEmail(),
  publicDomain: p.publicDomain(),
  publicHost: p.publicHost({ port: Must }),
  publicHttpUrl: p.publicHttpUrl(),
  connectionUrl: p.connectionUrl({ schemes: ["postgres"] }),
};

export const identifiers = {
  uuid: p.uuid(),
  userId: p.uuid({ brand: "UserId", version: 7 }),
  macAddress: p.macAddress(),
  ulid: p.ulid(),
  typeId: p.typeId({ prefix: "user" }),
  creditCard: p.creditCard(),
  base64: p.base64(),
  base64Url: p.base64Url(),
  base32: p.base32(),
  hex: p.hex({ brand: "Digest" }),
  iban: p.iban(),
  countryCode: p.countryCode(),
  currencyCode: p.currencyCode(),
  languageTag: p.languageTag(),
};

export const quantities = {
  integer: p.integer({ brand: "Seats" }),
  bigInteger: p.bigInteger({ wire: "number" }),
  number: p.number({ nan: p.Allow }),
  decimal: p.decimal({ scale: 2 }),
  boolean: p.boolean(),
  byteSize: p.byteSize({ brand: "Quota" }),
  bitSize: p.bitSize({ wire: "number" }),
  string: p.string(),
  text: p.text(),
  line: p.line({ brand: "Title" }),
  date: p.date(),
  time: p.time({ offset: Disallow }),
  dateTime: p.dateTime(),
  unixTime: p.unixTime(),
  timeZone: p.timeZone(),
  duration: p.duration(),
  semver: p.semver({ prerelease: Disallow }),
  semverRange: p.semverRange(),
};

// An object type spells out the value, codes and wire form of each field.
export const Everything = p.object({ ...network, ...identifiers, ...quantities });
export const everything = Everything.parseOrThrow({});
export const wire = Everything.encode(everything);
export const outcome = Everything.parse({});
export const params = outcome.issues?.map((issue) => issue.params);

export const parts = {
  texts: [everything.email.text, everything.cidr.first.text, everything.byteSize.text, everything.date.text] as const,
  comments: everything.email.comments,
  host: network.host.fromParts({ name: "example.com" }),
  generate: identifiers.userId.generate,
  named: p.uuidFromName(identifiers.uuid, "example.com", everything.uuid),
  sum: everything.byteSize.add(everything.byteSize),
  exact: everything.byteSize.exactUnit(),
  unit: p.parseUnit("KB"),
  order: everything.semver.compare(everything.semver),
  card: identifiers.creditCard.networkOf(everything.creditCard),
  definition: Everything.definition,
  standard: Everything["~standard"],
};
