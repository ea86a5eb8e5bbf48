// Packs a copy of the working tree, since packing rebuilds dist/, and installs it outside the checkout.
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT, run } from "./shell.js";

/** Makes a user's project in `folder`, and installs these packages there. */
export function install(folder, ...packages) {
  cpSync(new URL("../consumer", import.meta.url), folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name: "consumer", private: true, type: "module" }));
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...packages);
}

function commitCopy(repository) {
  const files = run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((name) => name !== "" && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(repository, file));
  }
  run(repository, "git", "init");
  run(repository, "git", "add", "--all");
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgSign=false"];
  run(repository, "git", ...author, "commit", "--message", "Copy the working tree");
}

export default function setUp({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "proofmark-")));
  const [repository, consumer] = [join(scratch, "repository"), join(scratch, "from-tarball")];
  commitCopy(repository);
  symlinkSync(join(ROOT, "node_modules"), join(repository, "node_modules"));
  const name = run(repository, "npm", "pack", "--pack-destination", scratch).trim().split("\n").at(-1);
  const tarball = join(scratch, name);
  const { version } = JSON.parse(readFileSync(join(ROOT, "node_modules/fast-check/package.json"), "utf8"));
  install(consumer, tarball, `fast-check@${version}`);
  provide("places", { scratch, repository, tarball, consumer });
  return () => rmSync(scratch, { recursive: true });
}
