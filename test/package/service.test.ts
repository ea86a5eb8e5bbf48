// The example service, run as its own process, and held to the OpenAPI document that it publishes.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { beforeAll, expect, test } from "vitest";

const MAIN = fileURLToPath(new URL("../../examples/service/main.js", import.meta.url));
const ajv = addFormats(new Ajv({ strict: false, logger: false }));
let origin = "";
let document = {};

beforeAll(async () => {
  const service = spawn(process.execPath, [MAIN, "0"], { stdio: ["ignore", "pipe", "inherit"] });
  origin = `${await once(service.stdout, "data")}`.trim();
  document = await (await fetch(`${origin}/openapi.json`)).json();
  return () => service.kill();
}, 60_000);

const conforms = ({ schema }, data) => ajv.validate({ ...schema, components: document.components }, data);

/** Sends a request, and checks the reply against the document. */
async function call(team, target, data = undefined) {
  const method = data ? "post" : "get";
  const headers = { "x-team-key": team, ...(data && { "content-type": "application/json" }) };
  const response = await fetch(origin + target, { method, headers, body: JSON.stringify(data) });
  const reply = await response.json();
  const { requestBody, responses } = document.paths[target.includes("/", 1) ? "/members/{id}" : "/members"][method];
  const { content } = responses[response.status] ?? responses["4XX"];
  expect(conforms(content[response.headers.get("content-type").split(";")[0]], reply)).toBe(true);
  if (data && response.ok) expect(conforms(requestBody.content["application/json"], data)).toBe(true);
  return [response.status, reply.errors?.map(({ code, pointer }) => `${code} at ${pointer}`) ?? reply];
}

test("an OpenAPI validator accepts the document as 3.1", async () => {
  const validator = new Validator();
  expect([await validator.validate(structuredClone(document)), validator.version]).toEqual([{ valid: true }, "3.1"]);
});

test("the document describes the requests", () => {
  const { get, post } = document.paths["/members"];
  expect(post.requestBody.content).toEqual({
    "application/json": { schema: { $ref: "#/components/schemas/NewMember" } },
  });
  expect(document.components.schemas.NewMember.required).toEqual(["full_name", "email"]);
  expect(get.parameters).toMatchObject([{ name: "role", in: "query", required: false }, { name: "limit" }]);
  expect(document.paths["/members/{id}"].get.parameters).toMatchObject([{ name: "id", in: "path", required: true }]);
});

test("a member is added and found, in its own team only", async () => {
  const [status, member] = await call("large", "/members", {
    full_name: "Ada",
    email: "ada@Example.com",
    role: "owner",
  });
  expect([status, member]).toMatchObject([201, { full_name: "Ada", email: "ada@example.com", seats: 1 }]);
  expect(await call("large", `/members/${member.id}`)).toEqual([200, member]);
  expect(await call("large", "/members?role=owner")).toEqual([200, [member]]);
  expect((await call("small", `/members/${member.id}`))[0]).toBe(404);
  expect((await call("other", "/members"))[0]).toBe(401);
});

test("each request is validated against its own team", async () => {
  const member = { full_name: "Grace", email: "grace@example.com" };
  expect((await call("small", "/members", member))[0]).toBe(201);
  const [small, large] = await Promise.all(
    ["small", "large"].map((team) => call(team, "/members", { ...member, seats: 3 })),
  );
  expect([small, large[0]]).toEqual([[422, ["over_plan at /seats", "taken at /email"]], 201]);
});

test("a form is not read", async () => {
  const body = new URLSearchParams({ full_name: "Eve", email: "eve@example.com" });
  expect((await fetch(`${origin}/members`, { method: "POST", headers: { "x-team-key": "small" }, body })).status).toBe(
    415,
  );
});
