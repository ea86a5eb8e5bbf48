// Reads cells by the rules of all text formats, and in the further spellings that CSV has.
import type { Parser } from "../../core/parser.js";
import type { Problem } from "../../core/problem.js";
import { REJECTED, type Run } from "../../core/run.js";
import { type FieldFormat, FieldSource } from "../fields/source.js";
import { OMISSION } from "./headings.js";
import { isUsual, type SpellingOptions, spellingOf } from "./spelling.js";

/** The spellings of one table. */
export class CellFormat implements FieldFormat {
  readonly isFalse: boolean = OMISSION.isFalse;
  readonly isEmptyList: boolean = OMISSION.isEmptyList;
  /** Set while the members of a union try the cells as they are. It then tells whether one has a loose spelling. */
  trial: { hasLoose: boolean } | undefined;
  readonly #options: SpellingOptions;

  constructor(options: SpellingOptions) {
    this.#options = options;
  }

  readonly respell = (kind: string, text: string): string | Problem => {
    const spelling = spellingOf(kind);
    if (!spelling || isUsual(spelling, text)) return text;
    const loose = spelling.loose(text, this.#options);
    if (!this.trial) return loose;
    const plain = spelling.plain(text, this.#options);
    this.trial.hasLoose ||= plain !== loose;
    return plain;
  };
}

/** The source of one row. A union gets the loose spellings only once every member has rejected the cells as they are. */
export class CellSource extends FieldSource {
  readonly #format: CellFormat;

  constructor(format: CellFormat, columnCount: number) {
    super(format, columnCount);
    this.#format = format;
  }

  override read(parser: Parser, node: unknown, run: Run): unknown {
    const format = this.#format;
    if (format.trial || !hasRivals(parser)) return super.read(parser, node, run);
    const mark = run.problems.length;
    const trial = { hasLoose: false };
    format.trial = trial;
    const outcome = super.read(parser, node, run);
    format.trial = undefined;
    if (outcome !== REJECTED || run.isHalted || !trial.hasLoose) return outcome;
    run.problems.length = mark;
    run.memo = undefined; // A recursive union would repeat its rejection.
    return super.read(parser, node, run);
  }
}

// A tag picks one variant, so those are no rivals.
function hasRivals(parser: Parser): boolean {
  return parser.role === "wrapper" && !parser.tagging && parser.delegates().length > 1;
}
