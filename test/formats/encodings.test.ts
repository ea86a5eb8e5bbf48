import { expect, test } from "vitest";
import { fromCsv } from "../../src/csv.js";
import { chunkDecoder } from "../../src/formats/decode.js";
import * as p from "../../src/index.js";
import { fromRson } from "../../src/rson.js";
import { fromToml } from "../../src/toml.js";
import { fromYaml } from "../../src/yaml.js";

const Row = p.object({ a: p.string() });
const around = (before, hex, after = "") =>
  Buffer.concat([Buffer.from(before), Buffer.from(hex, "hex"), Buffer.from(after)]);

test.each([
  ["shift_jis", "938c8b9eb1955c1a", "東京ｱ表\x1a"],
  ["gbk", "b1b1bea99439fc36", "北京😀"],
  ["euc-kr", "bcadbfef8c638141", "서울똠갂"],
  ["big5", "bb4fa55f", "臺北"],
  ["euc-jp", "c5ecb5fe", "東京"],
  ["iso-2022-jp", "1b2442456c357e1b2842", "東京"],
  ["cp1251", "c8e2e0ed", "Иван"],
  ["KOI8-U", "ebc9a7d7", "Київ"],
  ["iso-8859-16", "427563757265ba7469", "București"],
  ["latin1", "9335208094", "“5 €”"],
  ["windows-1250", "4d69636861b3", "Michał"],
  ["x-user-defined", "80", "\uf780"],
])("reads %s, whole or byte by byte", (encoding, hex, text) => {
  const bytes = around("a\nabc", hex, "\n");
  expect(fromCsv(Row, bytes, { encoding }).value).toEqual([{ a: `abc${text}` }]);
  const decode = chunkDecoder({ encoding });
  const pieces = [...bytes].map((byte, at) => decode(Uint8Array.of(byte), at === bytes.length - 1).text);
  expect(pieces.join("")).toBe(`a\nabc${text}\n`);
});

test.each([
  [p.fromJson, '{"a": "', '"}'],
  [fromYaml, "a: "],
  [fromToml, 'a = "', '"'],
  [fromRson, '(a: "', '")'],
  [p.fromDotenv, "A="],
  [p.fromForm, "a="],
])("every reader takes a label, and names a binary file, case %#", (read, before, after = "") => {
  expect(read(Row, around(before, "938c8b9e", after), { encoding: "sjis" }).value).toEqual({ a: "東京" });
  expect(read(Row, around(before, "93", after), { encoding: "euc-kr" }).error.params.reason).toBe("bad_encoding");
  const hints = ["504b0304", "1f8b0800", "d0cf11e0"].map((hex) => read(Row, around("", hex)).error.params.hint);
  expect(hints).toEqual(["zip_file", "gzip_file", "xls_file"]);
});

test.each([
  ["東京", "938c8b9e"],
  ["たなか", "82bd82c882a9"],
  ["リンゴ", "838a83938353"],
  ["北京", "b1b1bea9"],
  ["서울", "bcadbfef"],
  ["Иван", "c8e2e0ed"],
  ["Анна", "c0edede0"],
  ["Michała", "4d69636861b361"],
  ["młody", "6db36f6479"],
  ["Lukáš Černý", "4c756be19a20c865726efd"],
  ["Jiří Šíma", "4a69f8ed208aed6d61"],
  ["Věra Žáková", "56ec7261208ee16b6f76e1"],
])("%s is not guessed to be Windows-1252", (_, hex) => {
  expect(fromCsv(Row, around("a\n", hex, "\n")).error).toMatchObject({ params: { hint: "code_page" }, line: 2 });
});

test.each([
  "Größe",
  "AÇÕES",
  "créée",
  "jäääär",
  "þýðing",
  "¡¿Él?!",
  "«été»",
  "20 °C ± ½",
  "5 µm²",
  "££££",
  "nº 3",
  "Nestlé®",
])("%s is", (a) => {
  expect(fromCsv(Row, Buffer.from(`a\n${a}\n`, "latin1")).value).toEqual([{ a }]);
});

test.each([
  ["Jos\xe9 M\xfcller Tom\xe1\x9a Zo\xeb", "José Müller Tomáš Zoë"],
  ["Luk\xe1\x9a S\xf8ren Mich\xe8le Niccol\xf2", "Lukáš Søren Michèle Niccolò"],
  ["\x8a\xe1rka", "Šárka"],
  ["10 m\xb3h", "10 m³h"],
  ["He said\x93hi\x94", "He said“hi”"],
])("one unusual word in %j leaves it Western", (bytes, a) => {
  expect(fromCsv(Row, Buffer.from(`a\n${bytes}\n`, "latin1")).value).toEqual([{ a }]);
});

test("a file that does not look Western may still be named so", () => {
  const bytes = around("a\n", "41a642");
  expect(fromCsv(Row, bytes).error.message).toContain("windows-1252");
  expect(fromCsv(Row, bytes, { encoding: "windows-1252" }).value).toEqual([{ a: "A¦B" }]);
});
