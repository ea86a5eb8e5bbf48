import { expect, test } from "vitest";
import { DefinitionError, formatIssues } from "../../src/index.js";

const issue = (more) => ({ code: "too_big", message: "is wrong", path: ["a", 0], params: {}, ...more });
const excerptOf = (source, line, column) =>
  formatIssues([issue({ line, column })], { source })
    .split("\n")
    .slice(1);

test("without a source, each issue is one line", () => {
  expect(formatIssues([issue(), issue({ path: [], line: 2, column: 3 })])).toBe(
    "a.0: is wrong (too_big)\n2:3: is wrong (too_big)",
  );
  expect(formatIssues([issue()], { file: "a.json" })).toBe("a.json: a.0: is wrong (too_big)");
});

test.each([
  ["LF", "[\n 77\n]"],
  ["CRLF and a mark", "\ufeff[\r\n 77\r\n]"],
  ["CR", "[\r 77"],
  ["UTF-16", Buffer.from("\ufeff[\n 77\n]", "utf16le")],
])("shows the line and a caret in a source with %s", (_, source) => {
  expect(formatIssues([issue({ line: 2, column: 2 })], { source, file: "a.json" })).toBe(
    "a.json:2:2: a.0: is wrong (too_big)\n  2 |  77\n    |  ^",
  );
});

test.each([
  ["\tX", "\tX", "\t^"],
  ["中😀X", "中😀X", "    ^"],
  ["e\u0301X", "e\u0301X", " ^"],
  ["\u001b\u202eX", "\\u{1b}\\u{202e}X", `${" ".repeat(14)}^`],
])("the caret stays under the value in %j", (source, shown, caret) => {
  expect(excerptOf(source, 1, source.indexOf("X") + 1)).toEqual([`  1 | ${shown}`, `    | ${caret}`]);
});

test("a long line is cut around the value", () => {
  const [line, caret] = excerptOf(`${"a".repeat(500)}X${"b".repeat(500)}`, 1, 501);
  expect(line).toBe(`  1 | …${"a".repeat(60)}X${"b".repeat(59)}…`);
  expect(caret.indexOf("^")).toBe(line.indexOf("X"));
});

test("only colour brings escape codes", () => {
  const issues = [issue({ path: ["\u001b[2J"], message: "\u009b", code: "\n" })];
  expect(formatIssues(issues, { file: "\u0007" })).toBe("\\u{7}: \\u{1b}[2J: \\u{9b} (\\u{a})");
  expect(formatIssues([issue()], { color: true })).toBe("a.0: is wrong \u001b[2m(too_big)\u001b[0m");
  expect(() => formatIssues([], { colour: true })).toThrow(DefinitionError);
});

test.each([
  [["k".repeat(1024)], "k".repeat(1024)],
  [["k".repeat(1025), 0], `${"k".repeat(1024)}…`],
  [Array(600).fill("k"), `${"k.".repeat(512)}…`],
])("%#: a path is cut after 1,024 characters", (path, shown) => {
  expect(formatIssues([{ code: "custom", message: "is wrong", path, params: {} }])).toBe(`${shown}: is wrong (custom)`);
});

test("an issue from the environment is shown by its variable", () => {
  expect(formatIssues([issue({ params: { variable: "APP_A_0" } })])).toBe("APP_A_0: is wrong (too_big)");
});
