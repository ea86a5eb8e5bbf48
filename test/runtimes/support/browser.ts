import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** Starts the browser that `CHROMIUM` names, or the first on the PATH. */
export function launch() {
  const candidates = NAMES.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));
  const executablePath = process.env.CHROMIUM || candidates.find((path) => existsSync(path));
  if (!executablePath) throw new Error("No Chromium is on the PATH: install it, or set CHROMIUM to its executable");
  // Vitest ends its workers with SIGTERM, which Playwright would otherwise catch.
  return chromium.launch({ executablePath, handleSIGTERM: false, args: ["--disable-gpu", "--disable-quic"] });
}

/** A script for browsers, bundled from `contents` as if that stood in `resolveDir`. */
export function browserBundle(resolveDir, contents) {
  const options = { stdin: { contents, resolveDir }, bundle: true, platform: "browser", minify: true, write: false };
  return buildSync(options).outputFiles[0].text;
}
