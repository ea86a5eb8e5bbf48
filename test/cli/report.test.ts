import { afterEach, expect, test, vi } from "vitest";
import { parse as parseYaml } from "yaml";
import { wholeIssue } from "../../src/cli/command-error.js";
import { textStyle } from "../../src/cli/report/text.js";
import { cli, errorsOf, failing, fixture, SERVICE } from "./harness.js";

const files = { "s.json": SERVICE, "good.json": { port: 80 }, "bad.json": { port: 70000 }, "cut.json": '{"port": ' };

afterEach(() => vi.restoreAllMocks());

test("text points at the line, and says nothing of a valid file", async () => {
  expect(await cli("validate -s s.json good.json bad.json", { files })).toMatchObject({
    status: 1,
    stdout: 'bad.json:2:11: port: must be at most 65535 (too_big)\n  2 |   "port": 70000\n    |           ^\n',
    stderr: "",
  });
});

test("-v sums up each file, --no-excerpts hides lines, and -q leaves only errors", async () => {
  expect((await cli("validate -s s.json -v --no-excerpts good.json bad.json cut.json", { files })).stdout).toBe(
    "good.json: valid\nbad.json:2:11: port: must be at most 65535 (too_big)\nbad.json: 1 issue\n",
  );
  expect((await cli("validate --shape n:integer -v", { stdin: "1\n\n2\n" })).stdout).toBe("<stdin>: valid, 2 rows\n");
  expect(await cli("validate -s s.json -q -f json bad.json absent.json", { files })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: "proofmark: absent.json: does not exist\n",
  });
});

test("a file that cannot be checked gets one line, and hides no other", async () => {
  const args = [
    "validate",
    "-s",
    "s.json",
    "-f",
    "json",
    "absent.json",
    "empty",
    "cut.json",
    "a\0b",
    "bad.json",
    "good.json",
  ];
  const { status, stdout, stderr } = await cli(args, { files: { ...files, "empty/notes.md": "" } });
  expect(status).toBe(2);
  expect(stderr.split("\n")).toEqual([
    "proofmark: absent.json: does not exist",
    "proofmark: empty: has no file of a known format",
    "proofmark: cut.json:1:10: is not valid JSON: it ends too early",
    expect.stringContaining("a\\u{0}b: cannot be read: "),
    "",
  ]);
  expect(JSON.parse(stdout).slice(2)).toEqual([
    { file: "cut.json", valid: false, errors: [expect.objectContaining({ code: "invalid_json", line: 1 })] },
    expect.anything(),
    {
      file: "bad.json",
      valid: false,
      errors: [
        {
          path: "/port",
          code: "too_big",
          message: "must be at most 65535",
          line: 2,
          column: 11,
          params: { max: 65535 },
        },
      ],
    },
    { file: "good.json", valid: true, errors: [] },
  ]);
});

test("what a user's type throws counts against one file", async () => {
  const args = ["validate", "-s", fixture("types.js#Fragile"), "-v", "a.json", "b.json"];
  expect(await cli(args, { files: { "a.json": "13", "b.json": "14" } })).toMatchObject({
    status: 2,
    stdout: "b.json: valid\n",
    stderr: "proofmark: a.json: could not be checked: unlucky\n",
  });
});

test("--fail-fast stops at the first issue", async () => {
  const both = { "a.json": ["x", "y"], "b.json": ["x"] };
  expect(await errorsOf("--shape integer[] --fail-fast a.json b.json", { files: both })).toHaveLength(1);
  expect(await errorsOf("--shape n:integer --fail-fast", { stdin: "1\nx\ny\n" })).toEqual(["2:1 /n invalid_integer"]);
});

test("issues past the hundredth are counted", async () => {
  const stdin = JSON.stringify(Array(1234).fill("x"));
  const summary = "1,234 issues; the first 100 listed (--max-issues lists more)\n";
  expect((await cli("validate --shape integer[]", { stdin })).stdout).toContain(summary);
  expect((await cli("validate --shape integer[] --input jsonl", { stdin })).stdout).toContain("1,234 issues in 1 row;");
  expect((await cli("validate --shape n:integer", { stdin: "x\n".repeat(150) })).stdout).toContain("150 issues in 150");
  const [entry] = JSON.parse((await cli("validate --shape integer[] -f json --max-issues 1200", { stdin })).stdout);
  expect([entry.errors.length, entry.omitted]).toEqual([1200, 34]);
});

