// `npm start` runs this on the two sample files, and `npm start -- FILE` on a file of your own.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { formatIssues, fromJson, toJson } from "proofmark";
import { Config } from "./config.js";

const color = Boolean(process.stdout.isTTY) && !process.env.NO_COLOR;

function showValues({ owner, contacts, database, webhook, trustedProxies, signingKey, limits, lastEventId }) {
  const rows = {
    owner,
    support: `${contacts.support} (at ${contacts.support.host.unicode})`,
    database: `${database.name} (${database.kind}), port ${database.port}`,
    webhook: webhook ? `${webhook.hostname}, path ${webhook.path}` : "none",
    proxies: trustedProxies.map(({ first, last }) => `${first} to ${last}`).join(", "),
    "signing key": `${signingKey.length} bytes`,
    "upload limit": `${limits.upload} = ${limits.upload.bytes} bytes, about ${limits.upload.format()}`,
    "last event": lastEventId,
  };
  for (const [name, text] of Object.entries(rows)) console.log(`  ${name.padEnd(13)}${text}`);
}

/** Shows what the file holds or what is wrong with it, and tells whether all is well. */
function show(file, source) {
  const result = fromJson(Config, source);
  if (!result.ok) {
    console.log(`${file} is invalid:\n\n${formatIssues(result.issues, { source, file, color })}`);
    return false;
  }
  console.log(`${file} is valid. Some of its values:\n`);
  showValues(result.value);
  const written = toJson(Config, result.value, { indent: 2 });
  const isExact = isDeepStrictEqual(fromJson(Config, written), result);
  console.log(`\nWritten back:\n\n${written}\n\nRead again, that is ${isExact ? "exactly" : "NOT"} the same value.\n`);
  return isExact;
}

function read(path) {
  try {
    return readFileSync(path);
  } catch (error) {
    console.error(`Cannot read the file: ${error.message}`);
    process.exit(2);
  }
}

const [file] = process.argv.slice(2);
if (file === undefined) {
  for (const name of ["service.json", "broken.json"]) show(name, read(fileURLToPath(new URL(name, import.meta.url))));
} else {
  // npm runs a script in the project's root, and says where it was called from.
  process.exitCode = show(file, read(resolve(process.env.INIT_CWD ?? ".", file))) ? 0 : 1;
}
