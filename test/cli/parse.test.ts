import { expect, test } from "vitest";
import { cli, fixture } from "./harness.js";

test("a model is printed with its parts", async () => {
  const { status, stdout } = await cli("parse email(ip=disallow) ana@EXAMPLE.com");
  expect(status).toBe(0);
  expect(stdout.split("\n")).toEqual(
    expect.arrayContaining(["ana@example.com", '  localPart: "ana"', '  host: "example.com"']),
  );
  expect((await cli("parse byteSize 15EiB")).stdout).toContain("  bytes: 17293822569102704640\n");
});

test.each([
  ["integer", "-5", "-5"],
  ["integer(fromText=disallow)", "5", "5"],
  ["1|2", "2", "2"],
  ["integer[]", "[1, 2]", "[1,2]"],
  ["string", "a\u001b[2J", "a\\u{1b}[2J"],
  ["uuid|null", "null", "null"],
  [fixture("types.js"), '{"port": 80}', '{"port":80}'],
])("%s reads %j", async (type, value, printed) => {
  expect(await cli(["parse", type, value])).toMatchObject({ status: 0, stdout: `${printed}\n` });
});

test.each([
  ["uuid", "", /^"": .*\(invalid_uuid\)\n$/],
  ["uuid|null", "x", /invalid_uuid/],
  ["integer[]", "[1,", /invalid_json/],
  ["integer[]|uuid", "[true]", /: 0: .*wrong_type/],
])("%s rejects %j", async (type, value, message) => {
  expect(await cli(["parse", type, value])).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test("one bad value does not hide the others", async () => {
  const { status, stdout } = await cli("parse -f json semver 1.2 1.2.3");
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject([
    { input: "1.2", valid: false, errors: [{ path: "", code: "invalid_semver" }] },
    { input: "1.2.3", valid: true, errors: [], value: "1.2.3", parts: { major: 1, prerelease: [] } },
  ]);
  expect(await cli("parse -q semver 1.2 1.2.3")).toMatchObject({ status: 1, stdout: "", stderr: "" });
});

test("the flags of a report work on values too", async () => {
  const { status, stdout } = await cli("parse -f tap integer 1 x");
  expect(status).toBe(1);
  expect(stdout).toMatch(/^TAP version 13\nok 1 - 1\nnot ok 2 - x\n.*"invalid_integer".*\n1\.\.2\n$/s);
  const stopped = await cli("parse --fail-fast -f json integer[] [1] [true,true] [2]");
  expect(JSON.parse(stopped.stdout)).toMatchObject([{ valid: true }, { errors: [{ path: "/0" }] }]);
  expect(await cli("parse -v integer 1")).toMatchObject({ status: 0, stdout: "1\n" });
});
