// The built package under Node's switches.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

function run(flags, script) {
  const command = [...flags, "--input-type=module", "--eval", script];
  return JSON.parse(execFileSync(process.execPath, command, { cwd: new URL("../..", import.meta.url) }));
}

const OBJECTS = `
  import { array, email, integer, object } from "proofmark";
  const Team = object({ members: array(object({ email: email(), age: integer({ min: 0 }) })) });
  const inputs = [31, -1].map((age) => ({ members: [{ email: "ana@Example.com", age }] }));
  const results = inputs.map(Team.parse);
  console.log(JSON.stringify([inputs.map(Team.accepts), results[0].value, results[1].error.path]));`;

test.each([[[]], [["--disallow-code-generation-from-strings"]], [["--conditions=browser"]]])(
  "objects and lists work under %j",
  (flags) => {
    const value = { members: [{ email: "ana@example.com", age: 31 }] };
    expect(run(flags, OBJECTS)).toEqual([[true, false], value, ["members", 0, "age"]]);
  },
);

test.each([
  [[], "/dist/node/index.js"],
  [["--conditions=browser"], "/dist/index.js"],
  [["--conditions=module"], "/dist/index.js"],
])("under %j the main entry is %s", (flags, end) => {
  expect(run(flags, 'console.log(JSON.stringify(import.meta.resolve("proofmark")))').slice(-end.length)).toBe(end);
});

test("the entries share their classes", () => {
  const script = `
    import { DefinitionError } from "proofmark";
    import { phone } from "proofmark/phone";
    try { phone({ unknown: 1 }); } catch (error) { console.log(error instanceof DefinitionError); }`;
  expect(run([], script)).toBe(true);
});

test("bundling leaves the models their names", () => {
  const samples = {
    domain: "a.b",
    host: "a.b",
    email: "a@b.c",
    ip: "::1",
    cidr: "::/0",
    url: "a:",
    httpUrl: "http://a",
  };
  Object.assign(samples, {
    byteSize: 1,
    bitSize: 1,
    date: "2030-01-01",
    time: "09:30",
    duration: "1s",
    semver: "1.0.0",
  });
  const script = `
    import * as p from "proofmark";
    const names = Object.entries(${JSON.stringify(samples)}).map(([name, input]) => p[name]().parseOrThrow(input).constructor.name);
    console.log(JSON.stringify(names));`;
  expect(run([], script).filter((name) => !/^[A-Z][A-Za-z]+$/.test(name))).toEqual([]);
});
