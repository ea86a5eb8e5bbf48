// Whatever makes text: the writers, the views of issues, and the reply to a request.
import * as p from "proofmark";
import { toCsv } from "proofmark/csv";
import { problemResponse } from "proofmark/http";
import { es } from "proofmark/locales";
import { toToml } from "proofmark/toml";
import { toYaml } from "proofmark/yaml";
import { casesOf, listOf, nest, repeated, runsIn } from "./build.js";

const Wrapped = p.object({ a: p.unknown() });
const WRITERS = {
  toJson: (a) => p.toJson(Wrapped, { a }, { indent: 2 }),
  toYaml: (a) => toYaml(Wrapped, { a }),
  toToml: (a) => toToml(Wrapped, { a }),
  toCsv: (a) => toCsv(Wrapped, [{ a }]),
  toQuery: (a) => p.toQuery(Wrapped, { a }),
};

// A writer rejects what its format cannot hold with a TypeError in its own name.
function writing(name) {
  return (value) => {
    try {
      return WRITERS[name](value);
    } catch (error) {
      if (error instanceof TypeError && error.message.startsWith(name)) return { issues: [{ code: "rejected" }] };
      throw error;
    }
  };
}

const writerCases = (name) => [
  { name, size: 200_000, variants: runsIn(["§x§y"], [" \n", "\n "]), run: writing(name) },
  ...casesOf(name, 20_000, writing(name), [
    ["a long list", listOf((at) => ({ b: `x${at}` }))],
    ["many keys", (size) => Object.fromEntries(listOf((at) => [`k${at}`, "x"])(size))],
    ["deep values", (size) => listOf(() => nest(500, (b) => ({ b }), "x"))(size / 2000)],
  ]),
];

function viewing(source, { issues }) {
  const views = [p.flattenIssues(issues), p.issueTree(issues), p.drfErrors(issues), p.localize(issues, es)];
  return [views, p.formatIssues(issues, { source }), new p.ParseError(issues), problemResponse(issues, 422)];
}

const Lists = p.record(p.string(), p.array(p.integer()));
const FAULTS = JSON.stringify(Array(100).fill(null));

export const WRITER_CASES = [
  ...Object.keys(WRITERS).flatMap(writerCases),
  ...casesOf("views", 1_000_000, (text) => viewing(text, p.fromJson(Lists, text)), [
    ["a long key in every path", repeated('{"', "k", `":${FAULTS}}`)],
    ["a key of invisible characters", repeated('{"', "\u200b", `":${FAULTS}}`)],
    ["many lines", repeated("", "\n", `{"a":${FAULTS}}`)],
    ["a long line", repeated("", " ", `{"a":${FAULTS}}`)],
  ]),
  ...casesOf("views", 1_000_000, (text) => viewing(text, p.fromForm(Lists, text)), [
    ["a key of many parts", repeated("a", ".a", "=%")],
  ]),
  ...casesOf("views", 20_000, (text) => viewing(text, p.fromJson(Lists, text, { maxIssues: Infinity })), [
    ["every issue", repeated('{"a":[', "[],\n", "0]}")],
  ]),
];
