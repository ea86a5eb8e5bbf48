import { printable } from "../../core/printable.js";
import type { Output } from "../session.js";
import { counted, grouped } from "./style.js";

const INTERVAL_MS = 200;
const ERASE_LINE = "\r\u001b[K";
// A line that wraps could not be erased.
const NAME_LENGTH = 24;

/** A line on a terminal that counts files, or the rows of a stream. A short run never shows it. */
export class Progress {
  readonly #terminal: Output;
  #shownAt = Date.now();
  #isShown = false;

  constructor(terminal: Output) {
    this.#terminal = terminal;
  }

  showFiles(done: number, total: number): Promise<void> {
    return this.#show(`checked ${grouped(done)} of ${counted(total, "file")}`);
  }

  showRows(file: string, rows: number): Promise<void> {
    const name = printable(file);
    const tail = name.length > NAME_LENGTH ? `…${name.slice(-NAME_LENGTH)}` : name;
    return this.#show(`${tail}: ${counted(rows, "row")}`);
  }

  /** Makes way for other output. */
  async erase(): Promise<void> {
    if (!this.#isShown) return;
    this.#isShown = false;
    await this.#terminal.write(ERASE_LINE);
  }

  async #show(text: string): Promise<void> {
    if (Date.now() - this.#shownAt < INTERVAL_MS) return;
    this.#shownAt = Date.now();
    this.#isShown = true;
    await this.#terminal.write(ERASE_LINE + text);
  }
}
