// `output: "standalone"` ships only the files that Next.js's tracer finds.
import { cpSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import tracer from "next/dist/compiled/@vercel/nft/index.js";
import { expect, inject, test } from "vitest";
import { REPORT } from "../runtimes/support/job.js";
import { run } from "../runtimes/support/shell.js";

const { scratch, consumer } = inject("places");

test("every entry runs from the traced files alone", async () => {
  const { fileList } = await tracer.nodeFileTrace([join(consumer, "import.js")], {
    base: consumer,
    mixedModules: true,
  });
  const standalone = mkdtempSync(join(scratch, "standalone-"));
  for (const file of fileList) cpSync(join(consumer, file), join(standalone, file));
  expect(JSON.parse(run(standalone, process.execPath, "import.js"))).toEqual(REPORT);
});
