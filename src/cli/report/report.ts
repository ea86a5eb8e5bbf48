// Takes what is found in each file, tells it in the chosen style, and works out the exit status.
import type { Issue } from "../../core/issue.js";
import { CommandError, EXIT, errorLine, messageOf } from "../command-error.js";
import { nameOf, STDIN } from "../files.js";
import type { ReportFlags } from "../options.js";
import type { Output, Session } from "../session.js";
import { JSON_STYLE, TAP_STYLE } from "./data.js";
import { withFlagNames } from "./flag-names.js";
import { Progress } from "./progress.js";
import type { Style } from "./style.js";
import { textStyle } from "./text.js";

/** How many issues of one document or row are counted. A reader holds them all in memory. */
export const MAX_COUNTED = 250_000;

/** Gives the source lines of some issues, by number. */
export type SourceLines = (issues: readonly Issue[]) => ReadonlyMap<unknown, string>;

/** Where the check of one file puts what it finds. */
export interface Findings {
  /** Takes the issues of one document or row. */
  add(issues: readonly Issue[], sourceLines?: SourceLines): Promise<void>;
  /** Copies valid input to standard output. It is there only under `--pass`. */
  readonly pass: ((bytes: Uint8Array) => Promise<void>) | undefined;
  /** Notes how many rows of a stream have been read so far. */
  countRows(rows: number): Promise<void>;
  /** Is there no use in reading on? */
  isOver(): boolean;
}

/** Checks each file in turn and resolves to the exit status. What `check` throws counts against its file alone. */
export async function reportOn(
  files: readonly string[],
  session: Session,
  flags: ReportFlags,
  check: (file: string, findings: Findings) => Promise<void>,
): Promise<number> {
  const report = new Report(session, flags);
  await report.write(report.style.start);
  let count = 0;
  for (const file of files) {
    if (report.isOver()) break;
    await report.cover(nameOf(file), ++count, (findings) => check(file, findings));
  }
  await report.write(report.style.end(count));
  return report.status;
}

class Report {
  status: number = EXIT.valid;
  readonly style: Style;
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
    this.style = { text, json: JSON_STYLE, tap: TAP_STYLE }[flags.format];
  }

  // When nobody reads the report any more, the work goes on until the first problem, as the status must still be true.
  isOver(): boolean {
    const { pass, failFast } = this.#flags;
    if (this.status === EXIT.valid) return pass === true && this.#session.stdout.isClosed;
    return pass ?? failFast ?? this.#output.isClosed;
  }

  async write(text: string): Promise<void> {
    if (!this.#flags.quiet) await this.#send(this.#output, text);
  }

  async cover(file: string, number: number, check: (findings: Findings) => Promise<void>): Promise<void> {
    const issues: Issue[] = [];
    const verdict = { file, issues, omitted: 0, isCountPartial: false, hasError: false };
    let rows: number | undefined;
    const findings: Findings = {
      add: async (all, sourceLines) => {
        const { failFast, maxIssues } = this.#flags;
        const listed = all.slice(0, failFast ? 1 : maxIssues - issues.length).map(withFlagNames);
        this.status = Math.max(this.status, EXIT.invalid);
        verdict.omitted += failFast ? 0 : all.length - listed.length;
        verdict.isCountPartial ||= all.length >= MAX_COUNTED;
        for (const issue of listed) issues.push(issue);
        if (listed.length > 0) await this.#list(file, listed, sourceLines);
      },
      pass: this.#flags.pass && ((bytes) => this.#send(this.#session.stdout, bytes)),
      countRows: async (count) => {
        rows = count;
        // A person who types the rows needs the line for that.
        if (file !== nameOf(STDIN) || !this.#session.host.stdin.isTTY) await this.#progress?.show(file, count);
      },
      isOver: () => this.isOver() || (this.#flags.quiet === true && issues.length > 0),
    };
    try {
      await check(findings);
    } catch (thrown) {
      verdict.hasError = true;
      issues.push(await this.#complain(thrown, file));
    }
    await this.#progress?.erase();
    await this.write(this.style.verdict({ ...verdict, rows }, number));
  }

  async #list(file: string, issues: readonly Issue[], sourceLines: SourceLines | undefined): Promise<void> {
    const { issue: format } = this.style;
    if (!format) return;
    const lines = this.#flags.excerpts ? sourceLines?.(issues) : undefined;
    await this.write(issues.map((issue) => format(issue, lines?.get(issue.line), file)).join(""));
  }

  async #complain(thrown: unknown, file: string): Promise<Issue> {
    const trouble =
      thrown instanceof CommandError ? thrown : new CommandError(`could not be checked: ${messageOf(thrown)}`);
    const issue = withFlagNames(trouble.issue);
    const { pass, format, quiet } = this.#flags;
    this.status = EXIT.error;
    // Under --pass, a report for programs has standard error to itself.
    if (!pass || format === "text" || quiet) {
      await this.#send(this.#session.stderr, errorLine(new CommandError(issue, trouble.file ?? file)));
    }
    return issue;
  }

  async #send(output: Output, data: string | Uint8Array): Promise<void> {
    if (data.length > 0 && output.isTerminal) await this.#progress?.erase();
    await output.write(data);
  }
}
