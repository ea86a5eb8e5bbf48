// These hold the counting to a made-up heap. `npm run limits` holds it to a real one.
import v8 from "node:v8";
import { afterAll, afterEach, expect, test, vi } from "vitest";

// Of so small a heap, a quarter is taken to hold lasting data. The limit is asked for once, so these modules are new.
const heapUsed = vi.fn(() => 0);
const spy = vi.spyOn(v8, "getHeapStatistics");
spy.mockImplementation(() => ({ heap_size_limit: 40_000_000, used_heap_size: heapUsed() }));
vi.resetModules();
const p = await import("../../src/index.js");
const { fromCsv } = await import("../../src/csv.js");
const { fromRson } = await import("../../src/rson.js");
const { fromToml } = await import("../../src/toml.js");
const { fromYaml } = await import("../../src/yaml.js");

afterEach(() => void heapUsed.mockReset());
afterAll(() => {
  spy.mockRestore();
  vi.resetModules();
});

const ANYTHING = p.unknown();
const HEAP = {
  code: "too_large",
  params: { hint: "heap", max: 8_000_000 },
  message: expect.stringContaining("maxBytes"),
};
const numbered = (count, pieceOf) => Array.from({ length: count }, (_, index) => pieceOf(index)).join("");
const PROSE = "one, two: [three] ".repeat(30_000);

test.each([
  ["JSON", p.fromJson, `[${"{},".repeat(200_000)}0]`, `{"a": "${PROSE}"}`],
  [
    "JSON's keys",
    p.fromJson,
    `[${numbered(30_000, (at) => `{"${at}":0.5},`)}0]`,
    `[${'{"a":1234567890},'.repeat(30_000)}0]`,
  ],
  ["YAML", fromYaml, `[${"a: 0,".repeat(40_000)}]`, `a: "${PROSE}"\nb: |\n  ${PROSE}\n\nc: 'it''s'\n`],
  ["YAML's items", fromYaml, "- {a:}\n".repeat(40_000), `${"- 'a'\n".repeat(10_000)}- "b\n  c"`],
  ["TOML", fromToml, `a = [${"{},".repeat(100_000)}]`, `a = "${PROSE}"`],
  ["TOML's numbered keys", fromToml, numbered(500, (at) => `k${at}.1000 = 0\n`), numbered(5000, (at) => `${at} = 0\n`)],
  ["RSON", fromRson, `[${"(),".repeat(200_000)}]`, `A(a: "${PROSE}")`],
  ["CSV", fromCsv, numbered(10_000, (at) => `k${at},`), `a\n"${PROSE}"`],
  ["a form", p.fromForm, numbered(50_000, (at) => `${at}.a=0&`), `a=${PROSE}`],
  ["an env file", p.fromDotenv, numbered(30_000, (at) => `K${at}=0\n`), `A="${PROSE}"`],
])("what %s costs counts, not its length", (_, read, dense, light) => {
  expect(read(ANYTHING, dense).issues).toMatchObject([HEAP]);
  expect(read(ANYTHING, light).issues).toBeUndefined();
});

test("maxBytes: Infinity reads a document regardless", () => {
  expect(p.fromJson(ANYTHING, `[${"{},".repeat(200_000)}0]`, { maxBytes: Infinity }).ok).toBe(true);
});

test("text with a character past Latin-1 counts twice", () => {
  const text = `a\n${"é".repeat(8_000_001)}中`;
  expect([fromCsv(ANYTHING, text).error, fromCsv(ANYTHING, Buffer.from(text)).error]).toMatchObject([HEAP, HEAP]);
});

test("comparing the items of a long list counts", () => {
  const text = `[${numbered(70_000, (at) => `${at},`)}-1]`;
  const types = [p.array(p.integer()), p.array(p.integer(), { unique: true }), p.set(p.integer())];
  expect(types.map((type) => p.fromJson(type, text).ok)).toEqual([true, false, false]);
});

test("a read ends once the type's values have nearly filled the heap", () => {
  heapUsed.mockReturnValueOnce(1_000_000).mockReturnValue(9_000_000);
  expect(p.fromJson(p.array(p.object({})), `[${"{},".repeat(30_000)}{}]`).issues).toMatchObject([HEAP]);
});

test("a line that never ends cannot fill it either", async () => {
  const { value } = await p.jsonLines(ANYTHING, "1".repeat(3_000_000)).next();
  expect(value.issues).toMatchObject([{ ...HEAP, line: 1 }]);
});
