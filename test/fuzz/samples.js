// Every primitive, with valid input and the values that each option may take. `npm run limits` reads this too.
import * as proofmark from "proofmark";
import { phone } from "proofmark/phone";
import { CATALOGUE } from "../../dist/schema/catalogue/index.js";

const FACTORIES = { ...proofmark, phone };

/** Each has a `name`, `make(options)`, valid `seeds` and the `choices` of its options. */
export const PRIMITIVES = Object.entries(CATALOGUE).map(([name, { examples, options, required }]) => ({
  name,
  make: (given) => FACTORIES[name]({ ...required, ...given }),
  seeds: examples,
  choices: options,
}));

/** Reads every part of a model, since most are worked out only then. */
export function readParts(value) {
  if (typeof value !== "object") return;
  for (let owner = Object.getPrototypeOf(value); owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) Reflect.get(value, name);
  }
}

/** The formats of JSON Schema, each with valid input. */
export const STRING_FORMATS = {
  "date-time": ["2031-04-05T23:59:60.5Z"],
  date: ["2000-02-29"],
  time: ["09:30:00.5+05:30"],
  duration: ["P1Y2M3DT4H5M6S", "P2W"],
  email: ["ana.b@example.com", '"a b"@[IPv6:::1]'],
  "idn-email": ["é@中文.com"],
  hostname: ["a-b.example.com", "xn--fiq228c.com"],
  "idn-hostname": ["l·l.中文。com"],
  ipv4: ["192.0.2.1"],
  ipv6: ["2001:db8::1", "::ffff:8.8.8.8", "1:2:3:4:5:6:7:8"],
  uri: ["https://ana@[::1]:80/a%20?b#c", "urn:a:b", "a://[v1.b]"],
  "uri-reference": ["../a?b#c", "//example.com"],
  iri: ["https://中文.com/é?\ue000#f"],
  "iri-reference": ["é/中?a"],
  uuid: ["0190b7a2-5c3e-7d41-8f6a-1b2c3d4e5f60"],
  "uri-template": ["/a/{b}{?c.d,e*,f:12}"],
  "json-pointer": ["/a~0/b~1/0"],
  "relative-json-pointer": ["1/a", "0#"],
  regex: ["^(?<a>[a-z]+|\\p{L}){1,2}$", "[\\P{sc=Han}-]\\\\\\u{41}"],
};
