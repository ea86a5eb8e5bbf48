import { Composer, type CST, type Document, type ErrorCode, Lexer, Parser, type ScalarTag } from "yaml";
import { isStackOverflow } from "../../core/stack.js";
import { nestedTooDeep } from "../document-issues.js";
import { ProblemFound, type TextProblem } from "../places.js";
import type { Limits } from "../reader.js";
import { type Building, type Built, buildDocument } from "./build.js";
import { invalidYaml, type YamlReason } from "./wording.js";

// The core schema allows `!!float 1`, for which the package has no tag.
const WHOLE_FLOAT: ScalarTag = { tag: "tag:yaml.org,2002:float", default: true, test: /^[-+]?\d+$/, resolve: Number };

// YAML 1.2, section 5.1, allows these only as escapes. The package lets them through.
const C0_CONTROL = /[^\t\n -\uffff]/;

const SETTINGS = {
  // Unlike `version`, this holds against a `%YAML 1.1` line, under which `NO` would be false.
  schema: "core",
  merge: false,
  resolveKnownTags: false,
  stringKeys: true,
  // The package's own check takes quadratic time.
  uniqueKeys: false,
} as const;

// The package's messages quote the input, so only their codes are used.
const REASONS: Partial<Record<ErrorCode, YamlReason>> = {
  BAD_ALIAS: "alias",
  BAD_COLLECTION_TYPE: "tag",
  BAD_DQ_ESCAPE: "escape",
  BAD_INDENT: "indentation",
  BAD_SCALAR_START: "needs_quotes",
  BLOCK_AS_IMPLICIT_KEY: "needs_quotes",
  MISSING_CHAR: "unclosed",
  MULTILINE_IMPLICIT_KEY: "indentation",
  NON_STRING_KEY: "key",
  TAB_AS_INDENT: "tab",
  TAG_RESOLVE_FAILED: "tag",
};

/** Aliases may repeat this many values and characters, and `ALIAS_FACTOR` more for each character of the file. */
const ALIAS_ALLOWANCE = 1_000_000;
const ALIAS_FACTOR = 10;

/** The documents of a file, or else its problems. */
export type ParsedYaml =
  | { readonly documents: readonly Built[]; readonly problems?: undefined }
  | { readonly problems: readonly TextProblem[] };

/** Parses text whose lines end in LF. With `isStream` it may hold several documents, and paths start with an index. */
export function parseYaml(text: string, { maxDepth, maxIssues }: Limits, isStream: boolean): ParsedYaml {
  const allowance = ALIAS_ALLOWANCE + ALIAS_FACTOR * text.length;
  const repeatedKeys: TextProblem[] = [];
  const building: Building = { maxDepth, maxIssues, path: [], repeatedKeys, allowance };
  try {
    const control = text.search(C0_CONTROL);
    if (control !== -1) throw problemAt("control_character", control);
    const composer = new Composer({ ...SETTINGS, customTags: [WHOLE_FLOAT] });
    const parsed = [...composer.compose(withoutStrayDirective(tokensOf(text, maxDepth)))];
    demandSound(composer.streamInfo(), maxDepth);
    const documents = parsed.map((document, index) => {
      if (isStream) building.path[0] = index;
      else if (index > 0) throw problemAt("several_documents", document.range[0]);
      demandSound(document, maxDepth);
      return buildDocument(document.contents, document.range[0], building);
    });
    return repeatedKeys.length > 0 ? { problems: repeatedKeys } : { documents };
  } catch (error) {
    if (error instanceof ProblemFound) return { problems: [error.textProblem] };
    if (isStackOverflow(error)) return { problems: [nestedTooDeep(maxDepth, 0, [])] };
    throw error;
  }
}

// Stops far too deep a file at once. Beside its open collections, the parser's stack has a document and a scalar.
function* tokensOf(text: string, maxDepth: number): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    const tooDeep = parser.stack.length > maxDepth + 2 && parser.stack[maxDepth + 1];
    if (tooDeep) throw new ProblemFound(nestedTooDeep(maxDepth, tooDeep.offset, []));
  }
  yield* parser.end();
}

// A directive belongs to the document after it (YAML 1.2, section 9.1.5). The package lets one end the file.
function* withoutStrayDirective(tokens: Iterable<CST.Token>): Generator<CST.Token> {
  let directive: CST.Token | undefined;
  for (const token of tokens) {
    if (token.type === "directive") directive ??= token;
    if (token.type === "document") directive = undefined;
    yield token;
  }
  if (directive) throw problemAt("syntax", directive.offset);
}

// The package only warns of a tag that it cannot resolve, and then reads the value as if it had none.
function demandSound({ errors, warnings }: Pick<Document, "errors" | "warnings">, maxDepth: number): void {
  const exhausted = errors.find(({ code }) => code === "RESOURCE_EXHAUSTION");
  if (exhausted) throw new ProblemFound(nestedTooDeep(maxDepth, exhausted.pos[0], []));
  const cause = errors[0] ?? warnings.find(({ code }) => REASONS[code] === "tag");
  if (cause) throw problemAt(REASONS[cause.code] ?? "syntax", cause.pos[0]);
}

function problemAt(reason: YamlReason, offset: number): ProblemFound {
  return new ProblemFound({ problem: invalidYaml(reason), offset, path: [] });
}
