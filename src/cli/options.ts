// The flags of the subcommands: what each is called, and what it holds once parsed.
import { parseArgs } from "node:util";
import { Option } from "commander";
import type { JsonSchemaDialect } from "../schema/json-schema/keywords.js";
import {
  append,
  once,
  toAffixes,
  toCount,
  toEncoding,
  toInteger,
  toLimit,
  toMarks,
  toNames,
  toPrefix,
  toSeparator,
  toTypeName,
  wholeNumber,
} from "./flag-values.js";

const VERDICT_FORMATS = ["text", "json", "tap"] as const;
const REPORT_FORMATS = [...VERDICT_FORMATS, "github", "sarif"] as const;
// Listed again here, so that a call without a schema document loads none of that code.
const DRAFTS = [
  "draft-04",
  "draft-06",
  "draft-07",
  "draft-2019-09",
  "draft-2020-12",
] as const satisfies JsonSchemaDialect[];
const SCHEMA_LANGUAGES = [...DRAFTS, "json-structure", "jtd"] as const;
const INPUT_FORMATS = ["json", "jsonl", "yaml", "toml", "rson", "csv", "tsv", "columns", "env"] as const;
const OUTPUT_FORMATS = ["json", "jsonl", "yaml", "toml", "rson", "csv", "tsv", "query"] as const;
const TARGETS = ["draft-2020-12", "draft-07", "openapi-3.0", "openapi-3.1"] as const;

// They are all held in memory.
const MAX_SAMPLES = 1_000_000;

/** How long a download may take by default. */
export const DOWNLOAD_SECONDS = 15;

/** A language of schema documents. */
export type SchemaLanguage = (typeof SCHEMA_LANGUAGES)[number];

/** A format of the files that `validate` reads. */
export type InputFormat = (typeof INPUT_FORMATS)[number];

/** A format that `sample` writes. */
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

/** How verdicts are told. */
export interface VerdictFlags<Format = (typeof VERDICT_FORMATS)[number]> {
  readonly format: Format;
  readonly quiet?: true | undefined;
  readonly verbose?: true;
  readonly failFast?: true;
}

/** How verdicts on files are told. */
export interface ReportFlags extends VerdictFlags<(typeof REPORT_FORMATS)[number]> {
  readonly maxIssues: number;
  readonly excerpts: boolean;
  readonly denyWarnings?: true;
  readonly pass?: true | undefined;
}

/** How a schema document is understood. */
export interface SchemaFlags {
  readonly bundle?: readonly string[];
  readonly dialect?: SchemaLanguage;
  readonly formats?: "assert" | "annotate";
  readonly download?: true;
  readonly downloadTimeout?: number;
  readonly cacheDir?: string;
}

/** How CSV and TSV are read. */
export interface CsvFlags {
  readonly separator?: string;
  readonly quotes?: boolean;
  readonly header?: number;
  readonly columns?: readonly string[];
  readonly commentPrefix?: string;
  readonly footer?: number;
  readonly missing?: readonly string[];
  readonly affix?: readonly string[];
  readonly decimalComma?: boolean;
  readonly dateOrder?: "dmy" | "mdy";
  readonly firstYear?: number;
}

/** How files are read. */
export interface InputFlags extends CsvFlags {
  readonly input?: InputFormat;
  readonly encoding?: string;
  readonly comments?: true;
  readonly duplicateKeys?: "reject" | "last";
  readonly yamlTags?: "reject" | "ignore";
  readonly envPrefix?: string;
  readonly maxBytes?: number;
}

/** What JSON Schema is written. */
export interface TargetFlags {
  readonly target?: (typeof TARGETS)[number];
  readonly io?: "input" | "output";
  readonly unrepresentable?: "omit" | "throw";
}

/** What `sample` prints. */
export interface SampleFlags {
  readonly format: OutputFormat;
  readonly seed?: number;
  readonly count?: number;
}

/** The options that name what `validate` checks against. */
export function subjectOptions(): Option[] {
  return [
    new Option(
      "-s, --schema <file>",
      "a document, document#/pointer or module.js#Export (default: each file's own)",
    ).argParser(once),
    new Option("--shape <shape>", "columns or a type, written in line")
      .argParser(once)
      .conflicts(["schema", "bundle", "dialect"]),
  ];
}

/** The options behind `VerdictFlags`. */
export function verdictOptions(formats: readonly string[] = VERDICT_FORMATS): Option[] {
  return [
    new Option("-f, --format <format>", "the form of the report").choices(formats).default("text"),
    new Option("-q, --quiet", "print no report: the exit status tells").conflicts("verbose"),
    new Option("-v, --verbose", "also list what is valid"),
    new Option("--fail-fast", "stop at the first issue"),
  ];
}

