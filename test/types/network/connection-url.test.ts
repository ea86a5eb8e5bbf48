import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { connectionUrl, DefinitionError, formatIssues, fromJson, object, secret, toJson } from "../../../src/index.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { check, holdsLaws, rejectsPadding } from "../../support/laws.js";
import { hosts } from "./inputs.js";

const type = connectionUrl();
const word = fc.string({ unit: "grapheme", maxLength: 6 });
const parts = fc.record({
  user: word,
  password: word,
  hosts: fc.array(hosts, { maxLength: 3 }),
  name: word,
  params: fc.dictionary(word, word, { maxKeys: 3, noNullPrototype: true }),
});

function write({ user, password, hosts, name, params }) {
  const e = encodeURIComponent;
  const query = Object.entries(params).map(([key, value]) => `${e(key)}=${e(value)}`);
  return `db+srv://${e(user)}:${e(password)}@${hosts.join(",")}/${e(name)}?${query.join("&")}`;
}

holdsLaws("connectionUrl", type, parts.map(write));
rejectsPadding("connectionUrl", type, parts.map(write));

test("gives back the parts that were escaped into it", () => {
  check(parts, ({ hosts, name, ...rest }) => {
    const { user, password, params, ...value } = partsOf(type.parseOrThrow(write({ hosts, name, ...rest })));
    expect({ user, password, params }).toEqual(rest);
    expect([value.path, value.hosts.length]).toEqual([`/${name}`, hosts.length]);
  });
});

function partsOf({ scheme, user, password, hosts, path, params }) {
  return { scheme, user, password, hosts: hosts.map(String), path, params };
}

test.each([
  ["postgres://db", { scheme: "postgres", user: undefined, password: undefined, hosts: ["db"], path: "", params: {} }],
  ["postgresql://", { hosts: [], path: "" }],
  ["postgresql://app@/main?host=/var/run", { user: "app", password: undefined, params: { host: "/var/run" } }],
  ["Redis://:p%40ss@Cache.Example.com.:06379/0", { scheme: "redis", user: "", hosts: ["cache.example.com:6379"] }],
  ["amqp://guest:@rabbit_1/%2F", { password: "", hosts: ["rabbit_1"], path: "//" }],
  ["mongodb://a:1,192.0.2.1,[2001:DB8::1]:3/?", { hosts: ["a:1", "192.0.2.1", "[2001:db8::1]:3"], params: {} }],
  ["mysql://ana@example.com:a:b@c@db", { user: "ana@example.com", password: "a:b@c", hosts: ["db"] }],
  ["mongodb+srv://bücher.example?a=b+c&d&e=f=g@h", { hosts: ["xn--bcher-kva.example"], path: "" }],
  ["x://a?a=b+c&d&e=f=g@h", { params: { a: "b+c", d: "", e: "f=g@h" } }],
  ["sqlite:///app/@data/caf%C3%A9.db", { hosts: [], path: "/app/@data/café.db" }],
])("reads %j, and keeps it as written", (text, expected) => {
  expect(partsOf(expectValue(type, text, text))).toMatchObject(expected);
});

test.each([
  ["", "missing_scheme"],
  ["//db/main", "missing_scheme"],
  ["db:5432", "slashes"],
  ["sqlite:/main.db", "slashes"],
  ["x://app:pa ss@db", "white_space"],
  ["x://db#top", "delimiter"],
  ["x://app:12/34@db", "delimiter"],
  ["x://app:12?34@db", "delimiter"],
  ["x://app:100%@db", "escape"],
  ["x://db/%ff", "escape"],
  ["x://a,,b", "empty"],
  ["x://a,", "empty"],
  ["x://:6379", "empty"],
  ["x://a:65536", "port"],
  ["x://a:", "port"],
  ["x://a$b", "character"],
  ["x://010.0.0.1", "ipv4"],
  ["x://::1", "ipv6"],
  ["x://2001:db8::1:5432", "ipv6"],
])("%j is invalid for its %s", (text, reason) => {
  expectIssue(type, text, "invalid_connection_url", { reason });
});

test("has the length limit of a URL", () => {
  expectIssue(type, `x://a/${"a".repeat(2 ** 21)}`, "invalid_connection_url", { reason: "length" });
});

test("schemes are compared in any case, after the syntax", () => {
  const Database = connectionUrl({ schemes: ["Postgres", "postgresql"] });
  expectValue(Database, "POSTGRES://db");
  expectIssue(Database, "mysql://db", "wrong_scheme", { expected: ["postgres", "postgresql"] });
  expectIssue(Database, "mysql://db:x", "invalid_connection_url");
  for (const schemes of [[], ["postgres:"], "postgres"]) {
    expect(() => connectionUrl({ schemes })).toThrow(DefinitionError);
  }
});

test("reads a URL object, and nothing else that is not text", () => {
  expectValue(type, new URL("redis://cache:6379/0"), "redis://cache:6379/0");
  expectIssue(type, { href: "redis://cache" }, "wrong_type");
});

test("a repeated parameter loses no value, and no name reaches the prototype", () => {
  const value = type.parseOrThrow("x://a?tag=1&__proto__=p&tag=2");
  expect(Object.entries(value.params)).toEqual([
    ["tag", "2"],
    ["__proto__", "p"],
  ]);
  expect([value.valuesOf("tag"), value.valuesOf("other")]).toEqual([["1", "2"], []]);
});

test.each([
  ["x://app:hunter2@a:1,b/main?key=hunter2", "x://app:[hidden]@a:1,b/main?[hidden]"],
  ["x://:hun:ter@2@a", "x://:[hidden]@a"],
  ["x://app@a", "x://app@a"],
  ["x://a:1", "x://a:1"],
])("console.log shows %j as %j", (text, shown) => {
  const value = type.parseOrThrow(text);
  expect(inspect({ value }, { showHidden: true, breakLength: Infinity })).toBe(`{ value: ConnectionUrl { ${shown} } }`);
  expect(JSON.stringify(value)).toBe(JSON.stringify(text));
});

test("secret hides it from JSON too, and a writer still gives it whole", () => {
  const Config = object({ db: secret(type) });
  const config = Config.parseOrThrow({ db: "x://app:hunter2@db" });
  expect(JSON.stringify(config)).not.toContain("hunter2");
  expect(toJson(Config, config)).toContain("hunter2");
});

test("the report on a file does not show its line", () => {
  const source = '{ "db": "x://app:hunter2@db:port" }';
  const report = formatIssues(fromJson(object({ db: type }), source).issues, { source });
  expect(report).toContain("port that is not a number");
  expect(report).not.toContain("hunter2");
});
