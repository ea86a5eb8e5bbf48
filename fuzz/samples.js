// Every primitive, with valid input and the values that each option may take. `npm run limits` reads this too.
import * as proofmark from "proofmark";
import { phone } from "proofmark/phone";

const POLICY = ["allow", "must", "disallow"];
const PERMISSION = ["allow", "disallow"];
const CASE = ["upper", "lower"];
const policies = (...names) => Object.fromEntries(names.map((name) => [name, POLICY]));

const NAMES = ["example.com", "a-b.Example.co.uk.:8080", "localhost", "_x.home.arpa", "faß.de", "xn--fiq228c.local"];
const IPV4 = ["192.0.2.1", "8.8.8.8:53", "100.64.0.255", "224.0.0.1", "1.1.1.1"];
const IPV6 = ["::1", "2606:4700:0:1:a:b:c:d", "[2001:DB8::1]:443", "::ffff:8.8.8.8", "fe80::1%eth0", "2002:a00:1::"];
const URLS = [
  "https://example.com/a/b?c=d&e=%20#f",
  "http://ana:pw@[::1]:8080/a/../b",
  "ftp://192.0.2.1/",
  "https://中文.com.:443",
  "http://a_b.localhost:3000/%2e/",
];
const HOST = policies("ip", "local", "atLeastTwoLabels");
const ADDRESS = policies("local", "port");
const BOUNDS = { min: [-5, 0, 1], max: [100, 2 ** 40], exclusiveMax: [255], outside: [{ min: 10, max: 20 }] };
const NUMERALS = ["0", "-17", "+255", "3.250", "1e3", "-2.5E-7", "9007199254740991", "Infinity", "NaN"];
const SIZES = ["15.5 MB", "512Mi", "1024", "9 bits", "0.001 kB", "16 EiB", "3136.5 KiB", "1 Yb"];
const SIZE = { min: ["1 KB"], max: ["1 GiB"], width: [128], wire: ["number"] };
const PADDED = { padding: POLICY, trailingBits: PERMISSION };
const TEXTS = ["Hello, world", " a\tb\r\n", "e\u0301👨‍👩‍👧🇫🇷🇩🇪한"];
const TEXT = {
  min: [1, 5],
  max: [5, 12, 200],
  trimmedMin: [3],
  unit: ["byte", "utf16", "grapheme"],
  pattern: [/l+/g],
  excludes: [","],
  charset: ["ascii", "alphanumeric"],
};

