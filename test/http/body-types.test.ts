import { expect, test } from "vitest";
import { parseRequest } from "../../src/http.js";
import { object } from "../../src/index.js";
import { fromYaml } from "../../src/yaml.js";
import { FORM_TYPE, JSON_TYPE } from "./servers.js";

const parts = { body: object({}) };

test.each([
  [["*/*"], {}, [JSON_TYPE, FORM_TYPE, "multipart/form-data"]],
  [["text/*", "application/*+json"], { "text/yaml": fromYaml }, ["text/yaml", "application/*+json"]],
])(
  "under the ranges %j, a body without a reader is told the types that have one",
  async (bodyTypes, decoders, expected) => {
    const request = new Request("https://example.com", { method: "POST", body: "plain text" });
    const { error } = await parseRequest(request, parts, { bodyTypes, decoders });
    expect(error).toMatchObject({ code: "wrong_media_type", params: { expected } });
  },
);

test.each(["image/png", JSON_TYPE])("a range without any reader rejects %s", async (mediaType) => {
  const request = new Request("https://example.com", {
    method: "POST",
    headers: { "content-type": mediaType },
    body: "{}",
  });
  expect((await parseRequest(request, parts, { bodyTypes: ["image/*"] })).response.status).toBe(415);
});