/** The options behind `ReportFlags`, but for `--pass`. */
export function reportOptions(): Option[] {
  return [
    ...verdictOptions(REPORT_FORMATS),
    new Option("--max-issues <count>", "issues to list for each file; the rest are counted")
      .argParser(toCount)
      .default(100),
    new Option("--no-excerpts", "show no source lines, which may hold secrets"),
    new Option("--deny-warnings", "exit with 1 if there is a warning"),
  ];
}

/** The form of report that some arguments ask for, even if they are not valid as a whole. */
export function reportFlagsIn(args: readonly string[]): ReportFlags {
  const options = {
    format: { type: "string", short: "f" },
    schema: { type: "string", short: "s" },
    bundle: { type: "string", short: "b" },
    quiet: { type: "boolean", short: "q" },
  } as const;
  const { values } = parseArgs({ args: [...args], options, strict: false });
  const format = REPORT_FORMATS.find((name) => name === values.format) ?? "text";
  const [quiet, pass] = [values.quiet, values.pass].map((value) => value === true || undefined);
  return { format, quiet, pass, maxIssues: 1, excerpts: false };
}

/** The options behind `SchemaFlags`. */
export function schemaOptions(): Option[] {
  return [
    new Option("-b, --bundle <path>", "a document that is referred to, or a folder of them (repeatable)").argParser(
      append,
    ),
    new Option("--dialect <name>", "the schema's language, in place of its $schema").choices(SCHEMA_LANGUAGES),
    new Option("--formats <mode>", 'whether JSON Schema\'s "format" is checked').choices(["assert", "annotate"]),
    new Option("--download", "fetch schemas that have an http or https URL"),
    new Option("--download-timeout <seconds>", `the time for each (default: ${DOWNLOAD_SECONDS})`).argParser(toCount),
    new Option("--cache-dir <folder>", "where downloads are kept (default: ~/.cache/proofmark)"),
  ];
}

/** The options behind `InputFlags`, but for those of CSV. */
export function inputOptions(): Option[] {
  return [
    new Option("--input <format>", "the files' format, in place of their extension").choices(INPUT_FORMATS),
    new Option("--encoding <label>", "for files without a byte-order mark, such as shift_jis").argParser(toEncoding),
    new Option("--max-bytes <count>", "the limit for a document or a row (default: 256 MiB)").argParser(toLimit),
    new Option("--comments", "JSON: allow comments and trailing commas"),
    new Option("--duplicate-keys <rule>", "JSON, RSON, env: what a repeated key means").choices(["reject", "last"]),
    new Option("--yaml-tags <rule>", "YAML: what to do with a tag such as !Ref").choices(["reject", "ignore"]),
    new Option("--env-prefix <prefix>", "env: what every variable starts with"),
  ];
}

/** The options behind `CsvFlags`. */
export function csvOptions(): Option[] {
  return [
    new Option("--separator <char>", 'what stands between cells, or "tab" (default: found)').argParser(toSeparator),
    new Option("--no-quotes", "a quote is an ordinary character"),
    new Option("--header <line>", "the line of the header (default: found)").argParser(toCount).conflicts("columns"),
    new Option("--columns <names>", "the headings of a file that has none, as in id,name").argParser(toNames),
    new Option("--comment-prefix <text>", "skip the lines that start with this").argParser(toPrefix),
    new Option("--footer <count>", "skip this many last rows").argParser(wholeNumber(0)),
    new Option("--missing <cell>", "a cell that means no value, such as NA (repeatable)").argParser(toMarks),
    new Option("--affix <mark>", "a mark to drop from numbers, such as % (repeatable)").argParser(toAffixes),
    new Option("--decimal-comma", "1,234 is a little over one"),
    new Option("--no-decimal-comma", "1,234 is over a thousand"),
    new Option("--date-order <order>", "how to read 03/04/2025").choices(["dmy", "mdy"]),
    new Option("--first-year <year>", "two-digit years fall in the 100 years from this").argParser(
      wholeNumber(0, 9900),
    ),
  ];
}

/** The options behind `TargetFlags`. */
export function targetOptions(): Option[] {
  return [
    new Option("--target <name>", "the dialect to write (default: draft-2020-12)").choices(TARGETS),
    new Option("--io <side>", "with input, a field that has a default is optional").choices(["input", "output"]),
    new Option("--unrepresentable <rule>", "what to do with a rule that cannot be written").choices(["omit", "throw"]),
  ];
}

/** The options behind `SampleFlags`. */
export function sampleOptions(): Option[] {
  return [
    new Option("-f, --format <format>", "the format to write").choices(OUTPUT_FORMATS).default("json"),
    new Option("--count <count>", "how many values (default: 10, or 1 in TOML)").argParser(wholeNumber(0, MAX_SAMPLES)),
    new Option("--seed <number>", "the same seed gives the same values (default: 1)").argParser(toInteger),
  ];
}

/** The option that names the first type that `types` prints. */
export function nameOption(): Option {
  return new Option("--name <name>", "the name of the first type (default: from the file)").argParser(toTypeName);
}
