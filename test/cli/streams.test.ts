import { Writable } from "node:stream";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cli, errorsOf, failing, fixture } from "./harness.js";

const ROW = "id:integer name?:string|null";
const check = (input: string, stdin: string | Uint8Array, ...flags: string[]): Promise<string[]> =>
  errorsOf(["--shape", ROW, "--input", input, ...flags], { stdin });

test.each([
  ["jsonl", '{"id":1}\r\n\n  \r{"id":true}', ["4:7 /id wrong_type"]],
  ["jsonl", '{"id":\n{"id":1}\n{}\n', ["1:7  invalid_json", "3:1 /id missing"]],
  ["jsonl", Buffer.from('{"id":1}\n"é"\n{}', "latin1"), ["2:2  invalid_json", "3:1 /id missing"]],
  ["jsonl", Buffer.from([0xff, 0xfe, 0, 0, 49, 0, 0, 0]), [":  unreadable"]],
  ["jsonl", "", []],
  ["columns", " 1\tAna \n2 _\n3\n", []],
  ["columns", "  x Ana\n_\n1 a b\n", ["1:3 /id invalid_integer", "2:1 /id wrong_type", "3:5  too_long"]],
  ["csv", 'Staff\n\nName; ID\n"a\nb";1\nc;x\n', ["6:3 /id invalid_integer"]],
  ["csv", "id,name\n1\nx,a\n", ["2:1  invalid_csv", "3:1 /id invalid_integer"]],
  ["csv", "name\na\nb\n", ["1:1 /id missing"]],
  ["csv", 'id,name\n1,"a\n', ["2:3  invalid_csv"]],
  ["csv", Buffer.from("id,name\n1,é\n", "latin1"), []],
  ["tsv", "id\tname\n1\ta,b;c\n", []],
])("%s: %j", async (input, stdin, errors) => {
  expect(await check(input, stdin)).toEqual(errors);
});

test("flags reach the readers", async () => {
  expect(await check("jsonl", '{"id":1} // c', "--comments")).toEqual([]);
  expect(await check("columns", Buffer.from("1 é", "latin1"), "--encoding", "windows-1252")).toEqual([]);
  expect(await check("csv", "id:name\n1.000:a\n", "--separator", ":", "--decimal-comma")).toEqual([]);
  expect(await check("csv", "id\tname\n1,000\ta\n", "--separator", "tab", "--no-decimal-comma")).toEqual([]);
  expect(await check("columns", "1 a\n2 long\n", "--max-bytes", "7")).toEqual([]);
  expect(await errorsOf("--shape n:string --max-bytes 7", { stdin: ["one\n", "four", "more"] })).toEqual([
    "2:  too_large",
  ]);
});

test("columns follow the order of the fields as written", async () => {
  expect(await errorsOf(["--shape", "name:email 2031:integer"], { stdin: "a@b.co 1\na@b.co" })).toEqual([
    "2:7 /2031 missing",
  ]);
  expect(await errorsOf(["-s", fixture("types.js"), "--input", "columns"], { stdin: "80\n" })).toEqual([]);
});

test.each(["columns", "csv"])("%s needs the type of a row", async (input) => {
  expect(await cli(`validate --shape uuid --input ${input}`, { stdin: "a\n" })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cannot be read as"),
  });
});

test("an issue in a stream shows its line", async () => {
  const { stdout } = await cli("validate --shape id:integer a.csv", { files: { "a.csv": "id\r\n1\r\nten\r\n" } });
  expect(stdout).toMatch(/^a.csv:3:1: id: .*\n {2}3 \| ten\n {4}\| \^\n$/);
});

const ENCODINGS = {
  "utf-8": (text: string) => Buffer.from(text),
  "utf-16le": (text: string) => Buffer.from(text, "utf16le"),
  "utf-16be": (text: string) => Buffer.from(text, "utf16le").swap16(),
};

// U+0A0D has the bytes of both line breaks in UTF-16.
test.each([
  ["jsonl", [], '{"id": 1, "name": "é\u0a0d😀"}', '{"id": "x"}'],
  ["columns", [], "1  é\u0a0d😀", "x y"],
  ["csv", ["id,name"], '1,"é\u0a0d\n😀"', 'x,"y\nz"'],
  ["csv", ["id,name"], "1,a", '2,"open'],
])("--pass copies %s exactly up to the first invalid row, wherever chunks end", async (input, header, good, bad) => {
  const stream = fc.record({
    encode: fc.constantFrom(...Object.values(ENCODINGS)),
    mark: fc.constantFrom("", "\ufeff"),
    ending: fc.constantFrom("\n", "\r\n", "\r"),
    rows: fc.array(fc.constantFrom(good, good, ""), { maxLength: 60, size: "max" }),
    isValid: fc.boolean(),
    size: fc.integer({ min: 1, max: 90 }),
  });
  const property = fc.asyncProperty(stream, async ({ encode, mark, ending, rows, isValid, size }) => {
    const passed = mark + [...header, good, ...rows].join(ending) + (isValid ? "" : ending);
    const whole = encode(isValid ? passed : passed + bad + ending + good);
    const stdin = Array.from({ length: Math.ceil(whole.length / size) }, (_, at) =>
      whole.subarray(at * size, (at + 1) * size),
    );
    const { status, bytes } = await cli(["validate", "--shape", ROW, "--input", input, "--pass"], { stdin });
    expect([status, bytes.toString("hex")]).toEqual([isValid ? 0 : 1, encode(passed).toString("hex")]);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test("--pass copies nothing under a bad header", async () => {
  const { status, stdout } = await cli("validate --shape id:integer --input csv --pass", { stdin: "name\na\n" });
  expect([status, stdout]).toEqual([1, ""]);
});

test("a slow reader holds the input back", async () => {
  let read = 0;
  const leads: number[] = [];
  function* rows(): Generator<string> {
    while (++read <= 20) yield "1000\n";
  }
  const stdout = new Writable({
    write: (_chunk, _encoding, done) =>
      setImmediate(() => {
        leads.push(read - leads.length);
        done();
      }),
  });
  await cli("validate --shape n:integer --pass", { stdin: rows(), stdout });
  expect(leads).toEqual(Array(20).fill(1));
});

test.each([
  ["--pass", "1000\n", 0],
  ["-q", "text\n", 1],
  ["-v", "text\n", 1],
])("with %s and no reader, an endless stream ends", async (flag, row, status) => {
  function* rows(): Generator<string> {
    for (;;) yield row;
  }
  const setting = { stdin: rows(), stdout: failing("EPIPE") };
  expect(await cli(`validate --shape n:integer ${flag}`, setting)).toMatchObject({ status, stderr: "" });
});
