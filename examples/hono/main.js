// A Hono route that takes a query and a body, as JSON or as YAML.
import { once } from "node:events";
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { boolean, byteSize, object } from "proofmark";
import { honoValidator } from "proofmark/http";
import { fromYaml } from "proofmark/yaml";

const input = honoValidator(
  { query: object({ dryRun: boolean() }), body: object({ quota: byteSize({ max: "1 TB" }) }) },
  // Forms are left out, since any site can make a browser post one.
  { bodyTypes: ["application/json", "application/yaml"], decoders: { "application/yaml": fromYaml } },
);

const app = new Hono().put("/settings", input, (c) => {
  const { query, body } = input.values(c);
  return c.json({ dryRun: query.dryRun, bytes: body.quota.toNumber() });
});

const server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 });
await once(server, "listening");

for (const body of ["quota: 1.5 GB", "quota: 2 TB"]) {
  const url = `http://127.0.0.1:${server.address().port}/settings?dryRun=yes`;
  const response = await fetch(url, { method: "PUT", headers: { "content-type": "application/yaml" }, body });
  console.log(response.status, await response.text());
}
server.close();
