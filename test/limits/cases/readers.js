import * as p from "proofmark";
import { fromCsv } from "proofmark/csv";
import { fromRson } from "proofmark/rson";
import { fromToml } from "proofmark/toml";
import { fromYaml, fromYamlAll } from "proofmark/yaml";
import { casesOf, listOf, numbered, repeated, runsIn } from "./build.js";

const SIZE = 1_000_000;
const HUGE = 20_000_000;
const YAML_SIZE = 200_000;

const ANYTHING = p.unknown();
const Row = p.object({ a: p.line(), b: p.optional(p.decimal()), c: p.optional(p.unknown()) });
const Lists = p.record(p.line(), p.array(p.line()));
const Tree = p.record(p.line(), p.union([p.line(), p.lazy(() => Tree)]));

const reading = (read, type, options) => (source) => read(type, source, options);
const json = reading(p.fromJson, ANYTHING);
const jsonc = reading(p.fromJson, ANYTHING, { comments: true });
const yaml = reading(fromYaml, ANYTHING);
const rson = reading(fromRson, ANYTHING);
const dotenv = reading(p.fromDotenv, ANYTHING);
const toml = reading(fromToml, ANYTHING);
const csv = reading(fromCsv, Row);
const form = reading(p.fromForm, ANYTHING);

const deep = (opener, core = "", closer = "") => opener.repeat(500) + core + closer.repeat(500);
const halves = (first, second) => (size) => first(size / 2) + second(size / 2);
const encoded = (input, encoding) => (size) => Buffer.from(input(size), encoding);
const variables = (nameOf) => (size) =>
  Object.fromEntries(Array.from({ length: size / 10 }, (_, at) => [nameOf(at), "1"]));

const JSON_CASES = [
  { name: "json", size: SIZE, variants: runsIn(['§{"§":["§",1§]}'], ['\\"', "\\\\"]), run: json },
  { name: "jsonc", size: SIZE, variants: runsIn(["§[1,/*§*/§]"], ["/*", "/**/", "//\n", ","]), run: jsonc },
  ...casesOf("json", SIZE, json, [
    ["records", repeated("[", '{"id":12345,"name":"Ana Lima","tags":["a","b"]},', "0]")],
    ["empty objects", repeated("[", "{},", "0]")],
    ["exponents", repeated("[", "1e1,", "0]")],
    ["many keys", numbered("{", (at) => `"k${at}":0,`, '"":0}')],
    ["one key, repeated", repeated("{", '"a":1e1,', '"a":0}')],
    ["deep values", repeated("[", `${deep("[", "1e1", "]")},`, "0]")],
    ["a cause at the end", repeated("[", "0,\n")],
    ["UTF-16", encoded(repeated('\ufeff"', "中\ufffd", '"'), "utf16le")],
    ["UTF-8 with U+FFFD", encoded(repeated('"', "\ufffd", '"'), "utf8")],
  ]),
  ...casesOf("json", SIZE, reading(p.fromJson, p.array(p.decimal())), [
    ["decimals", repeated("[", "1.10,", "0]")],
    ["issues at the end", repeated("[", "1,\n", `${"null,".repeat(200)}0]`)],
  ]),
  ...casesOf("json", HUGE, json, [
    ["too deep", repeated("", "["), "too_deep"],
    ["a long number", repeated("", "9"), "invalid_json"],
  ]),
  ...casesOf("jsonc", 2 * SIZE, jsonc, [["too deep", repeated("", "[0,"), "too_deep"]]),
];

const RSON_CASES = [
  {
    name: "rson",
    size: SIZE / 4,
    variants: runsIn(['§A§(§a§: ["§", §1§])'], ["/*", "/**/", "//\n", "A::", '\\"']),
    run: rson,
  },
  ...casesOf("rson", SIZE, rson, [
    ["records", repeated("[", 'Person(id: 12345, name: Some("Ana Lima"), tags: [A, B]),', "]")],
    ["one key, repeated deep down", repeated(`${deep("A(")}(`, "a: 0,", `)${deep(")")}`)],
    ["a cause at the end", repeated("[", "A(0),\n", "1e999]")],
  ]),
  ...casesOf("rson", HUGE, rson, [["too deep", repeated("", "Some("), "too_deep"]]),
];

const YAML_CASES = [
  {
    name: "yaml",
    size: YAML_SIZE / 4,
    variants: runsIn(["§a: §1§\n", 'a: "§"', "a: |\n §", "[§]"], [..."#&*!?,]", " \n"]),
    run: yaml,
  },
  ...casesOf("yaml", YAML_SIZE, yaml, [
    ["records", repeated("", "- id: 12345\n  name: Ana Lima\n  tags: [a, b]\n")],
    ["many keys", numbered("", (at) => `k${at}: 0\n`)],
    ["a flow list", repeated("[", "0,", "]")],
    ["a flow list of pairs", repeated("[", "a: b,", "]")],
    ["one key, repeated deep down", repeated(deep("{a: "), "a,", deep("}"))],
    ["deep values", repeated("", `- ${deep("[", "", "]")}\n`)],
    ["comments", repeated("a:\n", " #\n", " b")],
    ["blank lines between items", repeated("", "- a\n\n#\n")],
    ["anchors", numbered("", (at) => `- &a${at} 0\n- *a${at}\n`)],
    [
      "merges",
      halves(
        numbered("- &a\n", (at) => `  k${at}: 0\n`),
        repeated("", "- <<: *a\n"),
      ),
    ],
    ["directives", numbered("", (at) => `%TAG !a${at}! b\n`, "---\n")],
    ["problems", repeated("", "- @\n")],
    ["aliases that double", numbered("- &a0 [0]\n", (at) => `- &a${at + 1} [*a${at}, *a${at}]\n`)],
    ["too deep", repeated("", "- "), "too_deep"],
    ["too deep, in flow", repeated("", "["), "too_deep"],
  ]),
  ...casesOf("yaml", YAML_SIZE, reading(fromYamlAll, ANYTHING), [["many documents", repeated("", "---\n")]]),
];

