#!/usr/bin/env node
import { Console } from "node:console";
import { run } from "./program.js";

// What a user's module logs must not get into a report, or into the data that `--pass` copies.
globalThis.console = new Console(process.stderr);

// It can also throw from a timer or a forgotten promise, or leave Node with nothing to do but wait for it.
const crash = new Promise<never>((_, reject) => {
  process.on("uncaughtException", reject);
  process.on("beforeExit", () => reject("the module waits for something that never happens"));
});

// Everything is written by now. Without this, a timer or a connection that such a module opened would keep us waiting.
process.exit(await run(process.argv.slice(2), process, crash));