const TABLE = {
  domain: [
    [...NAMES, ...IPV4],
    policies("ipv4", "local", "port", "atLeastTwoLabels", "trailingDot", "idn", "underscore"),
  ],
  host: [[...NAMES, ...IPV4, ...IPV6], { ...HOST, ...policies("port", "idn", "underscore") }],
  ip: [[...IPV4, ...IPV6], { ...ADDRESS, zone: POLICY }],
  ipv4: [IPV4, ADDRESS],
  ipv6: [IPV6, { ...ADDRESS, zone: POLICY }],
  cidr: [
    ["10.0.0.0/8", "8.8.8.8/32", "0.0.0.0/0", "2001:db8::/32", "2606:4700::1/64", "::ffff:8.8.8.0/120"],
    { version: [4, 6], local: POLICY, hostBits: PERMISSION },
  ],
  email: [
    ["ana.b+c@example.com", '"a \\"b"@[192.0.2.1]', "(x)a(y)@(z)localhost(w)", "é@中文.com", "a@[IPv6:::1]"],
    { ...HOST, ...policies("comment", "quoted", "nonAscii", "idn") },
  ],
  url: [
    [...URLS, "mailto:a@example.com", "file:///c:/a", "web+x:/.//a", "https:example.org"],
    { schemes: [["https", "mailto"]], credentials: POLICY },
  ],
  httpUrl: [URLS, { ...HOST, ...policies("https", "credentials") }],
  httpFtpUrl: [URLS, { ...HOST, credentials: POLICY }],
  uuid: [
    [
      "0190b7a2-5c3e-7d41-8f6a-1b2c3d4e5f60",
      "9B1DEB4D3B7D4BAD9BDD2B0D7B3DCB6D",
      "00000000-0000-0000-0000-000000000000",
    ],
    { case: CASE, separator: POLICY, separatorChar: [":"], version: [4, [1, 7]], nil: PERMISSION },
  ],
  macAddress: [
    ["08:00:27:b2:46:c3", "08-00-27-B2-46-C3-00-01", "0800.27b2.46c3", "080027b246c3"],
    { case: CASE, separator: POLICY, separatorChar: ["-", [".", ":"]], bits: [64] },
  ],
  ulid: [["01ARZ3NDEKTSV4RRFFQ69G5FAV", "7zzzzzzzzzzzzzzzzzzzzzzzzz"], {}],
  typeId: [["user_01h455vb4pex5vsknk084sn02q", "01h455vb4pex5vsknk084sn02q"], { prefix: [""] }, { prefix: "user" }],
  creditCard: [["4111 1111 1111 1111", "3782-822463-10005", "5555555555554444"], {}],
  phone: [
    ["+14155552671", "+44 (0)20 7946 0958", "(415) 555-2671 ext. 12", "+49 30 901820;ext=1", "+54 9 11 2345-6789"],
    { countries: [["US"], ["GB", "DE", "AR"]], extension: POLICY },
  ],
  base64: [["aGVsbG8=", "+/+/", "YQ==", "YQ"], PADDED],
  base64Url: [["aGVsbG8", "-_-_", "YQ=="], PADDED],
  base32: [["MZXW6YTBOI======", "mzxw6", "MZXW6YQ="], { ...PADDED, case: ["any", "lower"] }],
  hex: [["deadBEEF", "00ff"], { case: CASE }],
  byteSize: [SIZES, { ...SIZE, ignoreCase: [false], kilo: [1024] }],
  bitSize: [SIZES, SIZE],
  integer: [NUMERALS, { ...BOUNDS, multipleOf: [5], width: ["i8", "u32"] }],
  bigInteger: [NUMERALS, { ...BOUNDS, multipleOf: [5], width: ["i64", "u128"], wire: ["number"] }],
  number: [NUMERALS, { ...BOUNDS, multipleOf: [0.05], nan: POLICY, infinite: POLICY }],
  decimal: [NUMERALS, { ...BOUNDS, precision: [5, 30], scale: [0, 2] }],
  boolean: [["true", "No", "0", "ON", "f"], {}],
  string: [TEXTS, TEXT],
  text: [TEXTS, TEXT],
  line: [TEXTS, TEXT],
  date: [["2031-04-05", "2000-02-29", "0000-12-31"], { min: ["2000-01-01"], max: ["2031-04-05"] }],
  time: [["09:30", "23:59:60Z", "09:30:00.123456789+05:30", "15:59:60-08:00"], { offset: POLICY }],
  dateTime: [
    ["2031-04-05T09:30:00Z", "2000-02-29 23:59:60.5-00:00", "0001-01-01t00:00", "9999-12-31T23:59:59.999+23:59"],
    { offset: POLICY },
  ],
  duration: [["P1Y2M3W4DT5H6M7.5S", "PT0S", "1h 30m", "250ms", "1.5s", "7d"], { min: ["1s"], max: ["P30D"] }],
  semver: [
    ["1.2.3", "v10.0.0-rc.1+linux.01", "0.0.0-0a.-"],
    { ...policies("prerelease", "build"), leadingV: PERMISSION },
  ],
  semverRange: [
    ["^1.2.3", ">=1.0.0-rc.1 <2 || ~0.1.x", "1.2 - 2.0", "*", ">= 1, <2", "=v1.2.3+a"],
    { dialect: ["cargo"] },
  ],
};

const FACTORIES = { ...proofmark, phone };

/** Each has a `name`, `make(options)`, valid `seeds` and the `choices` of its options. */
export const PRIMITIVES = Object.entries(TABLE).map(([name, [seeds, choices, required]]) => ({
  name,
  make: (options) => FACTORIES[name]({ ...required, ...options }),
  seeds,
  choices,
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
