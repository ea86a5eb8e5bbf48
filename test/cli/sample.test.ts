import { expect, test } from "vitest";
import { fromShape } from "../../src/schema.js";
import { sample } from "../../src/testing.js";
import { cli, fixture } from "./harness.js";

const ROW = "id:uuid,mail:email,size?:byteSize";
const printed = async (flags: string): Promise<string> => (await cli(`sample ${ROW} ${flags}`.trim())).stdout;

test("it prints the wire form of what sample gives", async () => {
  const Row = fromShape(ROW);
  const wireOf = (options?: object): unknown[] => sample(Row, options).map(Row.encode);
  expect(JSON.parse(await printed(""))).toEqual(wireOf());
  expect(JSON.parse(await printed("--seed -7 --count 3"))).toEqual(wireOf({ seed: -7, count: 3 }));
  expect(await printed("--seed 2")).not.toBe(await printed(""));
});

test.each([
  ["jsonl --count 4", ROW, "valid, 4 rows"],
  ["csv --count 4", ROW, "valid, 4 rows"],
  ["tsv --count 4", ROW, "valid, 4 rows"],
  ["yaml --count 4", ROW, "valid"],
  ["toml", ROW, "valid"],
  ["rson --count 4", `{${ROW}}[](min=4)`, "valid"],
])("validate reads -f %s back", async (flags, shape, summary) => {
  const args = `validate -v --shape ${shape} --input ${flags.split(" ")[0]}`;
  expect((await cli(args, { stdin: await printed(`-f ${flags}`) })).stdout).toBe(`<stdin>: ${summary}\n`);
});

test("a query string takes a line, and a YAML document its own part", async () => {
  expect(await printed("-f query --count 2")).toMatch(/^(?:id=[^&]+&mail=.+\n){2}$/);
  expect((await printed("-f yaml --count 3")).split("---\n")).toHaveLength(3);
});

test("it takes a module's export", async () => {
  const { stdout } = await cli(["sample", fixture("types.js#Config"), "--count", "1"]);
  expect(JSON.parse(stdout)).toMatchObject([{ port: expect.any(Number) }]);
});

test.each([
  ["uuid -f csv", "--format csv: expected the type of one row"],
  ["a:uuid -f toml --count 2", "--count must be 1"],
  ["uuid --count 1000001", "from 0 to 1000000"],
  ["uuid --seed 1.5", "a whole number"],
  ["s.json", "s.json: is a schema document"],
])("sample %s says why it cannot run", async (args, cause) => {
  expect(await cli(`sample ${args}`)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
});
