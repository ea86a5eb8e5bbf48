import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

/** The packages whose code a script loads, as the inspector sees them. */
function packagesLoadedBy(script) {
  const probe = `
    import { Session } from "node:inspector";
    ${script}
    const session = new Session();
    const urls = [];
    session.connect();
    session.on("Debugger.scriptParsed", ({ params }) => urls.push(params.url));
    session.post("Debugger.enable");
    console.log(JSON.stringify(urls));`;
  const cwd = new URL("../..", import.meta.url);
  const urls = JSON.parse(execFileSync(process.execPath, ["--input-type=module", "--eval", probe], { cwd }));
  return [...new Set(urls.flatMap((url) => /.*\/node_modules\/([^/]+)/.exec(url)?.[1] ?? []))];
}

test("the main entry loads no dependency but uuid for plain input", () => {
  const script = `
    import { cidr, email, httpUrl, semver } from "proofmark";
    email().parseOrThrow("ana@example.com");
    httpUrl().parseOrThrow("https://example.com/");
    semver().parseOrThrow("1.2.3");
    cidr();`;
  expect(packagesLoadedBy(script)).toEqual(["uuid"]);
});

test.each([
  ['import { domain } from "proofmark"; domain().parseOrThrow("bücher.example");', "tr46"],
  ['import { phone } from "proofmark/phone"; phone().parseOrThrow("+442079460958");', "libphonenumber-js"],
  ['import "proofmark/suffix";', "tldts"],
])("%s loads %s", (script, name) => {
  expect(packagesLoadedBy(script)).toContain(name);
});

test("the locales load no more than the main entry", () => {
  expect(packagesLoadedBy('import "proofmark/locales";')).toEqual(["uuid"]);
});