test("a count that reaches its own limit says so", () => {
  const counts = {
    issues: [wholeIssue("custom", "is wrong")],
    warnings: [],
    omitted: 249_999,
    isCountPartial: true,
    rows: undefined,
  };
  const summary = textStyle(false, false).verdict({ ...counts, file: "a.json", hasError: false }, 1);
  expect(summary).toContain("a.json: at least 250,000 issues;");
});

test("no format lets a name, key or line act on the terminal", async () => {
  const key = "a/~\u001b[2J\u009b\u202e\n";
  const odd = { "s.json": { additionalProperties: false }, "x\u202e # TODO.json": { [key]: 1, b: 2 } };
  const print = async (format: string): Promise<string> => {
    const args = ["validate", "-s", "s.json", "-f", format, "--max-issues", "1", "x\u202e # TODO.json", "s.json"];
    return (await cli(args, { files: odd })).stdout;
  };
  const [text, json, tap] = [await print("text"), await print("json"), await print("tap")];
  expect((text + json + tap).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cf}]/u);
  const path = `/a~1~0${key.slice(3)}`;
  expect(JSON.parse(json)[0].errors[0].path).toBe(path);
  expect(tap).toMatch(/^TAP version 13\nnot ok 1 - x\\\\u\{202e\} \\# TODO.json\n {2}---\n[\s\S]*\n1\.\.2\n$/);
  expect(parseYaml(tap.split(/^ {2}(?:---|\.\.\.)$/m)[1] as string)).toMatchObject({ errors: [{ path }], omitted: 1 });
});

test("TAP has a test for each file", async () => {
  expect((await cli("validate -s s.json -f tap good.json", { files })).stdout).toBe(
    "TAP version 13\nok 1 - good.json\n1..1\n",
  );
});

test.each([
  [true, {}, true],
  [true, { NO_COLOR: "" }, true],
  [true, { NO_COLOR: "1" }, false],
  [true, { TERM: "dumb" }, false],
  [false, {}, false],
])("on a terminal (%s) under %j, colour is %s", async (isTerminal, env, hasColor) => {
  const { stdout } = await cli("validate -s s.json bad.json", { files, isTerminal, env });
  expect(stdout.includes("\u001b[")).toBe(hasColor);
});

test("progress shows on a terminal alone, and is erased", async () => {
  let now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => (now += 1000));
  const stdin = ["100\n200\n", "300\n"];
  const { stderr } = await cli("validate --shape n:integer", { stdin, isTerminal: true });
  expect(stderr).toContain("\r\u001b[K<stdin>: 2 rows\r\u001b[K<stdin>: 3 rows");
  expect(stderr.endsWith("\r\u001b[K")).toBe(true);
  expect((await cli("validate --shape n:integer", { stdin })).stderr).toBe("");
  expect((await cli("validate --shape n:integer", { stdin, isTerminal: true, isTyped: true })).stderr).toBe("");
  const name = `${"long".repeat(20)}.txt`;
  const long = await cli(`validate --shape n:integer ${name}`, { files: { [name]: "1\n" }, isTerminal: true });
  expect(long.stderr).toContain("[K…long");
});

test("the status stays true when nobody reads the report", async () => {
  const args = "validate -s s.json -v good.json bad.json absent.json";
  expect(await cli(args, { files, stdout: failing("EPIPE") })).toMatchObject({ status: 1, stderr: "" });
});

test("a message names flags in place of a reader's options, unless it is the user's own", async () => {
  const csv = await cli(["validate", "--shape", "n:number d:date", "--input", "csv"], { stdin: "n;d\n1,5;3/4/2025\n" });
  expect(csv.stdout).toMatch(/set --decimal-comma or --no-decimal-comma [\s\S]* set --date-order /);
  expect((await cli("validate --shape integer", { stdin: "// one\n1" })).stderr).toContain("needs --comments");
  expect((await cli("validate --shape string", { stdin: Buffer.from([34, 0xe9, 34]) })).stderr).toContain("--encoding");
  const own = await cli(["validate", "-s", fixture("types.js#Worded")], { stdin: "[]" });
  expect(own.stdout).toContain("see the encoding option");
});
