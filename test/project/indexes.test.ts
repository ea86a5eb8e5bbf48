// docs/exports.md and docs/issue-codes.md are made from the source. `RECORD=1 npm test` writes them again.
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { word } from "../../src/core/problem.js";
import { en } from "../../src/locales.js";
import { ENTRIES, inRoot, literalsOf, variantsOf, withExports } from "../support/public-api.js";

const NOTICE = "<!-- Made from the source by test/project/indexes.test.ts. -->";

const code = (text) => `\`${text}\``;
const byName = (one, other) => one.name.localeCompare(other.name, "en");
const table = (headings, rows) =>
  [headings, headings.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");

const { exports, codes } = withExports((all, checker) => {
  const paramsOf = (symbol) =>
    variantsOf(checker.getTypeOfSymbol(symbol)).flatMap((each) => checker.getPropertiesOfType(each));
  return {
    exports: all
      .map((each) => ({ ...each, comment: checker.getDocumentationCommentOfSymbol(each.symbol) }))
      .sort(byName),
    codes: checker
      .getPropertiesOfType(all.find(({ name }) => name === "IssueParams").type)
      .map((symbol) => ({
        name: symbol.name,
        params: [...new Set(paramsOf(symbol).map(({ name }) => name))].sort(),
        reasons: [
          ...new Set(
            paramsOf(symbol).flatMap((param) =>
              param.name === "reason" ? literalsOf(checker.getTypeOfSymbol(param)) : [],
            ),
          ),
        ].sort(),
      }))
      .sort(byName),
  };
});

function exportsPage() {
  const firstSentence = (comment) => comment.replace(/\s+/g, " ").match(/^.*?[.?](?= [A-Z`]|$)|.*/)[0];
  const sections = ENTRIES.map(({ specifier }) => {
    const own = exports.filter((each) => each.specifier === specifier);
    const rows = own
      .filter(({ isValue }) => isValue)
      .map(({ name, file, comment }) => [`[${code(name)}](../${file})`, firstSentence(comment)]);
    const types = own.filter(({ isValue }) => !isValue).map(({ name }) => code(name));
    const list =
      types.length > 0
        ? `\n\n${`TypeScript types: ${types.join(", ")}.`.replace(/(.{1,119})(?: |$)/g, "$1\n").trim()}`
        : "";
    return `## ${code(specifier)}\n\n${table(["export", "is"], rows)}${list}`;
  });
  const intro = "Each name links to its source, where its doc comment has the details and an example.";
  return `${["# Index of exports", NOTICE, intro, ...sections].join("\n\n")}\n`;
}

// A message that depends on params is shown with their names in their place.
function messageOf({ name, params }) {
  const standIns = Object.fromEntries(params.map((param) => [param, `‹${param}›`]));
  const optional = {
    exclusive: undefined,
    temporal: undefined,
    trimmed: undefined,
    suggestion: undefined,
    nearest: undefined,
  };
  const given = { ...standIns, ...optional, asKey: undefined, column: undefined, unit: "codePoint" };
  try {
    return word(en[name], given);
  } catch {
    return word(en[name], { ...given, expected: ["‹expected›"] });
  }
}

function codesPage() {
  const rows = codes.map((each) => [
    code(each.name),
    each.params.map(code).join(", "),
    each.reasons.length > 0 ? each.reasons.map(code).join(", ") : messageOf(each),
  ]);
  const intro = `Every built-in \`code\` of an issue or a warning, with its \`params\`. A code that has reasons has a message for each, and
its type's page explains them. Any issue may also have a [hint](errors.md#hints).`;
  return `${["# Index of issue codes", NOTICE, intro, table(["code", "params", "message, or reasons"], rows)].join("\n\n")}\n`;
}

test("every export has a doc comment", () => {
  expect(exports.filter(({ comment }) => !comment).map(({ name }) => name)).toEqual([]);
});

test.each([
  ["docs/exports.md", exportsPage],
  ["docs/issue-codes.md", codesPage],
])("%s is current", (page, make) => {
  if (process.env.RECORD) writeFileSync(inRoot(page), make());
  expect(readFileSync(inRoot(page), "utf8")).toBe(make());
});
