import { deepStrictEqual } from "node:assert";
import { parse as parseToml } from "smol-toml";
import { test } from "vitest";
import { parse as parseYaml } from "yaml";
import { fromJson, object, toJson, unknown } from "../../src/index.js";
import { fromToml, toToml } from "../../src/toml.js";
import { fromYaml, toYaml } from "../../src/yaml.js";
import { check } from "../support/laws.js";
import { randomData, randomTypeAndValue } from "../support/random-type.js";

const RUNS = 1000;

test("any value of any type survives JSON, indented or not", () => {
  check(
    randomTypeAndValue(),
    ({ type, value }) => {
      deepStrictEqual(fromJson(type, toJson(type, value)), { ok: true, value });
      deepStrictEqual(fromJson(type, toJson(type, value, { indent: 2 }), { comments: true }), { ok: true, value });
    },
    RUNS,
  );
});

test("any value of any type survives YAML", () => {
  check(
    randomTypeAndValue(),
    ({ type, value }) => deepStrictEqual(fromYaml(type, toYaml(type, value)), { ok: true, value }),
    RUNS,
  );
});

test("any value without null survives TOML as a field", () => {
  check(
    randomTypeAndValue({ withNull: false }),
    ({ type, value: field }) => {
      const Table = object({ field: type });
      deepStrictEqual(fromToml(Table, toToml(Table, { field })), { ok: true, value: { field } });
    },
    RUNS,
  );
});

// Other readers round large integers, so the data is compared as `JSON.parse` would have it.
const rounded = (data) =>
  JSON.parse(JSON.stringify(data, (_, part) => (typeof part === "bigint" ? Number(part) : part)));

test.each([
  ["JSON.parse", toJson, JSON.parse],
  ["a YAML 1.1 reader", toYaml, (text) => parseYaml(text, { version: "1.1" })],
  ["a YAML 1.2 reader", toYaml, parseYaml],
  ["a TOML reader", toToml, (text) => parseToml(text, { integersAsBigInt: true })],
])("%s reads what we write as the same data", (_, write, read) => {
  check(
    randomData(false),
    (field) => deepStrictEqual(rounded(read(write(unknown(), { field }))), rounded({ field })),
    RUNS,
  );
});
