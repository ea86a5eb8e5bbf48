// Browser bundles of a few types, as an application would build them. A package test guards their sizes.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** The minified browser bundle of a module that stands in the repository's root. */
export function bundle(contents) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL("..", import.meta.url)) };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", platform: "browser", write: false })
    .outputFiles[0].text;
}

/** The bytes of that bundle when it is gzipped. */
export const gzippedSize = (contents) => gzipSync(bundle(contents), { level: 9 }).length;

/** The two modules that are measured, with their twins in zod/mini. */
export const SAMPLES = {
  uuid: {
    proofmark: 'import { uuid } from "proofmark"; export const Id = uuid();',
    zod: 'import * as z from "zod/mini"; export const Id = z.uuid();',
  },
  object: {
    proofmark: `import { email, integer, line, object, uuid } from "proofmark";
      export const User = object({ id: uuid(), email: email(), name: line(), age: integer() });`,
    zod: `import * as z from "zod/mini";
      export const User = z.object({ id: z.uuid(), email: z.email(), name: z.string(), age: z.int() });`,
  },
};
