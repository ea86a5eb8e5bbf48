// A type is a Standard Schema, so Hono's own validator takes it.
import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { object, semver } from "proofmark";

const app = new Hono().post("/releases", sValidator("json", object({ version: semver() })), (c) =>
  c.json({ major: c.req.valid("json").version.major }),
);

for (const version of ["2.1.0", "2.1"]) {
  const headers = { "content-type": "application/json" };
  const response = await app.request("/releases", { method: "POST", headers, body: JSON.stringify({ version }) });
  console.log(response.status, await response.text());
}
