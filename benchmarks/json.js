// Times `fromJson` against `JSON.parse` followed by `parse`, which loses digits and misses repeated keys.
// Usage: node benchmarks/json.js
import {
  array,
  bigInteger,
  boolean,
  dateTime,
  decimal,
  email,
  fromJson,
  integer,
  line,
  number,
  object,
  string,
  tuple,
  unknown,
  uuid,
} from "../dist/node/index.js";

const ROWS = 1000;
const ROUNDS = 101;
const ROUND_CHARACTERS = 200_000;

const list = (row) => `[${Array.from({ length: ROWS }, (_, n) => row(n)).join(",")}]`;
const price = (n) => `${5 + (n % 90)}.${["90", "00", "99", "50"][n % 4]}`;
const longId = (n) => 1_790_000_000_000_000_001n + BigInt(n) * 4_194_305n;

const user = (n) =>
  JSON.stringify({
    id: `0190a5c4-7b1e-7c3a-8f2d-${String(n).padStart(12, "0")}`,
    email: `user${n}@example.com`,
    name: `User number ${n}`,
    age: 18 + (n % 60),
    active: n % 3 === 0,
    tags: ["staff", "beta"],
  });
const order = (id) => (n) =>
  `{"id":${id(n)},"placed":"2031-04-05T06:07:08Z","sku":"SKU-${n}","title":"Enamel mug, size ${n % 5}",` +
  `"quantity":${1 + (n % 7)},"price":${price(n)},"gift":false}`;

const User = object({
  id: uuid(),
  email: email(),
  name: line(),
  age: integer(),
  active: boolean(),
  tags: array(string()),
});
const orders = (id, amount) =>
  array(
    object({
      id,
      placed: dateTime(),
      sku: string(),
      title: line(),
      quantity: integer(),
      price: amount,
      gift: boolean(),
    }),
  );

// `bigInteger` rejects an ID that `JSON.parse` has rounded, so the last column is a lossy type for the baseline.
const CASES = [
  ["one user", User, user(1)],
  ["users", array(User), list(user)],
  ["users, indented", array(User), JSON.stringify(JSON.parse(list(user)), null, 2)],
  ["users as unknown()", unknown(), list(user)],
  ["orders, 19.90 as number()", orders(integer(), number()), list(order(String))],
  ["orders, 19.90 as decimal()", orders(integer(), decimal()), list(order(String))],
  ["orders, 64-bit IDs, decimal()", orders(bigInteger(), decimal()), list(order(longId)), orders(number(), decimal())],
  ["orders, 64-bit IDs, number()", orders(bigInteger(), number()), list(order(longId)), orders(number(), number())],
  ["orders, 64-bit IDs, as unknown()", unknown(), list(order(longId))],
  [
    "only 17-digit coordinates",
    array(tuple([number(), number()])),
    list((n) => `[${Math.sin(n) * 90},${Math.cos(n) * 180}]`),
  ],
];

function microseconds(read, times) {
  const start = performance.now();
  for (let count = 0; count < times; count++) if (!read().ok) throw new Error("a valid document was rejected");
  return ((performance.now() - start) * 1000) / times;
}

// A busy machine only ever adds time, so the lower quartile is steadier than the median.
const quartile = (values) => values.toSorted((a, b) => a - b)[values.length >> 2];

// The two take turns, so that a busy machine slows both alike.
function measure([name, type, written, lossyType = type]) {
  const text = Buffer.from(written).toString();
  const times = Math.ceil(ROUND_CHARACTERS / text.length);
  const rounds = Array.from({ length: ROUNDS }, () => ({
    baseline: microseconds(() => lossyType.parse(JSON.parse(text)), times),
    ours: microseconds(() => fromJson(type, text), times),
  }));
  const baseline = quartile(rounds.map((round) => round.baseline));
  const ours = quartile(rounds.map((round) => round.ours));
  return {
    document: name,
    "JSON.parse + parse (µs)": Number(baseline.toFixed(1)),
    "fromJson (µs)": Number(ours.toFixed(1)),
    ratio: Number((ours / baseline).toFixed(2)),
  };
}

console.table(CASES.map(measure));
