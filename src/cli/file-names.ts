// What a file's name tells of its content.
import { basename, dirname, extname } from "node:path";
import { getOwn } from "../core/inspect.js";
import type { InputFormat } from "./options.js";

const BY_EXTENSION: Readonly<Record<string, InputFormat>> = {
  ".json": "json",
  ".jsonc": "json",
  ".jsonl": "jsonl",
  ".ndjson": "jsonl",
  ".yaml": "yaml",
  ".yml": "yaml",
  ".toml": "toml",
  ".rson": "rson",
  ".csv": "csv",
  ".tsv": "tsv",
  ".tab": "tsv",
  ".env": "env",
};

// The programs that own these files read them with comments.
const WITH_COMMENTS = [
  /\.jsonc$/,
  /^[tj]sconfig(?:[.-].*)?\.json$/,
  /\.tsconfig\.json$/,
  /^(?:\.?devcontainer|\.eslintrc|\.babelrc|api-extractor|deno|tslint|typedoc)\.json$/,
];

/** The format that a file's name shows. */
export function formatOf(file: string): InputFormat | undefined {
  const name = basename(file).toLowerCase();
  return getOwn(BY_EXTENSION, extname(name)) ?? (/^\.env(?:\.|$)/.test(name) ? "env" : undefined);
}

/** Is this the name of a JSON or YAML file? */
export function isSchemaName(file: string): boolean {
  return formatOf(file) === "json" || formatOf(file) === "yaml";
}

/** Is this the name of a JSON file that may have comments and trailing commas? */
export function allowsComments(file: string): boolean {
  const name = basename(file).toLowerCase();
  return basename(dirname(file)) === ".vscode" || WITH_COMMENTS.some((pattern) => pattern.test(name));
}
