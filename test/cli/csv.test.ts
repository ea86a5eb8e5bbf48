// The flags of CSV, warnings, and messages that name a flag.
import { expect, test } from "vitest";
import { cli, errorsOf } from "./harness.js";

const ROW = "validate --input csv --shape item:line,qty?:integer,due?:date";
const latin1 = (text: string): Buffer => Buffer.from(text, "latin1");

// Each file fails without its flags, in words that name the first of them.
test.each([
  ["--header 2", "export\nitem\nbolt\n"],
  ["--columns item,qty", "bolt,4\nnut,5\n"],
  ["--columns item --columns qty", "bolt,4\nnut,5\n"],
  ["--missing NA --missing #N/A", "item,qty\nbolt,NA\nnut,#N/A\n"],
  ["--missing NA,-9,9", 'item,qty\nbolt,NA\nnut,"-9,9"\n'],
  ["--affix $,%", "item,qty\nbolt,$4\nnut,5%\n"],
  ["--affix $ --affix ,-", 'item,qty\nbolt,$4\nnut,"5,-"\n'],
  ["--first-year 1950 --date-order dmy", "item,due\nbolt,25/12/99\n"],
  ["--date-order dmy", "item,due\nbolt,03/04/2025\n"],
  ["--decimal-comma", 'item,qty\nbolt,"1,000"\n'],
  ["--comment-prefix #", "item,qty\n# spare parts\nbolt,4\n"],
  ["--footer 1", "item,qty\nbolt,4\n(1 row)\n"],
  ["--no-quotes", 'item,qty\n"bolt,4\n'],
  ["--encoding windows-1251", latin1("item\n\xe1\xee\xeb\xf2\n")],
  ["--encoding sjis", latin1("item\n\x83\x7b\x83\x8b\x83\x67\n")],
])("%s reads %j", async (flags, stdin) => {
  const without = await cli(ROW, { stdin });
  expect([without.status, without.stdout]).toEqual([1, expect.stringContaining(flags.split(" ")[0] as string)]);
  expect(without.stdout).not.toContain(" option");
  expect(await cli(`${ROW} --pass ${flags}`, { stdin })).toMatchObject({ status: 0, bytes: Buffer.from(stdin) });
});

test.each([
  "--header 0",
  "--header 1 --columns item",
  "--footer -1",
  "--first-year 9901",
  "--affix m2",
  "--comment-prefix=",
  "--encoding klingon",
])("%s is bad usage", async (flags) => {
  const { status, stderr } = await cli(`${ROW} ${flags}`, { stdin: "item\nbolt\n" });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^proofmark: option '--.*\n$/)]);
});

test.each([
  ["Stock\n\nitem,qty\nbolt,4\n", { code: "skipped_lines", line: 1, path: "" }, "--header"],
  [latin1("item\ncaf\xe9\n"), { code: "guessed_encoding", path: "" }, "--encoding"],
  ["item;qty\nbolt;4\nnut;1.234\n", { code: "guessed_decimal_point", line: 3, path: "/qty" }, "--decimal-comma"],
  ['item\tqty\n"bolt\t4\nnut"\t5\n', { code: "spanning_quote", line: 2, path: "" }, "set --no-quotes"],
])("%j is valid with a warning", async (stdin, warning, flag) => {
  const args = "validate --input csv --shape item:string,qty?:number";
  const { status, stdout, stderr } = await cli(`${args} -f json`, { stdin });
  expect([status, JSON.parse(stdout)]).toMatchObject([0, [{ valid: true, warnings: [warning] }]]);
  expect(stderr).toMatch(new RegExp(`^proofmark: warning: <stdin>.*${flag}.*\\n$`));
  expect(await cli(`${args} --deny-warnings --pass`, { stdin })).toMatchObject({ status: 1, stdout: "" });
});

test.each(["ana@example.com\nemail\nzoe@example.com\n", "List\n\nana@example.com\nemail\nzoe@example.com\n"])(
  "--pass copies nothing of %j, which has data above its header",
  async (stdin) => {
    expect(await cli("validate --input csv --shape email:email --pass", { stdin })).toMatchObject({
      status: 1,
      stdout: "",
    });
  },
);

