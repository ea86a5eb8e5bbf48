// Bundles the page and serves it on this machine only: node examples/sign-up/server.js [port]
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { integer } from "proofmark";

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join("; ");

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const bundle = buildSync({
  entryPoints: [here("page.js")],
  bundle: true,
  format: "esm",
  charset: "utf8",
  minify: true,
  write: false,
});
const FILES = new Map([
  ["/", { type: "text/html", body: readFileSync(here("index.html")) }],
  ["/style.css", { type: "text/css", body: readFileSync(here("style.css")) }],
  ["/page.js", { type: "text/javascript", body: bundle.outputFiles[0].text }],
]);

const server = createServer((request, response) => {
  const file = FILES.get(request.url);
  if (!file) return response.writeHead(404).end();
  response.writeHead(200, { "Content-Type": `${file.type}; charset=utf-8`, "Content-Security-Policy": POLICY });
  response.end(file.body);
});

const port = integer({ width: "u16" }).parseOrThrow(process.argv[2] ?? 8080);
server.listen(port, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}/`));
