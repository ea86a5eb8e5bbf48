// What the forms of report have in common, and those for other programs.
import { afterEach, expect, test, vi } from "vitest";
import { cli, errorsOf, fixture, SERVICE } from "./harness.js";

const files = { "s.json": SERVICE, "good.json": { port: 80 }, "bad.json": { port: 70000 } };
const FORMATS = ["text", "json", "tap", "github", "sarif"];
const PETS = '{kind:"cat",lives:integer}|{kind:"dog",tricks:integer}';

afterEach(() => vi.restoreAllMocks());

test("issues come in the order of their lines, and the first ones are kept", async () => {
  const stdin = '{\n"c": "x", "b": "x",\n"a": "x"}';
  const shape = "--shape {a:integer,b:integer,c:integer}";
  expect((await errorsOf(shape, { stdin })).map((error) => error.split(" ")[1])).toEqual(["/c", "/b", "/a"]);
  expect(await errorsOf(`${shape} --fail-fast`, { stdin })).toEqual(["2:6 /c invalid_integer"]);
});

test.each([
  ["json", '{"kind": "cat",\n"lives": "x"}', "2:10"],
  ["yaml", "kind: dog\ntricks: 1\n---\nkind: cat\nlives: x", "5:8"],
  ["jsonl", '\n{"kind": "cat", "lives": "x"}', "2:26"],
  ["csv", "kind,lives\ncat,x", "2:5"],
])("in %s, people see the nearest issue, and programs find it in params", async (input, stdin, place) => {
  const args = `validate --shape ${PETS} --input ${input}`;
  expect((await cli(args, { stdin })).stdout).toMatch(new RegExp(`^<stdin>:${place}: lives: .*invalid_integer`));
  expect((await cli(`${args} -f github`, { stdin })).stdout).toContain("title=invalid_integer::lives: ");
  const [{ code, params }] = JSON.parse((await cli(`${args} -f json`, { stdin })).stdout)[0].errors;
  expect([code, params.nearest]).toMatchObject(["no_match", [{ path: "/lives", line: Number(place[0]) }]]);
});

test("params keep every digit, and lose only what JSON cannot hold", async () => {
  const { stdout } = await cli(["validate", "-s", fixture("types.js#Odd"), "-f", "json"], { stdin: "1" });
  expect(stdout).toContain('"params":{"big":18446744073709551616}');
});

test.each([
  ["validate -s absent.json -f json good.json", "absent.json", "unreadable"],
  ["validate --shape integr --format=json", "<shape>", "invalid_schema"],
  ["validate --max-issues 0 -fjson", "<command>", "not_checked"],
  ["check -b absent.json -f json s.json", "absent.json", "unreadable"],
  ["parse -f json absent.js 1", "absent.js", "unreadable"],
])("%s fails in JSON", async (args, file, code) => {
  const { status, stdout, stderr } = await cli(args, { files });
  expect([status, JSON.parse(stdout)]).toMatchObject([2, [{ file, valid: false, errors: [{ code }] }]]);
  expect(stderr).toMatch(/^proofmark: .*\n$/);
});

test("a crash in the middle of a report still ends it", async () => {
  let crashNow: (error: Error) => void = () => {};
  const crash = new Promise<never>((_, reject) => {
    crashNow = reject;
  });
  async function* stdin(): AsyncGenerator<string> {
    crashNow(new Error("boom"));
    yield await new Promise<string>(() => {});
  }
  const { status, stdout } = await cli("validate -s s.json -f json good.json -", { files, crash, stdin: stdin() });
  expect([status, JSON.parse(stdout)]).toMatchObject([2, [{ valid: true }, { errors: [{ message: "boom" }] }]]);
});

test("GitHub gets an annotation for each issue, and a notice of those left out", async () => {
  expect((await cli("validate -s s.json -f github good.json bad.json absent.json", { files })).stdout).toBe(
    "::error file=bad.json,line=2,col=11,title=too_big::port: must be at most 65535\n" +
      "::error file=absent.json,title=unreadable::does not exist\n",
  );
  const { stdout } = await cli("validate --shape boolean[] -f github --max-issues 1", { stdin: "[[], []]" });
  expect(stdout).toMatch(/^::error line=1,col=2,title=wrong_type::.*\n::notice ::2 issues; .*\n$/);
});

