import { readFileSync } from "node:fs";
import { entries } from "./entries.js";
import { job } from "./job.js";

test("the job gives its report", async () => {
  expect(await job(entries)).toEqual(JSON.parse(readFileSync("report.json", "utf8")));
});
