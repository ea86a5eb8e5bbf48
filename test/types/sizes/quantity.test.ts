import fc from "fast-check";
import { expect, test } from "vitest";
import { asText, bitSize, byteSize, DefinitionError, object } from "../../../src/index.js";
import { fromYaml, toYaml } from "../../../src/yaml.js";
import { expectIssue, expectValue } from "../../support/expect.js";
import { holdsLaws, rejectsPadding } from "../../support/laws.js";

const Memory = byteSize({ dialect: "kubernetes" });

const QUANTITIES = [
  ["1288490188800m", 1288490189n, "1288490189"],
  ["1610612736000m", 1610612736n, "1536Mi"],
  ["400m", 1n, "1"],
  ["2000000u", 2n, "2"],
  ["3000000000n", 3n, "3"],
  ["129e6", 129_000_000n, "129M"],
  ["1E3", 1000n, "1k"],
  ["15e-1", 2n, "2"],
  ["1E", 10n ** 18n, "1E"],
  ["1Ei", 2n ** 60n, "1Ei"],
  ["+1.5Gi", 1610612736n, "1536Mi"],
  [".5Ki", 512n, "512"],
  ["5.k", 5000n, "5k"],
  ["1024k", 1_024_000n, "1000Ki"],
  ["0Gi", 0n, "0"],
];

test.each(QUANTITIES)("%s is %i bytes, encoded as %s", (text, bytes, wire) => {
  const size = expectValue(Memory, text, wire);
  expect([size.bytes, size.text]).toEqual([bytes, byteSize().parseOrThrow(bytes).text]);
});

test.each([
  ...["512MB", "512MiB", "1K", "1ki", "1gi", "1g", "512 Mi", "1Zi", "1B"].map((text) => [text, "unit"]),
  ...["Mi", "1e3Mi", "1e1.5", "."].map((text) => [text, "syntax"]),
  ["-1Gi", "negative"],
  ["1,5Gi", "comma"],
  ["", "empty"],
  ["1e9999", "length"],
  ["1".repeat(1025), "length"],
])("rejects row %#", (text, reason) => {
  expectIssue(Memory, text, "invalid_byte_size", { reason });
});

test("numbers and other sizes are read by their count", () => {
  expectValue(Memory, 2048, "2Ki");
  expectValue(Memory, byteSize().parseOrThrow("512m"), "512M");
  expectValue(byteSize({ dialect: "kubernetes", wire: "number" }), "2000m", 2);
  expectValue(byteSize({ dialect: "kubernetes", width: 128 }), "1e21", "1000E");
  expectIssue(Memory, "16Ei", "too_big");
});

test.each([
  ["0.5", 1n],
  ["1536.25", 1537n],
  ["1.5e-7", 1n],
])("the bare number %s is read as its quoted text is", (digits, bytes) => {
  const results = [Memory.parse(Number(digits)), fromYaml(Memory, digits), fromYaml(Memory, `'${digits}'`)];
  expect(results.map(({ value }) => value?.bytes)).toEqual([bytes, bytes, bytes]);
  expect(Memory.accepts(Number(digits))).toBe(true);
  expect(fromYaml(Memory, `-${digits}`).error.params).toEqual({ reason: "negative" });
  expect(fromYaml(byteSize(), digits).error.params.reason).toBe("fraction");
});

test("bounds are quantities too", () => {
  expectIssue(byteSize({ dialect: "kubernetes", max: "2000m" }), "3", "too_big", { max: "2 B" });
  expect(() => byteSize({ dialect: "kubernetes", max: "1 GiB" })).toThrow(/such as "512Mi"/);
});

test("the dialect goes with neither kilo nor bits", () => {
  expect(() => byteSize({ dialect: "kubernetes", kilo: 1024 })).toThrow(DefinitionError);
  expect(() => bitSize({ dialect: "kubernetes" })).toThrow(DefinitionError);
});

test("its text is encoded as a Quantity too", () => {
  expect(asText(Memory).encode(asText(Memory).parseOrThrow("1.5Gi"))).toBe("1536Mi");
});

test("a manifest is read and written", () => {
  const Limits = object({ memory: Memory, storage: Memory });
  expect(toYaml(Limits, fromYaml(Limits, "memory: 129e6\nstorage: 1.5Gi").value)).toBe(
    "memory: 129M\nstorage: 1536Mi\n",
  );
});

const texts = fc.constantFrom(...QUANTITIES.map(([text]) => text));
holdsLaws("a quantity", Memory, fc.oneof(texts, fc.bigInt(0n, 2n ** 64n - 1n).map(String)));
rejectsPadding("a quantity", Memory, texts);