test("names and keys stay text in annotations", async () => {
  const name = "a,line=9::\n%0A.json";
  const odd = { "s.json": { additionalProperties: false }, [name]: { "\n::stop-commands::%0A": 1 } };
  const args = ["validate", "-s", "s.json", "-f", "github", name, "##[error]x"];
  const { stdout, stderr } = await cli(args, { files: odd });
  expect(stdout.split("\n")).toHaveLength(3);
  expect(stdout).toContain("file=a%2Cline=9%3A%3A%0A%250A.json,line=2,");
  expect(stdout).toContain("::\\u{a}::stop-commands::%250A: ");
  expect(stderr).not.toContain("##[");
});

test("SARIF has a result for each issue, and says whether every file was checked", async () => {
  const { stdout } = await cli("validate -s s.json -f sarif good.json ./bad.json", { files });
  const physicalLocation = { artifactLocation: { uri: "bad.json" }, region: { startLine: 2, startColumn: 11 } };
  const message = { text: "port: must be at most 65535" };
  expect(JSON.parse(stdout)).toMatchObject({
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "proofmark", rules: [{ id: "too_big" }] } },
        results: [{ ruleId: "too_big", level: "error", message, locations: [{ physicalLocation }] }],
        invocations: [{ executionSuccessful: true }],
      },
    ],
  });
  const args = "validate --shape boolean[] -f sarif --max-issues 1 - /absent/a.json";
  const [run] = JSON.parse((await cli(args, { stdin: "[[], []]" })).stdout).runs;
  expect(run.invocations).toMatchObject([{ executionSuccessful: false, toolExecutionNotifications: [{}] }]);
  expect(run.results[1].locations[0].physicalLocation).toEqual({ artifactLocation: { uri: "file:///absent/a.json" } });
});

test("names and keys stay text in SARIF", async () => {
  const odd = { "s.json": { additionalProperties: false }, "a:b #1.json": { "{0}[x](y)": 1 } };
  const { stdout } = await cli(["validate", "-s", "s.json", "-f", "sarif", "a:b #1.json"], { files: odd });
  const [{ message, locations }] = JSON.parse(stdout).runs[0].results;
  expect(message.text).toContain("{{0}}\\[x\\](y): ");
  expect(locations[0].physicalLocation.artifactLocation.uri).toBe("a%3Ab%20%231.json");
});

test("many files show progress on a terminal", async () => {
  let now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => (now += 1000));
  expect((await cli("validate -s s.json good.json good.json", { files, isTerminal: true })).stderr).toBe(
    "\r\u001b[Kchecked 0 of 2 files\r\u001b[Kchecked 1 of 2 files\r\u001b[K",
  );
});

test.each([
  ["json", '{"key": "hunter2-hunter2", "port": "x"}'],
  ["yaml", "{ key: hunter2, port: x }"],
  ["toml", 'key = "hunter2"\nport = 1'],
  ["jsonl", '{"key": "hunter2-hunter2", "port": '],
  ["csv", 'key,port\nhunter2-hunter2,1,1\n"hunter2'],
  ["columns", "hunter2-hunter2 1 1"],
  ["env", "KEY=hunter2"],
])("no report on %s shows the input of a type with a secret", async (input, stdin) => {
  for (const format of FORMATS) {
    const args = ["validate", "-s", fixture("types.js#Login"), "--input", input, "-f", format];
    const { status, stdout, stderr } = await cli(args, { stdin });
    expect([status, (stdout + stderr).includes("hunter2")]).toEqual([1, false]);
  }
});

test.each(["text", "json", "tap"])("parse shows no secret in %s", async (format) => {
  const { status, stdout, stderr } = await cli([
    "parse",
    "-f",
    format,
    fixture("types.js#Token"),
    "hunter2",
    "hunter2!",
  ]);
  expect([status, stdout]).toEqual([1, expect.stringContaining("[secret]")]);
  expect(stdout + stderr).not.toContain("hunter2");
});