test("--pass holds back the rows that may be the footer", async () => {
  const stdin = ["item,qty\nbolt,4\n", "nut,x\n", "total\n"];
  expect(await cli(`${ROW} --footer 1 --pass`, { stdin })).toMatchObject({ status: 1, stdout: "item,qty\nbolt,4\n" });
});

test("--pass copies no rejected row that waits to be called a footer", async () => {
  const stdin = ["item,qty\nbolt,4\n", "wing nut\n", "nut,5\n"];
  expect(await cli(`${ROW} --pass`, { stdin })).toMatchObject({ status: 1, stdout: "item,qty\nbolt,4\n" });
});

const INSTANT = { type: "string", format: "date-time", const: "2024-01-03T09:05:00+00:00" };

test.each([
  [{ type: "integer", const: 12 }, "12.0", "", ""],
  [{ type: "integer" }, "12.000", "", "--decimal-comma"],
  [{ type: ["integer", "null"] }, "12.000", "", "--decimal-comma"],
  [{ anyOf: [{ type: "integer" }, { type: "number" }] }, "12.000", "", ""],
  [{ type: "number" }, "$3", "", "--affix"],
  [{ type: "number" }, "NA", "", "--missing"],
  [INSTANT, "2024-01-03 09:05:00+00", "", ""],
  [INSTANT, "03/01/2024 9:05+00", " --date-order dmy", ""],
  [INSTANT, "03/01/2024 9:05+00", "", "--date-order"],
  [{ type: "string", format: "time", const: "09:05:00+00:00" }, "9:05+00", "", ""],
  [{ type: "string", format: "time", pattern: "^..:..$" }, "09:30", " --formats annotate", ""],
  [{ type: "string", format: "date" }, "04/13/2024", " --date-order dmy", "--date-order"],
])("a schema document with %j reads the cell %s%s as a shape does", async (a, cell, flags, named) => {
  const files = { "s.json": JSON.stringify({ properties: { a } }), "a.csv": `a,b\n${cell},x\n` };
  const { status, stdout } = await cli(`validate -s s.json a.csv${flags}`, { files });
  expect([status, stdout]).toEqual([named ? 1 : 0, expect.stringContaining(named)]);
});

test("an issue shows its line in the file's encoding", async () => {
  const stdin = latin1("item,qty\n\xe1\xee\xeb\xf2,x");
  expect((await cli(`${ROW} --encoding windows-1251`, { stdin })).stdout).toContain("2 | болт,x\n");
  expect((await cli(ROW, { stdin: latin1("item,qty\ncaf\xe9,x") })).stdout).toContain("2 | café,x\n");
});

test("a row past --max-bytes leaves no verdict", async () => {
  const setting = { stdin: "item\nbolt\nwing nut\n" };
  expect(await errorsOf("--input csv --shape item:line --max-bytes 5", setting)).toEqual(["3:  too_large"]);
  expect(await cli(`${ROW} --max-bytes 5`, setting)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("raise --max-bytes"),
  });
});

test.each([
  ["a.json", '{"n": 1}\n{"n": 2}\n', "--input jsonl"],
  ["a.jsonl", '{\n  "n": 1\n}\n', "--input json "],
  ["a.jsonl", '[{"n": 1}]\n', "--input json "],
  ["a.yaml", "n: !Ref 1\n", "--yaml-tags"],
  ["a.csv", latin1("PK\x03\x04\x14\x00"), ".xlsx"],
  ["a.jsonl", latin1("\x1f\x8b\x08\x00"), "gzip"],
])("for %s holding %j, the message names %s", async (name, content, words) => {
  const { stdout, stderr } = await cli(`validate --shape n:integer ${name}`, { files: { [name]: content } });
  expect(stdout + stderr).toContain(words);
});

test("an env file has none of those spellings, since the program gets its text", async () => {
  const files = {
    "s.json": JSON.stringify({ properties: { AT: INSTANT } }),
    "a.env": "AT=2024-01-03 09:05:00+00:00\n",
  };
  expect((await cli("validate -s s.json a.env", { files })).status).toBe(1);
});
