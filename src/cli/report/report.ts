// Takes what is found in each file, tells it in the chosen style, and works out the exit status.
import type { Issue } from "../../core/issue.js";
import { shownIssues } from "../../core/nearest.js";
import { CommandError, EXIT, type Finding, findingOf, lineOf, messageOf, warningLineOf } from "../command-error.js";
import { nameOf, STDIN } from "../files.js";
import type { Target } from "../operands.js";
import type { ReportFlags } from "../options.js";
import type { Output, Session } from "../session.js";
import { JSON_STYLE, TAP_STYLE } from "./data.js";
import { type Findings, inLineOrder, MAX_COUNTED, type SourceLines } from "./findings.js";
import { withFlagNames } from "./flag-names.js";
import { GITHUB_STYLE } from "./github.js";
import { Progress } from "./progress.js";
import { sarifStyle } from "./sarif.js";
import { emptyVerdict, type Style, type Verdict } from "./style.js";
import { textStyle } from "./text.js";

/** Checks one file. What it throws counts against that file alone. */
export type Check = (file: string, findings: Findings) => Promise<void>;

/** What a report calls the source of an error that is in no file. */
const NO_FILE = "<command>";

/** The report of one run. */
export class Report {
  #status: number = EXIT.valid;
  #hasStarted = false;
  #fileCount = 0;
  /** The lines for standard error that are not yet written. A reader gives its warnings without waiting. */
  #remarks = "";
  readonly #style: Style;
  readonly #session: Session;
  readonly #flags: ReportFlags;
  readonly #output: Output;
  readonly #progress: Progress | undefined;

  constructor(session: Session, flags: ReportFlags) {
    this.#session = session;
    this.#flags = flags;
    this.#output = flags.pass ? session.stderr : session.stdout;
    this.#progress = session.stderr.isTerminal && !flags.quiet ? new Progress(session.stderr) : undefined;
    const text = textStyle(flags.verbose === true, this.#output.hasColor);
    this.#style = { text, json: JSON_STYLE, tap: TAP_STYLE, github: GITHUB_STYLE, sarif: sarifStyle() }[flags.format];
  }

  /** Checks each file in turn, and resolves to the exit status. */
  async cover(targets: readonly Target[], check: Check): Promise<number> {
    this.#session.abort = (thrown) => this.abort(thrown);
    for (const target of targets) {
      if (this.#isOver()) break;
      if (targets.length > 1) await this.#progress?.showFiles(this.#fileCount, targets.length);
      await (typeof target === "string" ? this.#coverFile(target, check) : this.#fail(target));
    }
    await this.#end();
    return this.#status;
  }

  /** Ends the report with what keeps the command from going on. */
  async abort(thrown: unknown): Promise<void> {
    await this.#fail(thrown);
    await this.#end();
  }

  // When nobody reads the report any more, the work goes on until the first issue, as the status must still be true.
  #isOver(): boolean {
    const { pass, failFast } = this.#flags;
    if (this.#status === EXIT.valid) return pass === true && this.#session.stdout.isClosed;
    return pass ?? failFast ?? this.#output.isClosed;
  }

  async #coverFile(file: string, check: Check): Promise<void> {
    const verdict = emptyVerdict(nameOf(file));
    // A person who types the rows needs the line for that.
    const progress = file === STDIN && this.#session.host.stdin.isTTY ? undefined : this.#progress;
    const findings: Findings = {
      add: (issues, sourceLines) => this.#add(verdict, issues, sourceLines),
      warn: (warning) => this.#warn(verdict, warning),
      pass: this.#flags.pass && ((bytes) => this.#pass(verdict, bytes)),
      countRows: async (count) => {
        verdict.rows = count;
        await this.#writeRemarks();
        await progress?.showRows(verdict.file, count);
      },
      isOver: () => this.#isOver() || (this.#flags.quiet === true && verdict.issues.length > 0),
    };
    try {
      await check(file, findings);
    } catch (thrown) {
      const error = thrown instanceof CommandError ? thrown : `could not be checked: ${messageOf(thrown)}`;
      this.#addError(verdict, { ...findingOf(error), file: findingOf(error).file ?? verdict.file });
    }
    await this.#write(this.#style.verdict(verdict, ++this.#fileCount));
  }

  async #fail(thrown: unknown): Promise<void> {
    const error = findingOf(thrown);
    const verdict = emptyVerdict(error.file ?? NO_FILE);
    this.#addError(verdict, error);
    await this.#write(this.#style.verdict(verdict, ++this.#fileCount));
  }

  async #add(verdict: Verdict, found: readonly Issue[], sourceLines: SourceLines | undefined): Promise<void> {
    const { failFast, maxIssues, excerpts } = this.#flags;
    const { isForPeople, issue: format } = this.#style;
    const all = isForPeople ? shownIssues(found) : found;
    const room = failFast ? 1 : maxIssues - verdict.issues.length;
    const listed = room > 0 ? withFlagNames(inLineOrder(all).slice(0, room)) : [];
    this.#status = Math.max(this.#status, EXIT.invalid);
    verdict.omitted += failFast ? 0 : all.length - listed.length;
    verdict.isCountPartial ||= found.length >= MAX_COUNTED;
    for (const issue of listed) verdict.issues.push(issue);
    if (!format || listed.length === 0) return;
    const lines = excerpts ? sourceLines?.(listed) : undefined;
    await this.#write(listed.map((issue) => format(issue, lines?.get(issue.line), verdict.file)).join(""));
  }

  #warn(verdict: Verdict, given: Finding): void {
    const { denyWarnings, maxIssues, quiet } = this.#flags;
    if (denyWarnings) this.#status = Math.max(this.#status, EXIT.invalid);
    if (verdict.warnings.length >= maxIssues) return;
    const [warning] = withFlagNames([given]) as [Finding];
    verdict.warnings.push(warning);
    if (!quiet) this.#remark(warningLineOf({ ...warning, file: warning.file ?? verdict.file }));
  }

  #addError(verdict: Verdict, given: Finding): void {
    const [error] = withFlagNames([given]) as [Finding];
    this.#status = EXIT.error;
    verdict.hasError = true;
    verdict.issues.push(error.file === verdict.file ? { ...error, file: undefined } : error);
    this.#remark(lineOf(error));
  }

  #remark(line: string): void {
    const { pass, format, quiet } = this.#flags;
    // Under --pass, a report for programs has standard error to itself.
    if (!pass || format === "text" || quiet) this.#remarks += this.#style.remark?.(line) ?? line;
  }

  async #pass({ warnings }: Verdict, bytes: Uint8Array): Promise<void> {
    if (!this.#flags.denyWarnings || warnings.length === 0) await this.#send(this.#session.stdout, bytes);
  }

  async #end(): Promise<void> {
    await this.#progress?.erase();
    await this.#write(this.#style.end(this.#fileCount));
  }

  async #write(text: string): Promise<void> {
    await this.#writeRemarks();
    const start = this.#hasStarted ? "" : this.#style.start;
    this.#hasStarted = true;
    if (!this.#flags.quiet) await this.#send(this.#output, start + text);
  }

  #writeRemarks(): Promise<void> {
    const remarks = this.#remarks;
    this.#remarks = "";
    return this.#send(this.#session.stderr, remarks);
  }

  async #send(output: Output, data: string | Uint8Array): Promise<void> {
    if (data.length > 0 && output.isTerminal) await this.#progress?.erase();
    await output.write(data);
  }
}