const TOML_CASES = [
  {
    name: "toml",
    size: SIZE / 2,
    variants: runsIn(["§a§ = §1§", 'a = "§"', 'a = """§"""', "[§]"], ["#\n", "\\\n", "_1"]),
    run: toml,
  },
  ...casesOf("toml", SIZE, toml, [
    ["records", repeated("", '[[a]]\nid = 12345\nname = "Ana Lima"\ntags = ["a", "b"]\n')],
    ["many keys", numbered("", (at) => `k${at} = 0\n`)],
    ["quoted keys on one line", numbered("a = {", (at) => `"\\t${at}" = 0,`, "}")],
    ["a list", repeated("a = [", "0,", "]")],
    ["a list of strings", repeated("a = [", "'',", "]")],
    ["a list of dates", repeated("a = [", "2031-04-05,", "]")],
    ["one key, repeated deep down", repeated(`[${deep("a.")}a]\n`, "a=0\n")],
    ["deep keys", numbered("", (at) => `${at}${deep(".a")}=0\n`)],
  ]),
  ...casesOf("toml", HUGE, toml, [
    ["too deep", repeated("a = ", "["), "too_deep"],
    ["too deep a key", repeated("", "a."), "too_deep"],
  ]),
];

const CSV_CASES = [
  { name: "csv", size: SIZE / 4, variants: runsIn(["§a§,b\n§x§,1§", 'a,b\n"§",1'], [...",;\t", '""']), run: csv },
  ...casesOf("csv", SIZE, csv, [
    ["records", repeated("a,b,d\n", '"Lima, Ana",12345.50,ana@example.com\n')],
    ["short rows", repeated("a\n", "x\n")],
    ["no header", repeated("", "x,y;z\n")],
    ["stray quotes", repeated("a\n", 'x"\n')],
    ["many columns", (size) => `a${listOf((at) => `,k${at}`)(size / 10).join("")}\nx${",x".repeat(size / 10)}`],
    ["a deep heading over many rows", halves(repeated("a,c", ".a"), repeated("\n", "x,x\n")), "too_deep"],
  ]),
  ...casesOf("csv", SIZE, reading(fromCsv, p.record(p.line(), p.line())), [
    ["a long heading over many rows", halves(repeated("", "a"), repeated("\n", "x\n")), "too_long"],
  ]),
  ...casesOf("csv", SIZE / 4, reading(fromCsv, p.attempt(Row), { decimalComma: true }), [
    ["attempts", repeated("a;b\n", "x;y\n")],
    ["marked numbers", repeated("a;b\n", `x;${"0 ".repeat(500)}\u2028x\n`)],
  ]),
  ...casesOf("csv", HUGE, csv, [["too long a row", repeated('a\n"', "x"), "invalid_csv"]]),
];

const FORM_CASES = [
  { name: "form", size: SIZE, variants: runsIn(["§a§=§"], [..."&=+[]", "[]", "[a]"]), run: form },
  ...casesOf("form", SIZE, form, [
    ["many keys", numbered("", (at) => `k${at}=0&`)],
    ["deep keys", numbered("", (at) => `${at}${deep(".a")}=0&`)],
    ["deep lists", repeated("", `a${deep("[]")}=0&`)],
  ]),
  ...casesOf("form", SIZE, reading(p.fromForm, Lists), [
    ["one key, repeated", repeated("", "a=0&")],
    ["high indexes", numbered("", (at) => `k${at}[${at}]=0&`)],
  ]),
  ...casesOf("form", SIZE / 5, reading(p.fromForm, Tree), [["a tree", numbered("", (at) => `${at}${deep(".a")}=0&`)]]),
  ...casesOf("form", 2 * SIZE, form, [
    ["too deep", repeated("a", ".a", "=0"), "too_deep"],
    ["too deep, with a bad escape", repeated("a", ".a", "=%"), "too_deep"],
  ]),
];

const ENV_CASES = [
  { name: "dotenv", size: SIZE / 4, variants: runsIn(["§A§=§1§", 'A="§"'], ["#", " #", "A=\n", "\\n"]), run: dotenv },
  ...casesOf("env", SIZE, reading(p.fromEnv, Lists), [
    ["many variables", variables((at) => `K${at}`)],
    ["a long list", (size) => ({ A: repeated("", "a,")(size) })],
    ["a long name", (size) => ({ [repeated("", "A_")(size)]: "1" })],
  ]),
  ...casesOf("env", SIZE, reading(p.fromEnv, Tree), [
    ["a long name in a tree", (size) => ({ [repeated("", "A_")(size)]: "1" })],
  ]),
];

const TOO_LARGE = Object.entries({ json, rson, yaml, toml, csv, form, dotenv }).flatMap(([name, run]) =>
  casesOf(name, 2 ** 28 + 1, run, [["too large", (size) => new Uint8Array(size), "too_large"]]),
);

export const READER_CASES = [
  JSON_CASES,
  RSON_CASES,
  YAML_CASES,
  TOML_CASES,
  CSV_CASES,
  FORM_CASES,
  ENV_CASES,
  TOO_LARGE,
].flat();
